import { failure, GrantlineError, quote } from './errors.ts'
import { Discovery } from './issuer/discovery.ts'
import { checkJwt, type Expectations, peek } from './issuer/jwt.ts'
import { KeySet } from './issuer/key-set.ts'
import { clockToleranceOption, issuerOption, keyCheck, textOption, timeoutOption } from './option-checks.ts'

// OpenID Connect Back-Channel Logout 1.0

const LOGOUT_EVENT = 'http://schemas.openid.net/event/backchannel-logout'

/** The options of `createLogoutVerifier`. */
export interface LogoutVerifierOptions {
  /** The tenant's issuer, such as `https://auth.example.com/t/acme`. */
  issuer: string
  /** The application whose `backchannelLogoutUri` this is. */
  clientId: string
  /** How long a logout token is accepted after it has expired. 0, and at most 300. */
  clockToleranceSeconds?: number
  /** The time limit of each request for the issuer's keys. 5000. */
  timeoutMs?: number
}

/** Which session has ended. */
export interface LogoutClaims {
  /** The issuer. */
  readonly iss: string
  /** The user. */
  readonly sub: string
  /** The `sid` of the ID tokens that the session was given. */
  readonly sid: string
  /** This token's id. A notice that is sent again has a new one. */
  readonly jti: string
  readonly [claim: string]: unknown
}

/** Checks the notices that one application is sent. */
export interface LogoutVerifier {
  /**
   * Answers the claims of a request's `logout_token` field.
   * @throws `GrantlineError` with the code `logout_token_invalid` and status 400, or status 503 if the keys cannot be had.
   */
  verify(logoutToken: string): Promise<LogoutClaims>
}

const checkKeys = keyCheck<LogoutVerifierOptions>("createLogoutVerifier's options", {
  issuer: true,
  clientId: true,
  clockToleranceSeconds: true,
  timeoutMs: true,
})

const invalid = (message: string, cause?: unknown) => failure('logout_token_invalid', message, { cause })

/**
 * Makes a verifier of back-channel logout tokens. It fetches the issuer's keys when it first needs them.
 * @throws `GrantlineError` with the code `options_invalid`.
 */
export function createLogoutVerifier(options: LogoutVerifierOptions): LogoutVerifier {
  checkKeys(options)
  const issuer = issuerOption(options?.issuer)
  const keys = new KeySet(new Discovery(issuer, timeoutOption(options.timeoutMs)))
  const expected: Expectations = {
    type: 'logout+jwt',
    audiences: [textOption('clientId', options.clientId)],
    requiredClaims: ['iat', 'exp', 'jti', 'sub', 'sid'],
    clockToleranceSeconds: clockToleranceOption(options.clockToleranceSeconds),
  }

  // §2.6
  async function check(token: string): Promise<LogoutClaims> {
    if (typeof token !== 'string')
      throw invalid('There is no logout token. Pass the form field logout_token.')
    const { issuer: claimed, kid } = peek(token, expected.type)
    if (claimed !== issuer)
      throw invalid(`The token's issuer is ${quote(claimed)}, expected ${quote(issuer)}.`)
    const claims = await checkJwt(token, issuer, keys.atHand(kid) ?? (await keys.find(kid)), expected)
    const event = (claims.events as Record<string, unknown> | undefined)?.[LOGOUT_EVENT]
    if (typeof event !== 'object' || event === null) throw invalid('The token has no logout event.')
    if ('nonce' in claims) throw invalid('The token has a nonce, as only an ID token may.')
    return claims as LogoutClaims
  }

  return {
    verify: (token) =>
      check(token).catch((error) => {
        // §2.8 answers every bad token with 400.
        throw error instanceof GrantlineError && error.status === 401 ? invalid(error.message, error) : error
      }),
  }
}
