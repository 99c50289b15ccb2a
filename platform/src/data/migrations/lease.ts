import { randomUUID } from 'node:crypto'
import type { mongo } from 'mongoose'
import { isDuplicateKey } from '../core/mongo-errors.ts'

const LAPSES_MS = 10_000
const RENEW_MS = 2000

/** It sits among the migrations' records, below the first, where it reads as version 0. */
const LEASE = { _id: 0 }

/** The right to migrate. One process holds it, and it lapses, by MongoDB's clock, if that process dies. */
export class Lease {
  readonly #record: mongo.Collection<{ _id: number; holder: string; renewedAt: Date }>
  readonly #mine = { ...LEASE, holder: randomUUID() }
  #renewal?: NodeJS.Timeout

  constructor(database: mongo.Db) {
    this.#record = database.collection('migrations')
  }

  /** Answers whether this process holds it now. */
  async take(): Promise<boolean> {
    const lapsed = { $lt: ['$renewedAt', { $subtract: ['$$NOW', LAPSES_MS] }] }
    await this.#record.deleteOne({ ...LEASE, $expr: lapsed })
    try {
      await this.#renew({ upsert: true })
    } catch (error) {
      if (isDuplicateKey(error)) return false
      throw error
    }
    // If renewing fails for long, another process joins in, which migrations have to bear anyway.
    this.#renewal ??= setInterval(() => this.#renew().catch(() => undefined), RENEW_MS).unref()
    return true
  }

  async release(): Promise<void> {
    if (!this.#renewal) return
    clearInterval(this.#renewal)
    // It lapses by itself, and this error must not hide that of a migration.
    await this.#record.deleteOne(this.#mine).catch(() => undefined)
  }

  #renew(options?: mongo.UpdateOptions) {
    return this.#record.updateOne(this.#mine, { $currentDate: { renewedAt: true } }, options)
  }
}
