import { LRUCache } from 'lru-cache'
import { failure, type GrantlineError, quote } from '../errors.ts'
import { peek } from '../issuer/jwt.ts'
import { type AccessTokenClaims, requireBinding } from './claims.ts'
import { type VerifierOptions, verifierSettings } from './options.ts'
import { reporter } from './reporter.ts'
import { checkedRequirements, provenKeyIn, type Requirements, requireMet } from './requirements.ts'
import { type GenuineJwt, TrustedIssuer } from './trusted-issuer.ts'

/** Checks access tokens for one API. Make one, and share it between requests. */
export interface Verifier {
  /** The issuers whose tokens it accepts. */
  readonly issuers: readonly string[]
  /** The audiences of which a token needs one. */
  readonly audiences: readonly string[]
  /**
   * Resolves once every issuer's keys are loaded and its revocation feed has caught up. Await it at start-up
   * to learn of a wrong issuer or refused credentials. It cannot tell whether the application's `resources`
   * hold the audience. After a failure it can be called again.
   */
  ready(): Promise<void>
  /**
   * Answers the claims of a JWT or a reference token that is good now. One that is bound to a key is
   * refused, since only a guard can check the request's proof.
   * @throws `GrantlineError` with status 401, 403 for a missing scope, or 503 if nothing could be decided.
   */
  verify(token: string, requirements?: Requirements): Promise<AccessTokenClaims>
  /** Leaves the feed, and refuses every later call. A process can exit without it. */
  close(): Promise<void>
}

const REFERENCE_TOKEN = /^glat_([a-z0-9-]{1,63})_[\w-]{1,256}$/

/**
 * Makes a verifier, which starts loading keys and, given credentials, following the revocation feed.
 * @throws `GrantlineError` with the code `options_invalid`.
 */
export function createVerifier(options: VerifierOptions): Verifier {
  const settings = verifierSettings(options)
  const report = reporter(options.onError)
  const trusted = new Map<unknown, TrustedIssuer>(
    settings.issuers.map((own) => [own.issuer, new TrustedIssuer(own, settings, report)]),
  )
  const issuers = Object.freeze(settings.issuers.map(({ issuer }) => issuer))
  const cache =
    settings.cacheSize > 0 ? new LRUCache<string, GenuineJwt>({ max: settings.cacheSize }) : undefined
  let closed: GrantlineError | undefined

  function untrusted(found: string): GrantlineError {
    // Callers see this message, and a list would tell them who the API's other customers are.
    const expected = issuers.length === 1 ? quote(issuers[0]) : 'one that this API lists'
    return failure('issuer_untrusted', `The token's ${found}, expected ${expected}.`)
  }

  function issuerOfReference(token: string): TrustedIssuer {
    if (settings.jwtOnly)
      throw failure('token_unverifiable', 'This API takes no reference tokens. Send a JWT.')
    const slug = REFERENCE_TOKEN.exec(token)?.[1]
    if (!slug) throw failure('token_malformed', 'The reference token is damaged. Send it as it was issued.')
    const [issuer, namesake] = issuers.filter((issuer) => issuer.endsWith(`/${slug}`))
    // Asking both would show one of them the other's token.
    if (namesake) {
      throw failure('token_unverifiable', `Two issuers of this API have the slug ${quote(slug)}. Send a JWT.`)
    }
    const found = trusted.get(issuer)
    if (!found) throw untrusted(`issuer has the slug ${quote(slug)}`)
    return found
  }

  async function authenticate(token: string): Promise<GenuineJwt> {
    if (token.startsWith('glrt_')) {
      throw failure('token_type_wrong', 'This is a refresh token. Send the access token.')
    }
    if (/^bearer\s/i.test(token)) {
      throw failure(
        'token_malformed',
        'The token begins with "Bearer ". Drop that prefix, and pass the token alone.',
      )
    }
    const { issuer, kid } = peek(token, 'at+jwt')
    const from = trusted.get(issuer)
    if (!from) throw untrusted(`issuer is ${quote(issuer)}`)
    const jwt = await from.authenticate(token, kid)
    cache?.set(token, jwt)
    return jwt
  }

  async function claimsOf(token: string): Promise<AccessTokenClaims> {
    if (token.startsWith('glat_')) return issuerOfReference(token).introspectReference(token)
    const jwt = cache?.get(token) ?? (await authenticate(token))
    if (!jwt.from.standsLocally(jwt)) await jwt.from.confirm(token, jwt)
    return jwt.claims
  }

  return {
    issuers,
    audiences: Object.freeze([...settings.audiences]),

    async ready() {
      if (closed) throw closed
      await Promise.all([...trusted.values()].map((issuer) => issuer.ready()))
    },

    async verify(token, requirements) {
      if (closed) throw closed
      const needed = checkedRequirements(requirements)
      if (typeof token !== 'string' || token === '') {
        throw failure('token_missing', 'There is no access token. Send one as Authorization: Bearer <token>.')
      }
      const claims = await claimsOf(token)
      requireBinding(claims, provenKeyIn(requirements))
      requireMet(claims, needed)
      return claims
    },

    async close() {
      closed ??= failure('verifier_closed', 'The verifier has been closed. Make a new one.')
      for (const issuer of trusted.values()) issuer.close(closed)
      cache?.clear()
    },
  }
}
