import { Schema } from 'mongoose'
import {
  type Attempt,
  DELIVERY_STATUSES,
  DELIVERY_TYPES,
  type MailTemplate,
} from '../contracts/deliveries.ts'
import type { EventType } from '../contracts/events.ts'
import type { Sequel } from './core/notes.ts'
import { Repository } from './core/repository.ts'
import {
  requiredDate,
  requiredNumber,
  requiredString,
  type TableDefinition,
  type TenantRow,
} from './core/table.ts'

/** A webhook, a logout notice or an e-mail. It is both the queue and the log. */
export interface Delivery extends TenantRow {
  type: (typeof DELIVERY_TYPES)[number]
  /** A lane's deliveries share one job, so a dead endpoint delays only its own. */
  lane: string
  status: (typeof DELIVERY_STATUSES)[number]
  attempts: Attempt[]
  /** Since it was last asked for. */
  failures: number
  /** Set while it is pending. */
  dueAt?: Date
  expiresAt: Date

  webhookId?: string
  eventId?: string
  eventType?: EventType
  payload?: string

  applicationId?: string
  clientId?: string
  subject?: string
  sessionId?: string
  template?: MailTemplate
  /** Absent where no account has the address that was typed. */
  userId?: string
  linkEpoch?: number
  interactionId?: string
  invitationId?: string
  /** For a notice to an owner: their account in the built-in tenant. */
  memberId?: string
  /** Only for an address that the user no longer has. Encrypted. */
  sealedAddress?: string
}

export const DELIVERIES: TableDefinition<Delivery> = {
  collection: 'deliveries',
  hasOutbox: true,
  fields: {
    type: { ...requiredString, enum: DELIVERY_TYPES },
    lane: requiredString,
    status: { ...requiredString, enum: DELIVERY_STATUSES },
    attempts: [Schema.Types.Mixed],
    failures: requiredNumber,
    dueAt: Date,
    expiresAt: requiredDate,
    webhookId: String,
    eventId: String,
    eventType: String,
    payload: String,
    applicationId: String,
    clientId: String,
    subject: String,
    sessionId: String,
    template: String,
    userId: String,
    linkEpoch: Number,
    interactionId: String,
    invitationId: String,
    memberId: String,
    sealedAddress: String,
  },
}

const KEPT_ATTEMPTS = 20

export class Deliveries extends Repository<Delivery> {
  due(lane: string, now: Date, limit: number): Promise<Delivery[]> {
    return this.find({ lane, dueAt: { $lte: now } }, limit, { dueAt: 1 })
  }

  /** Logs the attempt. Its outcome counts unless a redelivery was asked for meanwhile. */
  async record(
    sent: Delivery,
    attempt: Attempt,
    outcome: 'succeeded' | 'failed' | { retryAt: Date },
  ): Promise<void> {
    const log = { $push: { attempts: { $each: [attempt], $slice: -KEPT_ATTEMPTS } } }
    const next =
      typeof outcome === 'string'
        ? { $set: { status: outcome }, $unset: { dueAt: true } }
        : { $set: { dueAt: outcome.retryAt }, $inc: { failures: 1 } }
    if (!(await this.update({ id: sent.id, dueAt: sent.dueAt }, { ...log, ...next })))
      await this.update({ id: sent.id }, log)
  }

  async movePending(from: string, to: string): Promise<void> {
    await this.updateAll({ lane: from, dueAt: { $exists: true } }, { $set: { lane: to } })
  }

  /** An endpoint's answer goes too, since it may repeat what was sent, or add to it. */
  async erase(id: string, payload: string | undefined): Promise<void> {
    const $unset = { sealedAddress: true, 'attempts.$[].responseBody': true }
    await this.update({ id }, { $unset, ...(payload && { $set: { payload } }) })
  }

  sendAgain(id: string, dueAt: Date, expiresAt: Date, sequel: Sequel): Promise<Delivery | undefined> {
    return this.updateWith(sequel, { id }, { $set: { status: 'pending', failures: 0, dueAt, expiresAt } })
  }
}
