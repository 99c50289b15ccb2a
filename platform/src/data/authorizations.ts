import { AUTHORIZATION_STATUSES, AUTHORIZATION_TYPES } from '../contracts/authorizations.ts'
import { isDuplicateKey } from './mongo-errors.ts'
import { Repository } from './repository.ts'
import { keyOf, optionalStrings, requiredString, type TableDefinition, type TenantRow } from './table.ts'

interface Common extends TenantRow {
  status: (typeof AUTHORIZATION_STATUSES)[number]
  applicationId: string
  clientId: string
  userId: string
  subject: string
  scopes: string[]
  revokedAt?: Date
}

/** What a user allows an application. At most one is valid for each pair. */
export interface Consent extends Common {
  type: 'permanent'
}

/** The tokens of one sign-in to one application. */
export interface Family extends Common {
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
type AuthorizationRow = Common &
  Partial<Omit<Family, keyof Common | 'type'>> & { type: Authorization['type'] }

export const AUTHORIZATIONS: TableDefinition<AuthorizationRow> = {
  collection: 'authorizations',
  fields: {
    type: { ...requiredString, enum: AUTHORIZATION_TYPES },
    status: { ...requiredString, enum: AUTHORIZATION_STATUSES },
    applicationId: requiredString,
    clientId: requiredString,
    userId: requiredString,
    subject: requiredString,
    scopes: [String],
    revokedAt: Date,
    applicationGeneration: Number,
    userGeneration: Number,
    consentId: String,
    sessionId: String,
    authTime: Date,
    methods: optionalStrings,
    resources: optionalStrings,
  },
}

export class Authorizations extends Repository<AuthorizationRow> {
  override get(id: string) {
    return super.get(id) as Promise<Authorization | undefined>
  }

  consentOf(userId: string, applicationId: string) {
    return this.findOne({ userId, applicationId, type: 'permanent', status: 'valid' }) as Promise<
      Consent | undefined
    >
  }

  /** Adds the scopes to the pair's valid consent, which is made from `fresh` if there is none. */
  async widenConsent(fresh: Omit<Consent, 'tenantId' | 'type' | 'status'>): Promise<Consent> {
    const { id, userId, applicationId, scopes, ...rest } = fresh
    try {
      return (await this.update(
        { userId, applicationId, type: 'permanent', status: 'valid' },
        {
          $addToSet: { scopes: { $each: scopes } },
          $setOnInsert: { _id: keyOf(this.tenantId, id), ...rest },
        },
        true,
      )) as Consent
    } catch (error) {
      if (isDuplicateKey(error)) return this.widenConsent(fresh)
      throw error
    }
  }

  async revoke(id: string, revokedAt: Date): Promise<void> {
    await this.update({ id, status: 'valid' }, { $set: { status: 'revoked', revokedAt } })
  }
}
