import { createHash } from 'node:crypto'
import { LRUCache } from 'lru-cache'
import { failure, GrantlineError, isOutage } from '../errors.ts'
import { FeedFollower } from '../feed/follower.ts'
import type { Ancestry } from '../feed/revocation-set.ts'
import type { Credentials } from '../issuer/credentials.ts'
import { Discovery } from '../issuer/discovery.ts'
import { checkJwt, type Expectations, expired } from '../issuer/jwt.ts'
import { KeySet } from '../issuer/key-set.ts'
import { type AccessTokenClaims, vouchedClaims } from './claims.ts'
import { introspect } from './introspection.ts'
import type { IssuerSettings, VerifierSettings } from './options.ts'
import { Places } from './places.ts'

/** A JWT whose signature and fixed claims were found good. Whether it still stands is asked at each use. */
export interface GenuineJwt {
  from: TrustedIssuer
  kid: string
  claims: AccessTokenClaims
  ancestry: Ancestry
}

const revoked = () => failure('token_revoked', 'The token has been revoked. Get a new one.')

/** All that a verifier knows of one issuer. One issuer's trouble does not touch another's tokens. */
export class TrustedIssuer {
  readonly #settings: VerifierSettings
  readonly #expected: Expectations
  readonly #credentials?: Credentials
  readonly #closing = new AbortController()
  readonly #discovery: Discovery
  readonly #keys: KeySet
  readonly #feed?: FeedFollower
  readonly #report: (error: unknown) => void
  readonly #places: Record<'genuine' | 'unknown', Places>
  /** Digests of reference tokens. It picks their places, and vouches for nothing. */
  readonly #wasGood = new LRUCache<string, true>({ maxSize: 10_000, sizeCalculation: () => 1 })
  #lastIntrospection: 'answered' | 'unanswered' | 'refused' = 'answered'
  #introspecting = 0

  constructor(own: IssuerSettings, settings: VerifierSettings, report: (error: unknown) => void) {
    const { audiences, clockToleranceSeconds, staleAfterMs, timeoutMs } = settings
    const requiredClaims = ['exp', 'iat', 'sub', 'jti', 'client_id']
    this.#settings = settings
    this.#expected = { type: 'at+jwt', audiences, requiredClaims, clockToleranceSeconds }
    const places = () => new Places(settings.maxIntrospections, timeoutMs)
    this.#places = { genuine: places(), unknown: places() }
    this.#credentials = own.credentials
    this.#report = (error) => this.#closing.signal.aborted || report(error)
    this.#discovery = new Discovery(own.issuer, timeoutMs, this.#closing.signal)
    this.#keys = new KeySet(this.#discovery, this.#report)
    // The failure is reported, and comes up again for whoever needs the keys.
    this.#keys.ready().catch(() => undefined)
    if (!own.credentials) return
    this.#feed = new FeedFollower({
      discovery: this.#discovery,
      credentials: own.credentials,
      staleAfterMs,
      onKeyWithdrawn: (kid) => this.#keys.withdraw(kid),
      onError: this.#report,
    })
  }

  async ready(): Promise<void> {
    // The first try may have joined an attempt that began during an outage which is over by now.
    const twice = (part?: { ready(): Promise<void> }) =>
      part?.ready().catch((error) => (isOutage(error) ? part.ready() : Promise.reject(error)))
    const outcomes = await Promise.allSettled([twice(this.#keys), twice(this.#feed)])
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason
  }

  close(reason: GrantlineError): void {
    this.#closing.abort(reason)
    this.#feed?.close(reason)
  }

  async authenticate(token: string, kid: string): Promise<GenuineJwt> {
    if (this.#feed?.revocations.revokes([[kid, 0]])) throw revoked()
    const key = this.#keys.atHand(kid) ?? (await this.#keys.find(kid))
    const claims = vouchedClaims(await checkJwt(token, this.#discovery.issuer, key, this.#expected))
    const ancestry: Ancestry = [[claims.jti, 0], [kid, 0], ...Object.entries(claims.lineage ?? {})]
    return { from: this, kid, claims, ancestry }
  }

  /** Throws if the token is known to have ended. Answers false if only `confirm` can tell that it has not. */
  standsLocally(jwt: GenuineJwt): boolean {
    this.#requireNotEnded(jwt)
    return this.#keys.atHand(jwt.kid) !== undefined && this.#feedVouchesFor(jwt)
  }

  async confirm(token: string, jwt: GenuineJwt): Promise<void> {
    if (!this.#keys.atHand(jwt.kid)) await this.#keys.find(jwt.kid)
    if (!this.#feedVouchesFor(jwt)) await this.#askAbout(token)
    // Time has passed, and the feed may have spoken.
    this.#requireNotEnded(jwt)
  }

  /** Anyone can cause these, so one that gets no answer is no ground for accepting a JWT unconfirmed. */
  async introspectReference(token: string): Promise<AccessTokenClaims> {
    const digest = createHash('sha256').update(token).digest('base64')
    try {
      const claims = await this.#introspect(token, this.#wasGood.get(digest) ? 'genuine' : 'unknown')
      this.#wasGood.set(digest, true)
      return claims
    } catch (error) {
      if (!isOutage(error)) this.#wasGood.delete(digest)
      throw error
    }
  }

  async #introspect(token: string, kind: 'genuine' | 'unknown'): Promise<AccessTokenClaims> {
    const credentials = this.#credentials
    if (!credentials) {
      throw failure(
        'token_unverifiable',
        'This is a reference token, which takes introspection. Give the verifier a clientId and clientSecret, or send a JWT.',
      )
    }
    try {
      const claims = await this.#places[kind].run(() =>
        introspect(this.#discovery, credentials, token, this.#settings.audiences),
      )
      this.#lastIntrospection = 'answered'
      return claims
    } catch (error) {
      this.#noteFailedIntrospection(error)
      throw error
    }
  }

  #noteFailedIntrospection(error: unknown): void {
    if (error instanceof GrantlineError && error.status === 401) {
      this.#lastIntrospection = 'answered'
      return
    }
    if (!isOutage(error)) this.#lastIntrospection = 'refused'
    this.#report(error)
  }

  #requireNotEnded({ claims, ancestry }: GenuineJwt): void {
    if (claims.exp <= Date.now() / 1000 - this.#settings.clockToleranceSeconds) throw expired(claims.exp)
    if (this.#feed?.revocations.revokes(ancestry)) throw revoked()
  }

  #feedVouchesFor({ claims }: GenuineJwt): boolean {
    if (!this.#feed) return true
    if (!this.#feed.isFresh) return false
    // A live feed shows that the credentials are good again.
    this.#lastIntrospection = 'answered'
    return claims.lineage !== undefined
  }

  /** `accept` is for an issuer that cannot be reached, never for one that has turned this client away. */
  #mayAcceptUnconfirmed(): boolean {
    return (
      this.#settings.whenUnavailable === 'accept' &&
      this.#lastIntrospection === 'unanswered' &&
      !this.#feed?.isCutOff
    )
  }

  async #askAbout(token: string): Promise<void> {
    // One request at a time finds out whether the outage is over. The others need not wait out its time limit.
    if (this.#introspecting > 0 && this.#mayAcceptUnconfirmed()) return
    this.#introspecting++
    try {
      await this.#introspect(token, 'genuine')
    } catch (error) {
      // An outage does not lift a refusal.
      if (isOutage(error) && this.#lastIntrospection === 'answered') this.#lastIntrospection = 'unanswered'
      if (!(isOutage(error) && this.#mayAcceptUnconfirmed())) throw error
    } finally {
      this.#introspecting--
    }
  }
}
