import type { LookupFunction } from 'node:net'
import type { Logger } from 'pino'
import { Agent, request } from 'undici'
import type { OutboundPolicy } from '../lib/outbound-policy.ts'
import { HostLookup } from './host-lookup.ts'

const TIMEOUT_MS = 10_000

interface OutboundRequest {
  method: 'GET' | 'POST'
  headers: Record<string, string>
  body?: string
  /** Reading stops after this much of the response. */
  maxBytes: number
}

/** The one client for addresses that tenants choose. It follows no redirect, and bounds time and size. */
export class Outbound {
  readonly policy: OutboundPolicy
  readonly #agent: Agent
  readonly #log: Logger
  readonly #hosts: HostLookup

  constructor(policy: OutboundPolicy, log: Logger, hosts = new HostLookup()) {
    this.#hosts = hosts
    this.#log = log
    this.policy = policy
    // The socket connects to what this answers, so a name cannot resolve differently after the check.
    const checkedLookup: LookupFunction = (host, options, done) =>
      void this.#hosts.addressesOf(host, policy.lists(host)).then(
        (addresses) => {
          const allowed = addresses.filter(({ address }) => policy.allows(host, address))
          const [first] = allowed
          if (!first) return done(this.#refuse(host), [])
          return options.all ? done(null, allowed) : done(null, first.address, first.family)
        },
        (error) => done(error, []),
      )
    this.#agent = new Agent({ connect: { lookup: checkedLookup, timeout: TIMEOUT_MS } })
  }

  /** Throws, with a message for the tenant, when no response comes. */
  async send(
    address: string,
    { maxBytes, headers, ...options }: OutboundRequest,
  ): Promise<{ status: number; text: string; contentType: string }> {
    const url = new URL(address)
    // An address is not looked up, so it is checked here.
    if (this.policy.refusesLiteral(url)) throw this.#refuse(url.hostname)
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
      const contentType = String(response.headers['content-type'] ?? '')
      return { status: response.statusCode, text: received.subarray(0, maxBytes).toString(), contentType }
    } catch (error) {
      if (signal.aborted) throw new Error(`No complete response within ${TIMEOUT_MS / 1000} seconds`)
      // Trying several addresses fails with all their errors, and no message of its own.
      throw error instanceof AggregateError ? error.errors[0] : error
    }
  }

  close(): Promise<void> {
    this.#hosts.close()
    return this.#agent.destroy()
  }

  /** Only the operator can allow the address, so the log hears of it as well as the tenant. */
  #refuse(host: string): Error {
    const message = `${host} is a private address, which the operator has not listed in GRANTLINE_OUTBOUND_ALLOW`
    this.#log.warn(message)
    return new Error(message)
  }
}
