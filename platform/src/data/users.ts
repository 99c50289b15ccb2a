import type { UserClaims } from '../contracts/users.ts'
import { isDuplicateKey } from './mongo-errors.ts'
import { RevisedRepository } from './repository.ts'
import {
  contractValue,
  type RevisedRow,
  requiredNumber,
  requiredString,
  revisedFields,
  type TableDefinition,
} from './table.ts'

export interface User extends RevisedRow {
  /** The public id. Other rows refer to `id`, which is never reused. */
  sub: string
  email: string
  emailVerified: boolean
  status: 'active' | 'disabled'
  passwordHash?: string
  claims: UserClaims
  /** Raised by revoking, disabling and a new password. */
  generation: number
  /** The tenant whose sign-up made this account. Until that tenant is active, the account does not count. */
  awaitsTenantId?: string
}

export const USERS: TableDefinition<User> = {
  collection: 'users',
  fields: {
    sub: requiredString,
    email: requiredString,
    emailVerified: { type: Boolean, required: true },
    status: { ...requiredString, enum: ['active', 'disabled'] },
    passwordHash: String,
    claims: contractValue,
    generation: requiredNumber,
    awaitsTenantId: String,
    ...revisedFields,
  },
}

export class Users extends RevisedRepository<User> {
  bySub(sub: string): Promise<User | undefined> {
    return this.findOne({ sub })
  }

  byEmail(email: string): Promise<User | undefined> {
    return this.findOne({ email })
  }

  /** Losing the address to another user counts as losing a race: the caller reads again and sees why. */
  override async revise(read: User, change: Partial<User>, now: Date): Promise<User | undefined> {
    try {
      return await super.revise(read, change, now)
    } catch (error) {
      if (isDuplicateKey(error)) return undefined
      throw error
    }
  }

  async raiseGeneration(id: string, generation: number): Promise<void> {
    await this.update({ id }, { $max: { generation } })
  }

  async stopAwaitingTenant(id: string): Promise<void> {
    await this.update({ id }, { $unset: { awaitsTenantId: true } })
  }

  async removeAwaiting(tenantId: string): Promise<void> {
    await this.removeAll({ awaitsTenantId: tenantId })
  }
}
