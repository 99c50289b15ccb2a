import { AUTHORIZATION_STATUSES, AUTHORIZATION_TYPES } from '../contracts/authorizations.ts'
import { addSeconds, DAY } from '../lib/clock.ts'
import type { Sequel } from './core/notes.ts'
import { RevocableRepository } from './core/revocable.ts'
import {
  type NewRow,
  optionalStrings,
  requiredString,
  type TableDefinition,
  type TenantRow,
} from './core/table.ts'
import type { Participant } from './sessions.ts'

export interface AuthorizationFields extends TenantRow {
  status: (typeof AUTHORIZATION_STATUSES)[number]
  applicationId: string
  clientId: string
  userId: string
  subject: string
  scopes: string[]
  revokedAt?: Date
  /** When pruning looks at it next. A valid consent has none, and so stays. */
  reviewAt?: Date
}

/** What a user allows an application. At most one is valid for each pair. */
export interface Consent extends AuthorizationFields {
  type: 'permanent'
}

/** The tokens of one sign-in to one application. */
export interface Family extends AuthorizationFields {
  type: 'ad-hoc'
  applicationGeneration: number
  userGeneration: number
  consentId: string
  sessionId: string
  authTime: Date
  methods: string[]
  /** The resources that the authorization request narrowed its tokens to. */
  resources?: string[]
}

export type Authorization = Consent | Family
export type AuthorizationRow = AuthorizationFields &
  Partial<Omit<Family, keyof AuthorizationFields | 'type'>> & { type: Authorization['type'] }

export const AUTHORIZATIONS: TableDefinition<AuthorizationRow> = {
  collection: 'authorizations',
  hasOutbox: true,
  fields: {
    type: { ...requiredString, enum: AUTHORIZATION_TYPES },
    status: { ...requiredString, enum: AUTHORIZATION_STATUSES },
    applicationId: requiredString,
    clientId: requiredString,
    userId: requiredString,
    subject: requiredString,
    scopes: [String],
    revokedAt: Date,
    reviewAt: Date,
    applicationGeneration: Number,
    userGeneration: Number,
    consentId: String,
    sessionId: String,
    authTime: Date,
    methods: optionalStrings,
    resources: optionalStrings,
  },
}

export class Authorizations extends RevocableRepository<AuthorizationRow> {
  override get(id: string) {
    return super.get(id) as Promise<Authorization | undefined>
  }

  /** Stores a family. */
  override append(family: NewRow<Family>): Promise<boolean> {
    return super.append({ ...family, reviewAt: addSeconds(family.createdAt, DAY) })
  }

  consentOf(userId: string, applicationId: string) {
    return this.findOne({ userId, applicationId, type: 'permanent', status: 'valid' }) as Promise<
      Consent | undefined
    >
  }

  consentsOf(userId: string) {
    return this.find({ userId, type: 'permanent', status: 'valid' }, 0) as Promise<Consent[]>
  }

  /** Answers nothing if it has been revoked meanwhile. */
  widenConsent(id: string, scopes: string[], sequel: Sequel) {
    return this.updateWith(sequel, { id, status: 'valid' }, { $addToSet: { scopes: { $each: scopes } } })
  }

  protected override alsoOnRevoking(revokedAt: Date): object {
    return { $min: { reviewAt: addSeconds(revokedAt, DAY) } }
  }

  async participantsOf(sessionId: string): Promise<Participant[]> {
    const [applicationIds, any] = await Promise.all([
      this.distinct('applicationId', { sessionId }),
      this.findOne({ sessionId }),
    ])
    return any ? applicationIds.map((applicationId) => ({ applicationId, subject: any.subject })) : []
  }

  /** Those of the consents that still have a family. */
  consentsInUse(ids: string[]): Promise<string[]> {
    return this.distinct('consentId', { consentId: { $in: ids } })
  }

  async reviewAgainAt(ids: string[], reviewAt: Date): Promise<void> {
    await this.updateAll({ id: ids }, { $set: { reviewAt } })
  }
}
