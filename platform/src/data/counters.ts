import { Repository } from './core/repository.ts'
import { requiredNumber, type TableDefinition, type TenantRow } from './core/table.ts'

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
