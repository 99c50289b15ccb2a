import { Schema } from 'mongoose'
import { MANAGEMENT_SCOPES } from '../contracts/levels.ts'
import { TOKEN_STATUSES, TOKEN_TYPES, type TokenStatus, type TokenType } from '../contracts/tokens.ts'
import { RevocableRepository } from './core/revocable.ts'
import {
  type Filter,
  optionalStrings,
  requiredDate,
  requiredNumber,
  requiredString,
  type TableDefinition,
  type TenantRow,
} from './core/table.ts'

/** Everything above a token, its tenant aside. The token counts only while all of it stands. */
export interface Lineage {
  applicationId: string
  applicationGeneration: number
  userId?: string
  userGeneration?: number
  /** The family. */
  authorizationId?: string
  consentId?: string
  /** Absent with `offline_access`. */
  sessionId?: string
  /** The tokens that it was exchanged from, the first one first. */
  sources?: { id: string; clientId: string; applicationId: string; applicationGeneration: number }[]
}

/** The id of an opaque token is the hash of its value; that of a JWT is its `jti`. */
export interface Token extends TenantRow, Lineage {
  type: TokenType
  status: TokenStatus
  clientId: string
  subject: string
  scopes: string[]
  audience?: string[]
  parentId?: string
  expiresAt: Date
  redeemedAt?: Date
  /** The id of the request that spent it. */
  redeemedBy?: string
  revokedAt?: Date
  // What a code carries over from its authorization request.
  redirectUri?: string
  codeChallenge?: string
  nonce?: string
  /** The thumbprint of the DPoP key that it is bound to. */
  jkt?: string
  // What a device code has while it waits. `interval` is in seconds.
  resources?: string[]
  interval?: number
  polledAt?: Date
}

export const TOKENS: TableDefinition<Token> = {
  collection: 'tokens',
  fields: {
    type: { ...requiredString, enum: TOKEN_TYPES },
    status: { ...requiredString, enum: TOKEN_STATUSES },
    applicationId: requiredString,
    applicationGeneration: requiredNumber,
    userId: String,
    userGeneration: Number,
    authorizationId: String,
    consentId: String,
    sessionId: String,
    clientId: requiredString,
    subject: requiredString,
    scopes: [String],
    audience: optionalStrings,
    parentId: String,
    expiresAt: requiredDate,
    redeemedAt: Date,
    redeemedBy: String,
    revokedAt: Date,
    redirectUri: String,
    codeChallenge: String,
    nonce: String,
    sources: Schema.Types.Mixed,
    jkt: String,
    resources: optionalStrings,
    interval: Number,
    polledAt: Date,
  },
}

/** The access tokens of one hour, for a user or else for an application alone. */
interface TokenUsage {
  hour: Date
  userId?: string
  applicationId?: string
  count: number
}

export class Tokens extends RevocableRepository<Token> {
  /** Of any number of callers, on any instances, one is answered `true`. */
  spend(id: string, redeemedAt: Date, redeemedBy: string): Promise<boolean> {
    return this.setOnce(id, { status: 'valid' }, { status: 'redeemed', redeemedAt, redeemedBy })
  }

  /** Answers whether the device's last poll was by `allowedBy`. If not, its interval grows by five seconds (RFC 8628 §3.5). */
  async poll(id: string, polledAt: Date, allowedBy: Date): Promise<boolean> {
    if (await this.assign({ id, polledAt: { $not: { $gt: allowedBy } } }, { polledAt })) return true
    await this.assign({ id }, { polledAt }, { $inc: { interval: 5 } })
    return false
  }

  async answerDevice(id: string, answer: Partial<Token>): Promise<void> {
    await this.assign({ id, status: 'inactive' }, answer)
  }

  /** Those of the families that still have a token. */
  familiesInUse(ids: string[]): Promise<string[]> {
    return this.distinct('authorizationId', { authorizationId: { $in: ids } })
  }

  /** Oldest first. Tokens for the management API are not usage. */
  usage(filter: Filter<Token>): AsyncIterable<TokenUsage> {
    const hour = { $subtract: ['$createdAt', { $mod: [{ $toLong: '$createdAt' }, 3_600_000] }] }
    const applicationId = { $cond: ['$userId', '$$REMOVE', '$applicationId'] }
    return this.aggregate(filter, [
      // As an expression, so that the planner does not take the index on types, which spans tenants.
      { $match: { $expr: { $in: ['$type', ['access_token']] }, scopes: { $nin: MANAGEMENT_SCOPES } } },
      { $group: { _id: { hour, userId: '$userId', applicationId }, count: { $sum: 1 } } },
      { $replaceWith: { $mergeObjects: ['$_id', { count: '$count' }] } },
      { $sort: { hour: 1 } },
    ])
  }
}
