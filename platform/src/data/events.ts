import { Schema } from 'mongoose'
import type { Actor, EventType } from '../contracts/events.ts'
import { Repository } from './repository.ts'
import { contractValue, requiredDate, requiredString, type TableDefinition, type TenantRow } from './table.ts'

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
  },
}

export class Events extends Repository<Event> {
  async removeRefusalsUpTo(refusalNumber: number): Promise<void> {
    await this.removeAll({ refusalNumber: { $lte: refusalNumber } })
  }
}
