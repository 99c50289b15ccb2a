import type { TokenType } from '../contracts/tokens.ts'
import type { Table, TenantRow } from './core/table.ts'
import type { EntityName, Tables } from './tables.ts'

export const EXPIRING_TABLES = ['events', 'interactions', 'deliveries', 'links', 'invitations'] as const
type ExpiringTable = (typeof EXPIRING_TABLES)[number]

/** The access tokens that are in the ledger of usage, and so may be removed. */
export interface Counted {
  until: Date
  exceptTenants: string[]
}

/** Everything that looks across tenants for work. Each query has an index of its own. */
export class Sweeps {
  readonly #tables: Tables

  constructor(tables: Tables) {
    this.#tables = tables
  }

  /** Each tenant once, however much it has due, so that none can hide another. */
  tenantsWithDue(table: 'revocations' | 'events' | 'tenant' | 'usage' | 'imports', now: Date) {
    const rows: Pick<Table<TenantRow & { dueAt?: Date }>, 'groupsAcrossTenants'> = this.#tables[table]
    return rows.groupsAcrossTenants({ dueAt: { $lte: now } }, ['tenantId'])
  }

  /** Release 0.1.0 finishes a revocation without erasing, and its workers may run beside ours during an upgrade. */
  droppedErasures(limit: number) {
    return this.#tables.revocations.acrossTenants({ erasure: { $exists: true }, dueAt: null }, limit)
  }

  lanesWithDueDeliveries(now: Date) {
    return this.#tables.deliveries.groupsAcrossTenants({ dueAt: { $lte: now } }, ['tenantId', 'lane'])
  }

  tenantsWithNotes(table: EntityName, before: Date) {
    const rows: Pick<Table<TenantRow & { 'outbox.at'?: Date }>, 'groupsAcrossTenants'> = this.#tables[table]
    return rows.groupsAcrossTenants({ 'outbox.at': { $lte: before } }, ['tenantId'])
  }

  tenantsWithExpiredRevocations(now: Date) {
    return this.#tables.revocations.groupsAcrossTenants({ expiresAt: { $lte: now } }, ['tenantId'])
  }

  tenantsDueForKeyReview(now: Date, limit: number) {
    return this.#tables.tenant.acrossTenants({ keysReviewAt: { $lte: now } }, limit, { keysReviewAt: 1 })
  }

  tenantsWithOpenHours(until: Date, except: string[], limit: number) {
    return this.#tables.tenant.acrossTenants(
      { usageClosedUntil: { $lt: until }, tenantId: { $nin: except } },
      limit,
    )
  }

  unfinishedSignUps(startedBefore: Date, limit: number) {
    const filter = { status: { $in: ['pending', 'abandoned'] }, createdAt: { $lte: startedBefore } }
    return this.#tables.tenant.acrossTenants(filter, limit)
  }

  unverifiedRegistrations(before: Date, limit: number) {
    return this.#tables.users.acrossTenants({ awaitsVerification: true, createdAt: { $lte: before } }, limit)
  }

  applicationsDueForReview(now: Date, limit: number) {
    return this.#tables.applications.acrossTenants({ reviewAt: { $lte: now } }, limit, { reviewAt: 1 })
  }

  authorizationsDueForReview(now: Date, limit: number) {
    return this.#tables.authorizations.acrossTenants({ reviewAt: { $lte: now } }, limit, { reviewAt: 1 })
  }

  sessionsEndedBefore(end: 'expiresAt' | 'revokedAt', time: Date, limit: number) {
    return this.#tables.sessions.acrossTenants({ [end]: { $lte: time } }, limit)
  }

  /** Only a token that was revoked has `revokedAt`, so a spent one stays until it expires. */
  removeTokensEndedBefore(
    types: readonly TokenType[],
    end: 'expiresAt' | 'revokedAt',
    time: Date,
    counted: Counted,
    limit: number,
  ) {
    const uncounted = {
      type: 'access_token',
      $or: [{ createdAt: { $gte: counted.until } }, { tenantId: { $in: counted.exceptTenants } }],
    }
    return this.#tables.tokens.removeAcrossTenants(
      { type: { $in: types }, [end]: { $lte: time }, $nor: [uncounted] },
      limit,
    )
  }

  removeExpired(table: ExpiringTable, now: Date, limit: number) {
    return this.#tables[table].removeAcrossTenants({ expiresAt: { $lte: now } }, limit)
  }
}
