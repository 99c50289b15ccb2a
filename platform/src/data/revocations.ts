import { Schema } from 'mongoose'
import { LIMITS } from '../contracts/limits.ts'
import { REVOCATION_KINDS } from '../contracts/revocation-feed.ts'
import { addSeconds, type Clock, HOUR } from '../lib/clock.ts'
import type { Note } from './core/notes.ts'
import { Repository } from './core/repository.ts'
import type { Table } from './core/table.ts'
import { requiredNumber, requiredString, type TableDefinition, type TenantRow } from './core/table.ts'
import type { Surroundings } from './tenant-store.ts'

/** What a deleted user is to be cleared from the logs by. */
export interface Erasure {
  subject: string
  /** Their e-mail addresses, encrypted. */
  sealedAddresses: string[]
  /** When the first pass ran, or the last that found something. */
  foundAt?: Date
}

export interface Revocation extends TenantRow {
  /** Counts a tenant's revocations from 1, without gaps. */
  number: number
  kind: (typeof REVOCATION_KINDS)[number]
  targetId: string
  /** For a user or an application: generations below this one have ended. Without it, the target was deleted. */
  generation?: number
  /** When the last access token that it can concern has expired. An expired row that stays as the newest has none. */
  expiresAt?: Date
  /** Set until the revocation has been carried down to all that is below its target. */
  dueAt?: Date
  /** How far that has got. */
  progress?: { startedAt: Date; step: number; cursors: string[] }
  /** Set until the logs are clear. */
  erasure?: Erasure
}

export const REVOCATIONS: TableDefinition<Revocation> = {
  collection: 'revocations',
  hasOutbox: true,
  fields: {
    number: requiredNumber,
    kind: { ...requiredString, enum: REVOCATION_KINDS },
    targetId: requiredString,
    generation: Number,
    expiresAt: Date,
    dueAt: Date,
    progress: Schema.Types.Mixed,
    erasure: Schema.Types.Mixed,
  },
}

// A number that a failover could still roll back must not be built on, or it would leave a gap.
const COMMITTED = { readConcern: { level: 'majority' } }

// The hour covers a token minted during the revocation, and clocks that disagree.
const KEEP_SECONDS = LIMITS.jwtSeconds + HOUR

export type NewRevocation = Omit<Revocation, 'tenantId' | 'number' | 'createdAt' | 'dueAt' | 'expiresAt'>

export class Revocations extends Repository<Revocation> {
  readonly #clock: Clock

  constructor(table: Table<Revocation>, tenantId: string, surroundings: Surroundings) {
    super(table, tenantId, surroundings)
    this.#clock = surroundings.clock
  }

  async newestNumber(): Promise<number> {
    const [newest] = await this.find({}, 1, { number: -1 }, COMMITTED)
    return newest?.number ?? 0
  }

  /** Takes the next number. Losing it to another instance means that the other went ahead, so this ends. */
  async insertNext(revocation: NewRevocation, note?: Note): Promise<Revocation> {
    for (;;) {
      const createdAt = this.#clock.now()
      const times = { createdAt, dueAt: createdAt, expiresAt: addSeconds(createdAt, KEEP_SECONDS) }
      const row = { ...revocation, ...times, number: (await this.newestNumber()) + 1 }
      const stored = (await this.insertWithNote(row, note)) ?? (await this.get(revocation.id))
      if (stored) return stored
    }
  }

  /** For one that is most likely there already. */
  async insertOnce(revocation: NewRevocation): Promise<Revocation> {
    return (await this.get(revocation.id)) ?? this.insertNext(revocation)
  }

  after(number: number, limit: number): Promise<Revocation[]> {
    return this.find({ number: { $gt: number } }, limit, { number: 1 }, COMMITTED)
  }

  /**
   * Like `after`, and says whether rows are held back. A new primary holds back some that the old one
   * acknowledged, until it learns that a majority has them.
   */
  async news(number: number, limit: number): Promise<{ revocations: Revocation[]; isSettled: boolean }> {
    const written = await this.find({ number: { $gt: number } }, limit, { number: 1 })
    const revocations = written.length > 0 ? await this.after(number, limit) : []
    return { revocations, isSettled: revocations.length >= written.length }
  }

  due(now: Date, limit: number): Promise<Revocation[]> {
    return this.find({ dueAt: { $lte: now } }, limit, { dueAt: 1 })
  }

  /** Without `progress`, the cascade starts from its beginning. */
  async postpone(id: string, dueAt: Date, progress?: Revocation['progress']): Promise<void> {
    await this.update(
      { id },
      progress ? { $set: { dueAt, progress } } : { $set: { dueAt }, $unset: { progress: true } },
    )
  }

  async finish(id: string): Promise<void> {
    await this.update({ id }, { $unset: { dueAt: true, progress: true, erasure: true } })
  }

  async noteErased(id: string, now: Date): Promise<void> {
    await this.update({ id, erasure: { $exists: true } }, { $max: { 'erasure.foundAt': now } })
  }

  /** Those of the targets that a cascade has yet to finish with. */
  unfinishedAmong(targetIds: string[]): Promise<string[]> {
    return this.distinct('targetId', { targetId: { $in: targetIds }, dueAt: { $exists: true } })
  }

  /** The newest stays, since the next number follows from it. It loses its expiry, so that sweeps pass it by. */
  async removeExpired(now: Date, limit: number): Promise<number> {
    const newest = await this.newestNumber()
    const finished = { dueAt: { $exists: false } }
    const removed = await this.removeSome(limit, {
      ...finished,
      number: { $lt: newest },
      expiresAt: { $not: { $gt: now } },
    })
    await this.update(
      { ...finished, number: newest, expiresAt: { $lte: now } },
      { $unset: { expiresAt: true } },
    )
    return removed
  }
}
