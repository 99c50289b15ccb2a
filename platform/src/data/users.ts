import { Schema } from 'mongoose'
import type { ClaimValue, UserClaims } from '../contracts/users.ts'
import { searchTermsOf } from '../lib/search-terms.ts'
import { isDuplicateKey } from './core/mongo-errors.ts'
import type { Sequel } from './core/notes.ts'
import type { Page, PageRequest } from './core/paging.ts'
import { RevisedRepository } from './core/revised.ts'
import {
  contractValue,
  type Filter,
  type NewRow,
  optionalStrings,
  type RevisedRow,
  requiredNumber,
  requiredString,
  revisedFields,
  type TableDefinition,
} from './core/table.ts'
import type { Credentials } from './credentials.ts'

export interface User extends RevisedRow, Credentials {
  /** The public id. Other rows refer to `id`, which is never reused. */
  sub: string
  email: string
  emailVerified: boolean
  /** The address that the user asked to change to, until they open its link. */
  pendingEmail?: string
  /** Set while the address is only the word of whoever made the account, who may not own it. */
  selfRegistered?: boolean
  /** Set while an account from the registration page cannot be signed in to. */
  awaitsVerification?: boolean
  status: 'active' | 'disabled'
  passwordHash?: string
  claims: UserClaims
  /** As pairs, since a claim's name may hold dots. */
  customClaims?: [string, ClaimValue][]
  roleIds?: string[]
  /** Raised by revoking, disabling and a new password. */
  generation: number
  /** Raised to void the links that were mailed so far. Absent, it is 0. */
  linkEpoch?: number
  /** Set without a new revision, since signing in is no change to the user. */
  lastSignInAt?: Date
  /** Follows from the address and the names. */
  searchTerms?: string[]
  /** The tenant whose sign-up made this account. Until that tenant is active, the account does not count. */
  awaitsTenantId?: string
}

const { Mixed } = Schema.Types

export const USERS: TableDefinition<User> = {
  collection: 'users',
  hasOutbox: true,
  fields: {
    sub: requiredString,
    email: requiredString,
    emailVerified: { type: Boolean, required: true },
    pendingEmail: String,
    selfRegistered: Boolean,
    awaitsVerification: Boolean,
    status: { ...requiredString, enum: ['active', 'disabled'] },
    passwordHash: String,
    claims: contractValue,
    customClaims: Mixed,
    roleIds: optionalStrings,
    totp: Mixed,
    recoveryCodes: Mixed,
    passkeys: Mixed,
    passkeyHandle: String,
    identities: Mixed,
    generation: requiredNumber,
    linkEpoch: Number,
    lastSignInAt: Date,
    searchTerms: optionalStrings,
    awaitsTenantId: String,
    ...revisedFields,
  },
}

export function searchTermsOfUser({ email, claims }: Pick<User, 'email' | 'claims'>): string[] {
  const { name, givenName, familyName, preferredUsername } = claims
  const afterHyphens = [name, givenName, familyName].join(' ').split('-').slice(1)
  return searchTermsOf(
    email,
    email.split('@')[1],
    name,
    givenName,
    familyName,
    preferredUsername,
    ...afterHyphens,
  )
}

const FEW_MATCHES = 200
const BY_TERMS = { hint: { tenantId: 1, searchTerms: 1 } }

const startingWith = (term: string) => new RegExp(`^${term.replace(/[^\p{L}\p{N}]/gu, '\\$&')}`)

export class Users extends RevisedRepository<User> {
  bySub(sub: string): Promise<User | undefined> {
    return this.findOne({ sub })
  }

  byEmail(email: string): Promise<User | undefined> {
    return this.findOne({ email })
  }

  byPasskeyHandle(passkeyHandle: string): Promise<User | undefined> {
    return this.findOne({ passkeyHandle })
  }

  byIdentity(key: string): Promise<User | undefined> {
    return this.findOne({ 'identities.key': key } as Filter<User>)
  }

  /** Each word of `text` has to begin a word of the user's names, their address or its domain. */
  async search(text: string | undefined, filter: Filter<User>, request: PageRequest): Promise<Page<User>> {
    const terms = searchTermsOf(text).map((term) => ({ searchTerms: startingWith(term) }))
    if (terms.length === 0) return this.page(filter, request)
    // The index serves one word. The planner would take any, and read every user for a common one.
    const few = await Promise.all(terms.map((term) => this.idsOf(term, FEW_MATCHES + 1, BY_TERMS)))
    const id = few.filter((ids) => ids.length <= FEW_MATCHES).sort((a, b) => a.length - b.length)[0]
    return this.page({ ...filter, id, $and: terms }, request)
  }

  /** The users who have one of the addresses or subs, with no other fields. */
  async holding(emails: string[], subs: string[]): Promise<Pick<User, 'id' | 'email' | 'sub'>[]> {
    const among = (filter: Filter<User>) =>
      this.find(filter, 0, undefined, { projection: { email: 1, sub: 1 } })
    return (await Promise.all([among({ email: { $in: emails } }), among({ sub: { $in: subs } })])).flat()
  }

  bySubs(subs: string[]): Promise<Pick<User, 'email' | 'sub'>[]> {
    return this.find({ sub: { $in: subs } }, 0, undefined, { projection: { email: 1, sub: 1 } })
  }

  /** Another hash of the same password, which so changes nothing about the user. Answers whether it was stored. */
  rehash({ id, passwordHash }: User, better: string): Promise<boolean> {
    return this.#changed(id, { passwordHash }, { $set: { passwordHash: better } })
  }

  override append(row: NewRow<User>): Promise<boolean> {
    return super.append({ ...row, searchTerms: searchTermsOfUser(row) })
  }

  override insert(row: NewRow<User>, sequel?: Sequel): Promise<User | undefined> {
    return super.insert({ ...row, searchTerms: searchTermsOfUser(row) }, sequel)
  }

  protected override completed(read: User, change: Partial<User>): Partial<User> {
    return { ...change, searchTerms: searchTermsOfUser({ ...read, ...change }) }
  }

  /** Losing an address or an identity to another user counts as losing a race: the caller reads again and sees why. */
  override async revise(read: User, change: Partial<User>, now: Date, sequel?: Sequel) {
    try {
      return await super.revise(read, change, now, sequel)
    } catch (error) {
      if (isDuplicateKey(error)) return undefined
      throw error
    }
  }

  /** Of any number of callers with one code, one is answered `true`. So it is with the next. */
  spendTotpStep(id: string, totpId: string, step: number, now: Date): Promise<boolean> {
    const unspent = { 'totp.id': totpId, 'totp.lastStep': { $lt: step } }
    return this.#changed(id, unspent, { $set: { 'totp.lastStep': step, 'totp.lastUsedAt': now } })
  }

  spendRecoveryCode(id: string, hash: string, now: Date): Promise<boolean> {
    const code = { 'recoveryCodes.hashes': hash }
    return this.#changed(id, code, { $pull: code, $set: { 'recoveryCodes.lastUsedAt': now } })
  }

  /** Answers whether the user still has it. */
  usePasskey(id: string, passkeyId: string, counter: number, now: Date): Promise<boolean> {
    const used = { $max: { 'passkeys.$.counter': counter }, $set: { 'passkeys.$.lastUsedAt': now } }
    return this.#changed(id, { 'passkeys.id': passkeyId }, used)
  }

  async noteSignIn(id: string, lastSignInAt: Date): Promise<void> {
    await this.update({ id }, { $max: { lastSignInAt } })
  }

  async offerPasskeyHandle(id: string, passkeyHandle: string): Promise<void> {
    await this.update({ id, passkeyHandle: { $exists: false } }, { $set: { passkeyHandle } })
  }

  async stopAwaitingTenant(id: string): Promise<void> {
    await this.update({ id }, { $unset: { awaitsTenantId: true } })
  }

  async removeAwaiting(tenantId: string): Promise<void> {
    await this.removeAll({ awaitsTenantId: tenantId })
  }

  async #changed(id: string, condition: object, update: Record<`$${string}`, object>): Promise<boolean> {
    return (await this.update({ id, ...condition }, update)) !== undefined
  }
}
