import type { LRUCache } from 'lru-cache'
import { boundedCache } from './bounded-cache.ts'
import { LONGEST_HOLD_MS, withDeadline } from './deadline.ts'

interface Entry<Value> {
  revision: number
  loadedAt: number
  value: Promise<Value>
}

/**
 * A bounded cache whose entries are good for one revision. Callers have just read that revision
 * from MongoDB, so an acknowledged change holds on every instance without any message.
 */
export class RevisionCache<Value> {
  readonly #entries: LRUCache<string, Entry<Value>>
  readonly #loadMs: number

  constructor(max: number, loadMs = LONGEST_HOLD_MS) {
    this.#loadMs = loadMs
    this.#entries = boundedCache(max)
  }

  /** `maxAgeMs` is for when the revision may not tell of every change. */
  get(key: string, revision: number, load: () => Promise<Value>, maxAgeMs?: number): Promise<Value> {
    const cached = this.#entries.get(key)
    const isFresh = cached && (maxAgeMs === undefined || performance.now() - cached.loadedAt < maxAgeMs)
    if (isFresh && cached.revision >= revision) return cached.value
    const value = withDeadline('Loading into a cache', this.#loadMs, load())
    const entry = { revision, loadedAt: performance.now(), value }
    this.#entries.set(key, entry)
    entry.value.catch(() => {
      if (this.#entries.peek(key) === entry) this.#entries.delete(key)
    })
    return entry.value
  }
}
