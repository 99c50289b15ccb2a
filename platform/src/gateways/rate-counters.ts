import type { Redis } from 'ioredis'
import { LRUCache } from 'lru-cache'

/** Short-lived counts that all instances share. While Redis is down, each process counts for itself. */
export class RateCounters {
  readonly #redis: Redis
  readonly #local = new LRUCache<string, number>({ max: 100_000 })

  constructor(redis: Redis) {
    this.#redis = redis
  }

  /** Answers the new count. The key must name its tenant and its window of time. */
  async add(key: string, amount: number, keepSeconds: number): Promise<number> {
    const local = (this.#local.get(key) ?? 0) + amount
    this.#local.set(key, local)
    const name = `grantline:rate:${key}`
    const replies = await this.#redis
      .multi()
      .incrby(name, amount)
      .expire(name, keepSeconds)
      .exec()
      .catch(() => null)
    const shared = replies?.[0]?.[1]
    return typeof shared === 'number' ? Math.max(shared, local) : local
  }
}
