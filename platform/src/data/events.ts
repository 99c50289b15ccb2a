import { Schema } from 'mongoose'
import type { Actor, EventType } from '../contracts/events.ts'
import { Repository } from './core/repository.ts'
import {
  contractValue,
  requiredDate,
  requiredString,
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
  expiresAt: Date
  /** Counts a tenant's refusals, so that all but the newest can be dropped. */
  refusalNumber?: number
  /** Set until the webhooks that want it have their deliveries. */
  dueAt?: Date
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
    expiresAt: requiredDate,
    refusalNumber: Number,
    dueAt: Date,
  },
}

export class Events extends Repository<Event> {
  async removeRefusalsUpTo(refusalNumber: number): Promise<void> {
    await this.removeAll({ refusalNumber: { $lte: refusalNumber } })
  }

  due(limit: number): Promise<Event[]> {
    return this.find({ dueAt: { $exists: true } }, limit, { dueAt: 1 })
  }

  async fannedOut(ids: string[]): Promise<void> {
    await this.updateAll({ id: ids }, { $unset: { dueAt: true } })
  }
}
