import { LRUCache } from 'lru-cache'

interface Entry<Value> {
  revision: number
  value: Promise<Value>
}

// A writer raises the revision after its write. If it dies in between, its change was never
// acknowledged, and this bounds how long instances disagree about it.
const BACKSTOP_MS = 60_000

/**
 * A bounded cache whose entries are good for one revision. Callers have just read that revision
 * from MongoDB, so an acknowledged change holds on every instance without any message.
 */
export class RevisionCache<Value> {
  readonly #entries: LRUCache<string, Entry<Value>>

  constructor(max: number) {
    this.#entries = new LRUCache({ max, ttl: BACKSTOP_MS })
  }

  get(key: string, revision: number, load: () => Promise<Value>): Promise<Value> {
    const cached = this.#entries.get(key)
    if (cached && cached.revision >= revision) return cached.value
    const entry = { revision, value: load() }
    this.#entries.set(key, entry)
    entry.value.catch(() => {
      if (this.#entries.peek(key) === entry) this.#entries.delete(key)
    })
    return entry.value
  }
}
