import { createPrivateKey, createPublicKey, type KeyObject } from 'node:crypto'
import type { Key } from '../../contracts/keys.ts'
import { LIMITS } from '../../contracts/limits.ts'
import type { SigningKey } from '../../data/keys.ts'
import { bytesOf } from '../../lib/bounded-cache.ts'
import type { Cipher } from '../../lib/cipher.ts'
import { addSeconds, earliest, MINUTE } from '../../lib/clock.ts'
import type { Signer, SigningAlgorithm } from '../../lib/jws.ts'

// Covers instances whose clocks are behind, and which so sign with the old key a little longer.
const CLOCK_MARGIN = 5 * MINUTE

export function bindingOf(key: Pick<SigningKey, 'tenantId' | 'kid'>): string {
  return `${key.tenantId} signing key ${key.kid}`
}

interface Entry {
  key: SigningKey
  /** When a newer key takes over from this one. */
  supersededAt?: Date
  signer?: Signer
  publicKey?: KeyObject
}

/** A tenant's keys. What each is for follows from the time alone, so no job has to switch them. */
export class KeyRing {
  readonly #entries: Entry[]
  readonly #cipher: Cipher

  /** `keys` are newest first within each algorithm. */
  constructor(keys: SigningKey[], cipher: Cipher) {
    const takeovers = new Map<SigningAlgorithm, Date>()
    this.#cipher = cipher
    this.#entries = keys.map((key) => {
      const supersededAt = takeovers.get(key.algorithm)
      takeovers.set(key.algorithm, earliest(key.activatesAt, supersededAt))
      return { key, supersededAt }
    })
  }

  /** About what it takes in memory, with each key in both its forms. */
  get bytes(): number {
    return 2 * bytesOf(this.#entries)
  }

  newestOfEach(): SigningKey[] {
    return this.#entries.filter(({ supersededAt }) => !supersededAt).map(({ key }) => key)
  }

  signer(algorithm: SigningAlgorithm, now: Date): Signer | undefined {
    const entry = this.#current(algorithm, now)
    if (!entry) return undefined
    const { key } = entry
    entry.signer ??= {
      algorithm,
      kid: key.kid,
      privateKey: createPrivateKey({
        key: this.#cipher.open(key.privateKey, bindingOf(key)),
        format: 'der',
        type: 'pkcs8',
      }),
    }
    return entry.signer
  }

  /** Retired keys answer too: an ID token serves as a hint long after it has expired. */
  publicKey(kid: unknown, algorithm: unknown): KeyObject | undefined {
    const entry = this.#entries.find(({ key }) => key.kid === kid && key.algorithm === algorithm)
    if (!entry) return undefined
    entry.publicKey ??= createPublicKey({ key: entry.key.publicJwk, format: 'jwk' })
    return entry.publicKey
  }

  describe(now: Date): (SigningKey & Key)[] {
    return this.#entries.map((entry) => {
      const { supersededAt, key } = entry
      const neverSigns = supersededAt && addSeconds(supersededAt, CLOCK_MARGIN) < key.activatesAt
      const publishedUntil =
        supersededAt && addSeconds(supersededAt, neverSigns ? 0 : LIMITS.jwtSeconds + CLOCK_MARGIN)
      return { ...key, publishedUntil, status: this.#status(entry, publishedUntil, now) }
    })
  }

  published(now: Date): SigningKey[] {
    return this.describe(now).filter((key) => key.status !== 'retired')
  }

  #status(entry: Entry, publishedUntil: Date | undefined, now: Date): Key['status'] {
    if (entry === this.#current(entry.key.algorithm, now)) return 'current'
    if (publishedUntil && publishedUntil <= now) return 'retired'
    return entry.supersededAt && entry.supersededAt <= now ? 'previous' : 'next'
  }

  /** The oldest key that has not been superseded. An algorithm's first key signs whatever the clock says. */
  #current(algorithm: SigningAlgorithm, now: Date): Entry | undefined {
    return this.#entries.findLast(
      ({ key, supersededAt }) => key.algorithm === algorithm && !(supersededAt && supersededAt <= now),
    )
  }
}
