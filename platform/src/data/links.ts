import { Repository } from './core/repository.ts'
import { requiredDate, requiredString, type TableDefinition, type TenantRow } from './core/table.ts'

export type LinkPurpose = 'verify-email' | 'change-email' | 'reset-password' | 'invitation'

/** A link that was mailed. Its id is the hash of its token. */
export interface Link extends TenantRow {
  purpose: LinkPurpose
  /** SHA-256 of the address that it went to. */
  addressHash: string
  userId?: string
  /** It works only while this is the user's. */
  linkEpoch?: number
  /** The sign-in that asked for it, to go back to. */
  interactionId?: string
  invitationId?: string
  expiresAt: Date
}

export const LINKS: TableDefinition<Link> = {
  collection: 'links',
  fields: {
    purpose: requiredString,
    addressHash: requiredString,
    userId: String,
    linkEpoch: Number,
    interactionId: String,
    invitationId: String,
    expiresAt: requiredDate,
  },
}

export class Links extends Repository<Link> {}
