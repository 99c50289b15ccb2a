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
}

export const WEBHOOKS: TableDefinition<Webhook> = {
  collection: 'webhooks',
  isCached: true,
  fields: {
    ...contractFields(NewWebhook),
    status: { ...requiredString, enum: ['active', 'disabled'] },
    sealedSecret: requiredString,
    previousSealedSecret: String,
    previousSignsUntil: Date,
    ...revisedFields,
  },
}

export class Webhooks extends RevisedRepository<Webhook> {
  /** A tenant has few. */
  active(): Promise<Webhook[]> {
    return this.find({ status: 'active' }, 0)
  }
}
