import { Schema } from 'mongoose'
import type { Actor, EventType } from '../contracts/events.ts'
import { Repository } from './core/repository.ts'
import {
  contractValue,
  type Filter,
  keyOf,
  requiredDate,
  requiredString,
  type Sort,
  type TableDefinition,
  type TenantRow,
} from './core/table.ts'

export interface Event extends TenantRow {
  type: EventType
  requestId: string
  subject?: string
  clientId?: string
  actor?: Actor
  ip?: string
  data: object
  /** The address of a user whom the tenant deleted, encrypted. Only the list of events with names shows it. */
  sealedName?: string
  expiresAt: Date
  /** Counts a tenant's refusals, so that all but the newest can be dropped. */
  refusalNumber?: number
  /** Set until the webhooks that want it have their deliveries. */
  dueAt?: Date
  /** Its place for readers who go from the oldest on. It is set when the first of them gets this far. */
  batch?: number
}

export const EVENTS: TableDefinition<Event> = {
  collection: 'events',
  fields: {
    type: requiredString,
    requestId: requiredString,
    subject: String,
    clientId: String,
    actor: Schema.Types.Mixed,
    ip: String,
    data: contractValue,
    sealedName: String,
    expiresAt: requiredDate,
    refusalNumber: Number,
    dueAt: Date,
    batch: Number,
  },
}

const IN_ORDER = { batch: 1, createdAt: 1, _id: 1 } as Sort<Event>

export type Place = Required<Pick<Event, 'batch' | 'createdAt' | 'id'>>

const DELETIONS_READ = 1000

export class Events extends Repository<Event> {
  /** Oldest first, of the batches up to `last`. */
  after(place: Place | undefined, last: number, filter: Filter<Event>, limit: number): Promise<Event[]> {
    const { batch = 0, createdAt, id = '' } = place ?? {}
    const passed = [
      { batch, createdAt: { $lt: createdAt } },
      { batch, createdAt, _id: { $lte: keyOf(this.tenantId, id) } },
    ]
    return this.find(
      { ...filter, batch: { $gte: batch, $lte: last }, ...(place && { $nor: passed }) },
      limit,
      IN_ORDER,
    )
  }

  async oldestInNoBatch(limit: number): Promise<string[]> {
    const events = await this.find({ batch: null }, limit, IN_ORDER, { projection: { _id: 1 } })
    return events.map(({ id }) => id)
  }

  async putInBatch(ids: string[], batch: number): Promise<void> {
    await this.updateAll({ id: ids, batch: null }, { $set: { batch } })
  }

  async removeRefusalsUpTo(refusalNumber: number): Promise<void> {
    await this.removeAll({ refusalNumber: { $lte: refusalNumber } })
  }

  /** Clears what tells of the events' user, and answers how many had any. With an actor, `ip` is the actor's. */
  async erase(ids: string[]): Promise<number> {
    const told = { $or: [{ 'data.device': { $exists: true } }, { sealedName: { $exists: true } }] }
    const own = { ip: { $exists: true }, actor: { $exists: false } }
    return (
      (await this.updateAll({ id: ids, ...told }, { $unset: { 'data.device': true, sealedName: true } })) +
      (await this.updateAll({ id: ids, ...own }, { $unset: { ip: true } }))
    )
  }

  async replaceData(id: string, data: object): Promise<void> {
    await this.update({ id }, { $set: { data } })
  }

  /** The newest event that tells of the end of a user with this id. */
  lastDeletionOf(subject: string): Promise<Event | undefined> {
    return this.findOne({ subject, type: { $in: ['user.deleted', 'user.erased'] } }, { createdAt: -1 })
  }

  /** The deletions that the filter finds from a time on, oldest first. */
  deletions(type: EventType, filter: Filter<Event>, since: Date): Promise<Event[]> {
    return this.find({ ...filter, type, createdAt: { $gte: since } }, DELETIONS_READ, { createdAt: 1 })
  }

  due(limit: number): Promise<Event[]> {
    return this.find({ dueAt: { $exists: true } }, limit, { dueAt: 1 })
  }

  async fannedOut(ids: string[]): Promise<void> {
    await this.updateAll({ id: ids }, { $unset: { dueAt: true } })
  }
}
