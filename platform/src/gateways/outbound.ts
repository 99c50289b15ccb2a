import { lookup } from 'node:dns'
import type { LookupFunction } from 'node:net'
import { Agent, request } from 'undici'
import type { OutboundPolicy } from '../lib/outbound-policy.ts'

const TIMEOUT_MS = 10_000

interface OutboundRequest {
  method: 'GET' | 'POST'
  headers: Record<string, string>
  body?: string
  /** Reading stops after this much of the response. */
  maxBytes: number
}

function refusedAddress(host: string): Error {
  return new Error(
    `${host} is a private address, which the operator has not listed in GRANTLINE_OUTBOUND_ALLOW`,
  )
}

/** The one client for addresses that tenants choose. It follows no redirect, and bounds time and size. */
export class Outbound {
  readonly policy: OutboundPolicy
  readonly #agent: Agent

  constructor(policy: OutboundPolicy) {
    this.policy = policy
    // The socket connects to what this answers, so a name cannot resolve differently after the check.
    const checkedLookup: LookupFunction = (host, options, done) =>
      lookup(host, { ...options, all: true }, (error, addresses) => {
        if (error) return done(error, [])
        const allowed = addresses.filter(({ address }) => policy.allows(host, address))
        const [first] = allowed
        if (!first) return done(refusedAddress(host), [])
        return options.all ? done(null, allowed) : done(null, first.address, first.family)
      })
    this.#agent = new Agent({ connect: { lookup: checkedLookup, timeout: TIMEOUT_MS } })
  }

  /** Throws, with a message for the tenant, when no response comes. */
  async send(
    address: string,
    { maxBytes, headers, ...options }: OutboundRequest,
  ): Promise<{ status: number; text: string }> {
    const url = new URL(address)
    // An address is not looked up, so it is checked here.
    if (this.policy.refusesLiteral(url)) throw refusedAddress(url.hostname)
    const signal = AbortSignal.timeout(TIMEOUT_MS)
    try {
      const response = await request(url, {
        ...options,
        headers: { 'user-agent': 'Grantline', ...headers },
        dispatcher: this.#agent,
        signal,
      })
      let received = Buffer.alloc(0)
      for await (const chunk of response.body) {
        received = Buffer.concat([received, chunk])
        if (received.length >= maxBytes) break
      }
      return { status: response.statusCode, text: received.subarray(0, maxBytes).toString() }
    } catch (error) {
      if (signal.aborted) throw new Error(`No complete response within ${TIMEOUT_MS / 1000} seconds`)
      // Trying several addresses fails with all their errors, and no message of its own.
      throw error instanceof AggregateError ? error.errors[0] : error
    }
  }

  close(): Promise<void> {
    return this.#agent.destroy()
  }
}
