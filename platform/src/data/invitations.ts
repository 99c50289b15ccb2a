import type { MemberRole } from '../contracts/levels.ts'
import { Repository } from './core/repository.ts'
import { requiredDate, requiredString, type TableDefinition, type TenantRow } from './core/table.ts'

export interface Invitation extends TenantRow {
  email: string
  role: MemberRole
  /** The account of the member who sent it, unless a client did. */
  invitedBy?: string
  expiresAt: Date
}

export const INVITATIONS: TableDefinition<Invitation> = {
  collection: 'invitations',
  fields: { email: requiredString, role: requiredString, invitedBy: String, expiresAt: requiredDate },
}

export class Invitations extends Repository<Invitation> {
  async removeFor(email: string): Promise<void> {
    await this.removeAll({ email })
  }

  async removeSentBy(invitedBy: string): Promise<void> {
    await this.removeAll({ invitedBy })
  }
}
