import { Refusal } from '../../contracts/errors/refusal.ts'
import { isSettled } from '../../data/core/config-changes.ts'
import type { Sequel } from '../../data/core/notes.ts'
import type { Repository } from '../../data/core/repository.ts'
import type { NewRow, TenantRow } from '../../data/core/table.ts'
import type { TenantStore } from '../../data/tenant-store.ts'
import { MIB } from '../../lib/bounded-cache.ts'
import { RevisionCache } from '../../lib/revision-cache.ts'
import { quote } from '../../lib/text.ts'
import { type Platform, perPlatform, type TenantContext } from '../context.ts'

// What scopes, roles, providers, keys and webhooks have in common: a tenant has few, and they are cached whole.

/** How long instances may disagree about a change whose writer has died. */
const UNSETTLED_MS = 5000

/** Makes a reader whose result is kept until the tenant's configuration changes. */
export function cachedConfiguration<Value>(
  load: (store: TenantStore, platform: Platform) => Promise<Value>,
  weigh?: (value: Value) => number,
) {
  const caches = perPlatform(() => new RevisionCache<Value>(64 * MIB, { weigh }))
  return ({ platform, tenant, store }: TenantContext) =>
    caches(platform).get(
      tenant.id,
      tenant.configRevision,
      () => load(store, platform),
      isSettled(tenant) ? undefined : UNSETTLED_MS,
    )
}

/** Under a lock, so that a burst cannot pass the limit by more than one for each other instance. */
export function insertWithinLimit<Row extends TenantRow>(
  context: TenantContext,
  { rows, noun, limit }: { rows: Repository<Row>; noun: string; limit: number },
  row: NewRow<Row> & { name?: string },
  event: Sequel,
): Promise<Row> {
  return context.platform.locks.hold(`${context.tenant.id} ${noun}s`, async () => {
    if ((await rows.count()) >= limit)
      throw new Refusal('limit_reached', { description: `A tenant has at most ${limit} ${noun}s.` })
    const inserted = await rows.insert(row, event)
    if (inserted) return inserted
    const description = `The ${noun}${row.name ? ` ${quote(row.name)}` : ''} already exists.`
    throw new Refusal('already_exists', { description })
  })
}
