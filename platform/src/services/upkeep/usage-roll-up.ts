import type { Stopping } from '../../contracts/jobs.ts'
import type { Counted } from '../../data/sweeps.ts'
import type { Installation } from '../across-tenants/installation.ts'
import { contextOf } from '../across-tenants/installation.ts'
import { warnOfQuotas } from '../billing/quotas.ts'
import { ownTrace } from '../context.ts'
import { closeHours, endOfSettledHours } from '../usage/ledger.ts'

const AT_ONCE = 20

/** Closes every tenant's settled hours. Answers which access tokens are now counted. */
export async function rollUpUsage(platform: Installation, stopping?: Stopping): Promise<Counted> {
  const until = endOfSettledHours(platform.clock.now())
  const failed: string[] = []
  for (;;) {
    const behind = await platform.store.sweeps.tenantsWithOpenHours(until, failed, AT_ONCE)
    if (behind.length === 0) return { until, exceptTenants: failed }
    if (stopping?.aborted) return { until: new Date(0), exceptTenants: [] }
    const closing = behind.map(async (tenant) => {
      const context = contextOf(platform, tenant, ownTrace())
      try {
        if (await closeHours(context, until)) await warnOfQuotas(context)
      } catch (error) {
        // One tenant's fault holds up neither the bill nor the pruning of another.
        platform.log.error({ err: error, tenantId: tenant.id }, 'Could not count usage')
        failed.push(tenant.id)
      }
    })
    await Promise.all(closing)
  }
}
