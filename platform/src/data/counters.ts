import type { DailyCount } from '../contracts/stats.ts'
import { Repository } from './core/repository.ts'
import {
  optionalStrings,
  requiredNumber,
  type Table,
  type TableDefinition,
  type TenantRow,
} from './core/table.ts'
import type { DailyCounts } from './daily-counts.ts'
import type { Surroundings } from './tenant-store.ts'

/** A running count, whose id is its name. */
export interface Counter extends TenantRow {
  value: number
  /** For a count of batches: the rows that have yet to be put in the last one. */
  pendingIds?: string[]
  expiresAt?: Date
}

export const COUNTERS: TableDefinition<Counter> = {
  collection: 'counters',
  fields: { value: requiredNumber, pendingIds: optionalStrings, expiresAt: Date },
}

export class Counters extends Repository<Counter> {
  readonly #daily: DailyCounts

  constructor(table: Table<Counter>, tenantId: string, surroundings: Surroundings) {
    super(table, tenantId, surroundings)
    this.#daily = surroundings.dailyCounts
  }

  /** In memory, until the next flush. */
  countDaily(count: DailyCount, now: Date): void {
    this.#daily.add(this.tenantId, count, now)
  }

  flushDaily(): Promise<void> {
    return this.#daily.flush(this.tenantId)
  }

  /** Does nothing if another caller has begun that batch. */
  async beginBatch(id: string, value: number, pendingIds: string[], now: Date): Promise<void> {
    if (value === 1) await this.insert({ id, value, pendingIds, createdAt: now })
    else await this.assign({ id, value: value - 1 }, { value, pendingIds })
  }

  async endBatch(id: string, value: number): Promise<void> {
    await this.assign({ id, value }, { pendingIds: undefined })
  }

  /** Answers the new value. */
  async add(name: string, amount: number, now: Date): Promise<number> {
    const counter = await this.update(
      { id: name },
      { $inc: { value: amount }, $setOnInsert: { createdAt: now } },
      true,
    )
    return (counter as Counter).value
  }
}
