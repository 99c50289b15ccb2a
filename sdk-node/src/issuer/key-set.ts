import { importJWK, type JWK } from 'jose'
import { failure, quote } from '../errors.ts'
import { exchange, objectIn } from '../exchange.ts'
import type { Schemas } from '../wire.ts'
import type { Discovery } from './discovery.ts'
import { refusalOf } from './refusal.ts'

export const ALGORITHMS = ['ES256', 'RS256']

// A planned key is published ten minutes before it signs, so a set of half that age has it.
const REFRESH_AFTER_MS = 5 * 60_000
// After so long without use, a set is not relied on before its refresh has been tried.
const OUTDATED_AFTER_MS = 2 * REFRESH_AFTER_MS
// Anyone can make up a `kid`.
const UNKNOWN_KEY_GAP_MS = 5000
const FAILURE_GAP_MS = 1000

export interface PublicKey {
  algorithm: string
  material: Awaited<ReturnType<typeof importJWK>>
}

/** An issuer's public keys. Use drives the refreshing, so there is no timer to stop. */
export class KeySet {
  readonly #discovery: Discovery
  readonly #onError?: (error: unknown) => void
  #keys = new Map<string, PublicKey>()
  #loadedAt = Number.NEGATIVE_INFINITY
  #searchedAt = Number.NEGATIVE_INFINITY
  #failed?: { error: unknown; at: number }
  #loading?: Promise<void>

  constructor(discovery: Discovery, onError?: (error: unknown) => void) {
    this.#discovery = discovery
    this.#onError = onError
  }

  /** Throws if there are no keys and none can be fetched. */
  async ready(): Promise<void> {
    if (this.#keys.size > 0) return
    await this.#load()
    if (this.#failed) throw this.#failed.error
  }

  /** The key, if it can be used without waiting for the issuer. */
  atHand(kid: string): PublicKey | undefined {
    const age = performance.now() - this.#loadedAt
    if (age > REFRESH_AFTER_MS && !this.#hasJustFailed()) void this.#load()
    // Through an outage the keys that we have stay in use, and nobody waits for the retries.
    return age > OUTDATED_AFTER_MS && !this.#failed ? undefined : this.#keys.get(kid)
  }

  /** The key, after whatever fetch is under way or allowed. */
  async find(kid: string): Promise<PublicKey> {
    // One that is under way may have begun before the key was made, so it does not count as the search.
    await this.#loading
    const mayFetch = !this.#hasJustFailed() && performance.now() - this.#searchedAt >= UNKNOWN_KEY_GAP_MS
    if (!this.#keys.has(kid) && mayFetch) {
      this.#searchedAt = performance.now()
      void this.#load()
    }
    if (!this.#keys.has(kid)) await this.#loading
    const key = this.#keys.get(kid)
    if (key) return key
    // The key may well exist, and the token must not be blamed for an outage.
    if (this.#failed) throw this.#failed.error
    throw failure(
      'key_unknown',
      `The token's key ${quote(kid)} is not one that its issuer publishes. Get a new token.`,
    )
  }

  /** A withdrawn key's successor signs at once, so it is fetched before the first token needs it. */
  withdraw(kid: string): void {
    if (!this.#keys.delete(kid)) return
    this.#searchedAt = Number.NEGATIVE_INFINITY
    void this.#load()
  }

  #hasJustFailed(): boolean {
    return this.#failed !== undefined && performance.now() - this.#failed.at < FAILURE_GAP_MS
  }

  /** Never rejects: the outcome is in the fields. */
  #load(): Promise<void> {
    this.#loading ??= this.#fetch().then(
      (keys) => {
        this.#keys = keys
        this.#loadedAt = performance.now()
        this.#failed = this.#loading = undefined
      },
      (error) => {
        this.#failed = { error, at: performance.now() }
        this.#loading = undefined
        this.#onError?.(error)
      },
    )
    return this.#loading
  }

  async #fetch(): Promise<Map<string, PublicKey>> {
    const { signal, timeoutMs } = this.#discovery
    const answer = await exchange(await this.#discovery.endpoint('jwks_uri'), { signal }, timeoutMs)
    const published = objectIn<Schemas['KeySet']>(answer.text).keys
    if (answer.status !== 200 || !Array.isArray(published)) throw refusalOf(answer)
    const keys = new Map<string, PublicKey>()
    for (const jwk of published) {
      if (jwk?.use !== 'sig' || !ALGORITHMS.includes(jwk.alg)) continue
      // RFC 7517 §5: a key that cannot be read does not spoil the others.
      const material = await importJWK(jwk as JWK).catch(() => undefined)
      if (material) keys.set(jwk.kid, { algorithm: jwk.alg, material })
    }
    return keys
  }
}
