import { groupBy } from '../lib/collections.ts'
import type { Sequel } from './core/notes.ts'
import { RevocableRepository } from './core/revocable.ts'
import {
  type Filter,
  requiredDate,
  requiredNumber,
  requiredString,
  type TableDefinition,
  type TenantRow,
} from './core/table.ts'

/** An application that a session signed in to, and the `sub` that it was told. */
export interface Participant {
  applicationId: string
  subject: string
}

export interface Session extends TenantRow {
  /** SHA-256 of the secret in the cookie. */
  secretHash: string
  status: 'valid' | 'revoked'
  userId: string
  userGeneration: number
  authTime: Date
  /** How the user authenticated, as `amr` values (RFC 8176). */
  methods: string[]
  /** The browser and its system, and its address when it signed in. */
  device?: string
  ip?: string
  expiresAt: Date
  revokedAt?: Date
  /** Those whose families are gone, and which still get a logout notice. */
  prunedParticipants?: Participant[]
}

export const SESSIONS: TableDefinition<Session> = {
  collection: 'sessions',
  hasOutbox: true,
  fields: {
    secretHash: requiredString,
    status: { ...requiredString, enum: ['valid', 'revoked'] },
    userId: requiredString,
    userGeneration: requiredNumber,
    authTime: requiredDate,
    methods: [String],
    device: String,
    ip: String,
    expiresAt: requiredDate,
    revokedAt: Date,
    prunedParticipants: {
      type: [{ _id: false, applicationId: requiredString, subject: requiredString }],
      default: undefined,
    },
  },
}

export class Sessions extends RevocableRepository<Session> {
  /** Never shortens the session, since JWTs were issued to end no later than it. */
  renew(
    id: string,
    {
      expiresAt,
      ...change
    }: Pick<Session, 'secretHash' | 'authTime' | 'methods' | 'device' | 'ip' | 'expiresAt'>,
    sequel: Sequel,
  ) {
    return this.updateWith(sequel, { id, status: 'valid' }, { $set: change, $max: { expiresAt } })
  }

  validAmong(ids: string[], condition: Filter<Session>): Promise<string[]> {
    return this.idsOf({ ...condition, id: ids, status: 'valid' }, 0)
  }

  async rememberParticipants(families: (Participant & { sessionId?: string })[]): Promise<void> {
    for (const group of groupBy(
      families,
      ({ applicationId, subject }) => `${applicationId} ${subject}`,
    ).values()) {
      const [{ applicationId, subject }] = group as [Participant]
      const id = group.flatMap(({ sessionId }) => sessionId ?? [])
      await this.updateAll({ id }, { $addToSet: { prunedParticipants: { applicationId, subject } } })
    }
  }
}
