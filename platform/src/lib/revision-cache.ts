import type { LRUCache } from 'lru-cache'
import { boundedCache, bytesOf } from './bounded-cache.ts'
import { LONGEST_HOLD_MS, withDeadline } from './deadline.ts'

const EMPTY_BYTES = 150

interface Entry<Value> {
  revision: number
  loadedAt: number
  value: Promise<Value>
  /** Known once it is loaded. */
  bytes: number
}

/**
 * A bounded cache whose entries are good for one revision. Callers have just read that revision
 * from MongoDB, so an acknowledged change holds on every instance without any message.
 */
export class RevisionCache<Value> {
  readonly #entries: LRUCache<string, Entry<Value>>
  readonly #loadMs: number
  readonly #weigh: (value: Value) => number

  constructor(
    maxBytes: number,
    { loadMs = LONGEST_HOLD_MS, weigh = bytesOf }: { loadMs?: number; weigh?: (value: Value) => number } = {},
  ) {
    this.#weigh = weigh
    this.#loadMs = loadMs
    this.#entries = boundedCache(maxBytes, { weigh: ({ bytes }) => EMPTY_BYTES + bytes })
  }

  /** `maxAgeMs` is for when the revision may not tell of every change. */
  get(key: string, revision: number, load: () => Promise<Value>, maxAgeMs?: number): Promise<Value> {
    const cached = this.#entries.get(key)
    const isFresh = cached && (maxAgeMs === undefined || performance.now() - cached.loadedAt < maxAgeMs)
    if (isFresh && cached.revision >= revision) return cached.value
    const value = withDeadline('Loading into a cache', this.#loadMs, load())
    const entry = { revision, loadedAt: performance.now(), value, bytes: 0 }
    this.#entries.set(key, entry)
    const isKept = () => this.#entries.peek(key) === entry
    value.then(
      (loaded) => isKept() && this.#entries.set(key, { ...entry, bytes: this.#weigh(loaded) }),
      () => isKept() && this.#entries.delete(key),
    )
    return entry.value
  }
}
