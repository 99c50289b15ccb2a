import { Refusal } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import { MIB } from '../../lib/bounded-cache.ts'
import type { TenantContext } from '../context.ts'

interface Change {
  noun: string
  rows: { storedBytes(): Promise<number> }
  before?: object
  after: object
}

const sizeOf = (row?: object) => (row ? Buffer.byteLength(JSON.stringify(row)) : 0)

/**
 * Every process caches these rows whole, so their size has a limit beside their number. Only growth is refused,
 * which leaves a tenant that is already past it free to read, shrink and delete.
 */
export function withinBudget<Result>(
  { platform, tenant }: TenantContext,
  { noun, rows, before, after }: Change,
  write: () => Promise<Result>,
): Promise<Result> {
  const growth = sizeOf(after) - sizeOf(before)
  if (growth <= 0) return write()
  return platform.locks.hold(`${tenant.id} bytes of ${noun}s`, async () => {
    if ((await rows.storedBytes()) + growth <= LIMITS.configurationBytes) return write()
    const description = `A tenant’s ${noun}s take at most ${LIMITS.configurationBytes / MIB} MiB in all.`
    throw new Refusal('limit_reached', { description })
  })
}
