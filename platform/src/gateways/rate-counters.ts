import type { Redis } from 'ioredis'
import { Batcher } from '../lib/batcher.ts'
import { boundedCache, MIB } from '../lib/bounded-cache.ts'
import { groupBy } from '../lib/collections.ts'

interface Addition {
  key: string
  amount: number
  keepSeconds: number
}

/** Short-lived counts that all instances share. While Redis is down, each process counts for itself. */
export class RateCounters {
  readonly #redis: Redis
  readonly #prefix: string
  readonly #local = boundedCache<{ own: number; lastKnown: number }>(32 * MIB)
  readonly #shared = new Batcher<Addition, number | undefined>((additions) => this.#addAll(additions))
  /** Set from a failure until Redis answers a ping. One that hangs would otherwise hold up every request. */
  #outage?: { isProbing: boolean }

  constructor(redis: Redis, prefix: string) {
    this.#redis = redis
    this.#prefix = `${prefix}:rate:`
  }

  /** Answers the new count. The key must name its window of time, and its tenant if it has one. */
  async add(key: string, amount: number, keepSeconds: number): Promise<number> {
    const entry = this.#local.get(key) ?? { own: 0, lastKnown: 0 }
    this.#local.set(key, entry)
    entry.own += amount
    entry.lastKnown += amount
    const { own } = entry
    const count = Math.max(own, (await this.#shared.add({ key, amount, keepSeconds })) ?? own)
    entry.lastKnown = Math.max(entry.own, count)
    return count
  }

  /** The count as this process last heard it, with no round trip. */
  lastKnown(key: string): number {
    return this.#local.get(key)?.lastKnown ?? 0
  }

  async #probe(outage: { isProbing: boolean }): Promise<void> {
    if (outage.isProbing) return
    outage.isProbing = true
    if (await this.#redis.ping().catch(() => undefined)) this.#outage = undefined
    outage.isProbing = false
  }

  /** One command for each key, however many requests add to it. Each is then told the count after its own part. */
  async #addAll(additions: Addition[]): Promise<(number | undefined)[]> {
    if (this.#outage) {
      void this.#probe(this.#outage)
      return []
    }
    const sums = [...groupBy(additions, ({ key }) => key)].map(([key, group]) => ({
      key,
      amount: group.reduce((sum, { amount }) => sum + amount, 0),
      keepSeconds: (group[0] as Addition).keepSeconds,
    }))
    const commands = this.#redis.multi()
    for (const { key, amount, keepSeconds } of sums)
      commands.incrby(this.#prefix + key, amount).expire(this.#prefix + key, keepSeconds)
    const replies = await commands.exec().catch(() => null)
    // A closed connection fails at once, and is used again as soon as it is back.
    if (!replies && this.#redis.status === 'ready') this.#outage = { isProbing: false }
    const counts = new Map<string, number>()
    sums.forEach(({ key, amount }, index) => {
      const total = replies?.[index * 2]?.[1]
      if (typeof total === 'number') counts.set(key, total - amount)
    })
    return additions.map(({ key, amount }) => {
      const before = counts.get(key)
      if (before !== undefined) counts.set(key, before + amount)
      return counts.get(key)
    })
  }
}
