import type { MemberRole } from '../contracts/levels.ts'
import { UNRESERVED } from './core/notes.ts'
import { Repository } from './core/repository.ts'
import { requiredDate, requiredString, type TableDefinition, type TenantRow } from './core/table.ts'

export interface Invitation extends TenantRow {
  email: string
  role: MemberRole
  /** The account of the member who sent it, unless a client did. */
  invitedBy?: string
  /** The account that is accepting it. The row goes once that is a member. */
  acceptedBy?: string
  expiresAt: Date
}

export const INVITATIONS: TableDefinition<Invitation> = {
  collection: 'invitations',
  hasOutbox: true,
  fields: {
    email: requiredString,
    role: requiredString,
    invitedBy: String,
    acceptedBy: String,
    expiresAt: requiredDate,
  },
}

export class Invitations extends Repository<Invitation> {
  async removeFor(email: string): Promise<void> {
    await this.removeAll({ email })
  }

  async removeSentOrAcceptedBy(account: string): Promise<void> {
    await this.removeAll({ $or: [{ invitedBy: account }, { acceptedBy: account }] })
  }

  /** Answers nothing if it is gone. The same account may accept it again, after an attempt that was cut short. */
  async accept(id: string, acceptedBy: string): Promise<'first' | 'again' | undefined> {
    if (await this.assign({ id, acceptedBy: null, ...UNRESERVED }, { acceptedBy })) return 'first'
    return (await this.get(id))?.acceptedBy === acceptedBy ? 'again' : undefined
  }
}
