import { type DailyCount, STATS_DAYS } from '../contracts/stats.ts'
import { addSeconds, DAY, dayOf } from '../lib/clock.ts'
import { keyOf, type Table } from './core/table.ts'
import type { Counter } from './counters.ts'

const FLUSH_MS = 5000
/** With more tenants busy than this, their charts lag, and MongoDB's work stays the same. */
const WRITES_PER_FLUSH = 500

type Count = { tenantId: string; value: number; createdAt: Date }

export const counterNameOf = (count: DailyCount, day: string) => `${count} ${day}`

/**
 * Counts for charts, added up in memory so that no request waits for them. A process that dies, or
 * cannot reach MongoDB, loses its last few seconds; nothing is billed or decided by these.
 */
export class DailyCounts {
  readonly #table: Table<Counter>
  readonly #timer = setInterval(
    () => this.#write([...this.#unwritten].slice(0, WRITES_PER_FLUSH)),
    FLUSH_MS,
  ).unref()
  /** Oldest first. */
  readonly #unwritten = new Map<string, Count>()
  #day = { number: -1, name: '' }
  #written: Promise<unknown> = Promise.resolve()

  constructor(table: Table<Counter>) {
    this.#table = table
  }

  add(tenantId: string, count: DailyCount, now: Date): void {
    const number = Math.floor(now.getTime() / (DAY * 1000))
    if (number !== this.#day.number) this.#day = { number, name: dayOf(now) }
    const key = keyOf(tenantId, counterNameOf(count, this.#day.name))
    const entry = this.#unwritten.get(key)
    if (entry) entry.value++
    else this.#unwritten.set(key, { tenantId, value: 1, createdAt: now })
  }

  /** Answers once all that this process has counted for the tenant is written, or lost. */
  flush(tenantId: string): Promise<void> {
    return this.#write([...this.#unwritten].filter(([, count]) => count.tenantId === tenantId))
  }

  async #write(counts: [string, Count][]): Promise<void> {
    const writes = counts.map(([_id, { value, ...fields }]) => {
      this.#unwritten.delete(_id)
      const expiresAt = addSeconds(fields.createdAt, (STATS_DAYS + 1) * DAY)
      const update = { $inc: { value }, $setOnInsert: { ...fields, expiresAt } }
      return { updateOne: { filter: { _id }, update, upsert: true } }
    })
    if (writes.length > 0) {
      const write = () =>
        this.#table.runNative((counters) => counters.bulkWrite(writes as never, { ordered: false }))
      this.#written = this.#written.then(write).catch(() => undefined)
    }
    await this.#written
  }

  close(): Promise<void> {
    clearInterval(this.#timer)
    return this.#write([...this.#unwritten])
  }
}
