import type { DailyCount } from '../contracts/stats.ts'
import { Repository } from './core/repository.ts'
import { requiredNumber, type Table, type TableDefinition, type TenantRow } from './core/table.ts'
import type { DailyCounts } from './daily-counts.ts'
import type { Surroundings } from './tenant-store.ts'

/** A running count, whose id is its name. */
export interface Counter extends TenantRow {
  value: number
  expiresAt?: Date
}

export const COUNTERS: TableDefinition<Counter> = {
  collection: 'counters',
  fields: { value: requiredNumber, expiresAt: Date },
}

export class Counters extends Repository<Counter> {
  readonly #daily: DailyCounts

  constructor(table: Table<Counter>, tenantId: string, { dailyCounts }: Surroundings) {
    super(table, tenantId)
    this.#daily = dailyCounts
  }

  /** In memory, until the next flush. */
  countDaily(count: DailyCount, now: Date): void {
    this.#daily.add(this.tenantId, count, now)
  }

  flushDaily(): Promise<void> {
    return this.#daily.flush(this.tenantId)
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
