import { Repository } from './repository.ts'
import type { Filter, TenantRow } from './table.ts'

interface RevocableRow extends TenantRow {
  status: string
  revokedAt?: Date
}

/** Rows that go from `valid`, or `inactive`, to `revoked`. Any other status, such as `redeemed`, stays as it is. */
export class RevocableRepository<Row extends RevocableRow> extends Repository<Row> {
  revoke(id: string, revokedAt: Date): Promise<void> {
    return this.revokeAmong([id], {}, revokedAt)
  }

  /**
   * For a row that was read as revoked already, which may be the work of a request that failed, and that a
   * failover would undo. Like any write, one that changes nothing waits until a majority has all before it.
   */
  confirmRevoked(id: string, now: Date): Promise<void> {
    return this.revoke(id, now)
  }

  async revokeAmong(ids: string[], condition: Filter<Row>, revokedAt: Date): Promise<void> {
    if (ids.length === 0) return
    await this.updateAll(
      { ...condition, id: ids, status: { $in: ['valid', 'inactive'] } },
      { $set: { status: 'revoked', revokedAt }, ...this.alsoOnRevoking(revokedAt) },
    )
  }

  protected alsoOnRevoking(_revokedAt: Date): object {
    return {}
  }
}
