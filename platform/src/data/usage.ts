import { Schema } from 'mongoose'
import type { Meter } from '../contracts/plans.ts'
import { addSeconds, DAY } from '../lib/clock.ts'
import { isDuplicateKey } from './core/mongo-errors.ts'
import { SLOW } from './core/operations.ts'
import { Repository } from './core/repository.ts'
import { requiredDate, type TableDefinition, type TenantRow } from './core/table.ts'

/** One hour of the ledger. `createdAt` is its start. */
export interface UsageHour extends TenantRow {
  /**
   * The highest count yet of each application's machine tokens. A count only rises until the tokens are
   * deleted, and is taken before that, so counting again can neither lose nor double anything.
   */
  tokensByApplication?: Record<string, number>
  /** Set once, as the hour is closed. `activeUsers` are those for whom it was the month's first. */
  totals?: Record<Meter, number>
  /** Set while Stripe has yet to be told. */
  dueAt?: Date
  firstSentAt?: Date
  reported?: Meter[]
  expiresAt: Date
}

export const USAGE: TableDefinition<UsageHour> = {
  collection: 'usage',
  fields: {
    tokensByApplication: Schema.Types.Mixed,
    totals: Schema.Types.Mixed,
    dueAt: Date,
    firstSentAt: Date,
    reported: { type: [String], default: undefined },
    expiresAt: requiredDate,
  },
}

const idOf = (hour: Date) => hour.toISOString().slice(0, 13)

export class UsageLedger extends Repository<UsageHour> {
  /** Makes the hour's row, if there is none. */
  async raise(hour: Date, tokensByApplication: Record<string, number>): Promise<void> {
    const counts = Object.entries(tokensByApplication).map(([id, count]) => [
      `tokensByApplication.${id}`,
      count,
    ])
    const fresh = { createdAt: hour, expiresAt: addSeconds(hour, 400 * DAY) }
    try {
      await this.update({ id: idOf(hour) }, { $max: Object.fromEntries(counts), $setOnInsert: fresh }, true)
    } catch (error) {
      if (!isDuplicateKey(error)) throw error
      await this.raise(hour, tokensByApplication)
    }
  }

  between(from: Date, until: Date): Promise<UsageHour[]> {
    return this.find({ createdAt: { $gte: from, $lt: until } }, 0)
  }

  async close(id: string, totals: Record<Meter, number>, dueAt: Date | undefined): Promise<void> {
    await this.assign({ id, totals: { $exists: false } }, { totals, dueAt, tokensByApplication: undefined })
  }

  /** Without `now`, also those that are waiting for a retry. */
  unreported(limit: number, now?: Date): Promise<UsageHour[]> {
    return this.find({ dueAt: now ? { $lte: now } : { $exists: true } }, limit, { dueAt: 1 })
  }

  /** Written before anything is sent, so that a retry knows that Stripe may have it. */
  async beginReport(id: string, now: Date, retryAt: Date): Promise<void> {
    await this.update(
      { id, dueAt: { $exists: true } },
      { $set: { dueAt: retryAt }, $min: { firstSentAt: now } },
    )
  }

  async noteReported(id: string, meter: Meter): Promise<void> {
    await this.update({ id }, { $addToSet: { reported: meter } })
  }

  async endReport(id: string): Promise<void> {
    await this.assign({ id }, { dueAt: undefined })
  }
}

/** That a user was active in a month. `createdAt` is the start of their first hour. */
export interface ActiveUser extends TenantRow {
  expiresAt: Date
}

export const ACTIVE_USERS: TableDefinition<ActiveUser> = {
  collection: 'activeUsers',
  fields: { expiresAt: requiredDate },
}

export class ActiveUsers extends Repository<ActiveUser> {
  /** Only the month's first counts. */
  async note(userId: string, hour: Date): Promise<void> {
    const id = `${hour.toISOString().slice(0, 7)} ${userId}`
    await this.append({ id, createdAt: hour, expiresAt: addSeconds(hour, 70 * DAY) })
  }

  countBetween(from: Date, until: Date): Promise<number> {
    return this.count({ createdAt: { $gte: from, $lt: until } }, SLOW)
  }
}
