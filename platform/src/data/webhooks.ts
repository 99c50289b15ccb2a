import { NewWebhook } from '../contracts/webhooks.ts'
import { RevisedRepository } from './core/revised.ts'
import {
  contractFields,
  type RevisedRow,
  requiredString,
  revisedFields,
  type TableDefinition,
} from './core/table.ts'

export interface Webhook extends RevisedRow, NewWebhook {
  status: 'active' | 'disabled'
  /** Encrypted, as is the one before it. */
  sealedSecret: string
  previousSealedSecret?: string
  previousSignsUntil?: Date
  /** Whether its last messages kept a worker waiting. New ones then go to its slow lane. */
  isSlow?: boolean
  timingOutSince?: Date
  disabledReason?: 'timeouts'
}

export const WEBHOOKS: TableDefinition<Webhook> = {
  collection: 'webhooks',
  hasOutbox: true,
  isCached: true,
  fields: {
    ...contractFields(NewWebhook),
    status: { ...requiredString, enum: ['active', 'disabled'] },
    sealedSecret: requiredString,
    previousSealedSecret: String,
    previousSignsUntil: Date,
    isSlow: Boolean,
    timingOutSince: Date,
    disabledReason: String,
    ...revisedFields,
  },
}

export class Webhooks extends RevisedRepository<Webhook> {
  /** A tenant has few. */
  active(): Promise<Webhook[]> {
    return this.find({ status: 'active' }, 0)
  }

  /** Leaves the revision alone, so that it fails nobody's edit. An edit made meanwhile wins. */
  async notePace({ id, revision }: Webhook, pace: Pick<Webhook, 'isSlow' | 'timingOutSince'>): Promise<void> {
    await this.assign({ id, revision }, pace)
  }
}
