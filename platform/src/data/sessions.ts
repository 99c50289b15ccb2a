import { Repository } from './repository.ts'
import {
  requiredDate,
  requiredNumber,
  requiredString,
  type TableDefinition,
  type TenantRow,
} from './table.ts'

export interface Session extends TenantRow {
  /** SHA-256 of the secret in the cookie. */
  secretHash: string
  status: 'valid' | 'revoked'
  userId: string
  userGeneration: number
  authTime: Date
  /** How the user authenticated, as `amr` values (RFC 8176). */
  methods: string[]
  expiresAt: Date
  revokedAt?: Date
}

export const SESSIONS: TableDefinition<Session> = {
  collection: 'sessions',
  fields: {
    secretHash: requiredString,
    status: { ...requiredString, enum: ['valid', 'revoked'] },
    userId: requiredString,
    userGeneration: requiredNumber,
    authTime: requiredDate,
    methods: [String],
    expiresAt: requiredDate,
    revokedAt: Date,
  },
}

export class Sessions extends Repository<Session> {
  /** Never shortens the session, since JWTs were issued to end no later than it. */
  renew(
    id: string,
    { expiresAt, ...change }: Pick<Session, 'secretHash' | 'authTime' | 'methods' | 'expiresAt'>,
  ) {
    return this.update({ id, status: 'valid' }, { $set: change, $max: { expiresAt } })
  }

  async revoke(id: string, revokedAt: Date): Promise<void> {
    await this.update({ id, status: 'valid' }, { $set: { status: 'revoked', revokedAt } })
  }
}
