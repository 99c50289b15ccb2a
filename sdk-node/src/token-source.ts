import { isOutage } from './errors.ts'
import { exchange, objectIn } from './exchange.ts'
import { basicAuthorization } from './issuer/credentials.ts'
import { Discovery } from './issuer/discovery.ts'
import { refusalOf } from './issuer/refusal.ts'
import {
  issuerOption,
  keyCheck,
  retriesOption,
  scopesOption,
  textOption,
  timeoutOption,
} from './option-checks.ts'
import { withRetries } from './retries.ts'
import type { Schemas } from './wire.ts'

const RENEW_BEFORE_MS = 60_000
// `exp` is in whole seconds, so a token can end up to this much sooner than `expires_in` says.
const ROUNDING_MS = 1000

/** The options of `createTokenSource`. */
export interface TokenSourceOptions {
  /** The tenant's issuer, such as `https://auth.example.com/t/acme`. */
  issuer: string
  /** An application that may use the `client_credentials` grant. */
  clientId: string
  /** That application's secret. */
  clientSecret: string
  /** The scopes to ask for. Left out, all the API scopes that the application may have. */
  scopes?: readonly string[]
  /** Narrows the token's audience to these of the scopes' resources (RFC 8707). */
  resource?: string | readonly string[]
  /** The time limit of each request. 5000. */
  timeoutMs?: number
  /** How often a token request is tried again after an outage or a 429. 2. */
  retries?: number
}

/** A client's own access token, kept current. */
export interface TokenSource {
  /**
   * Answers the cached token, or gets one when it is about to expire. Concurrent calls share one request.
   * @throws `GrantlineError` with the code `client_refused`, `issuer_wrong` or `issuer_unavailable`.
   */
  getAccessToken(): Promise<string>
  /** Forgets a token that an API has refused. A newer one is kept, so many refusals cause one request. */
  invalidate(token: string): void
}

const checkKeys = keyCheck<TokenSourceOptions>("createTokenSource's options", {
  issuer: true,
  clientId: true,
  clientSecret: true,
  scopes: true,
  resource: true,
  timeoutMs: true,
  retries: true,
})

interface HeldToken {
  value: string
  renewAt: number
  expiresAt: number
}

/**
 * Makes a source of `client_credentials` tokens. It sends nothing until it is asked.
 * @throws `GrantlineError` with the code `options_invalid`.
 */
export function createTokenSource(options: TokenSourceOptions): TokenSource {
  checkKeys(options)
  const discovery = new Discovery(issuerOption(options?.issuer), timeoutOption(options.timeoutMs))
  const headers = { authorization: basicAuthorization(options) }
  const retries = retriesOption(options.retries)
  const body = tokenRequest(options)
  let held: HeldToken | undefined
  let renewing: Promise<string> | undefined

  async function renew(): Promise<string> {
    // The wall clock, which unlike the monotonic one runs on while a machine sleeps.
    let askedAt = 0
    const attempt = async () => {
      const url = await discovery.endpoint('token_endpoint')
      askedAt = Date.now()
      return exchange(url, { method: 'POST', headers, body }, discovery.timeoutMs)
    }
    const answer = await withRetries(attempt, { retries, repeatable: true })
    const { access_token, expires_in = 0 } = objectIn<Schemas['TokenResponse']>(answer.text)
    if (answer.status !== 200 || !access_token) throw refusalOf(answer)
    const lifetime = expires_in * 1000 - ROUNDING_MS
    const expiresAt = askedAt + lifetime
    held = { value: access_token, expiresAt, renewAt: expiresAt - Math.min(RENEW_BEFORE_MS, lifetime / 4) }
    return access_token
  }

  return {
    async getAccessToken() {
      if (held && Date.now() < held.renewAt) return held.value
      renewing ??= renew().finally(() => {
        renewing = undefined
      })
      try {
        return await renewing
      } catch (error) {
        if (isOutage(error) && held && Date.now() < held.expiresAt) return held.value
        throw error
      }
    },
    invalidate(token) {
      if (held?.value === token) held = undefined
    },
  }
}

/** RFC 6749 §4.4.2 */
function tokenRequest(options: TokenSourceOptions): URLSearchParams {
  const form = new URLSearchParams({ grant_type: 'client_credentials' })
  const scopes = scopesOption(options.scopes)
  if (scopes.length > 0) form.set('scope', scopes.join(' '))
  for (const resource of [options.resource ?? []].flat())
    form.append('resource', textOption('resource', resource))
  return form
}
