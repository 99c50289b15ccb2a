import type { Stopping } from '../../contracts/jobs.ts'
import type { Installation } from '../across-tenants/installation.ts'
import { contextOf } from '../across-tenants/installation.ts'
import { warnOfQuotas } from '../billing/quotas.ts'
import { ownTrace } from '../context.ts'
import { closeHours, endOfSettledHours } from '../usage/ledger.ts'

const AT_ONCE = 20

/** Closes every tenant's settled hours. Answers the time before which every access token is now counted. */
export async function rollUpUsage(platform: Installation, stopping?: Stopping): Promise<Date> {
  const until = endOfSettledHours(platform.clock.now())
  const failed: string[] = []
  let counted = until
  for (;;) {
    const behind = await platform.store.sweeps.tenantsWithOpenHours(until, failed, AT_ONCE)
    if (behind.length === 0) return counted
    if (stopping?.aborted) return new Date(0)
    const closing = behind.map(async (tenant) => {
      const context = contextOf(platform, tenant, ownTrace())
      try {
        if (await closeHours(context, until)) await warnOfQuotas(context)
      } catch (error) {
        // One tenant's fault holds up no other's bill, but nothing may be pruned past it.
        platform.log.error({ err: error, tenantId: tenant.id }, 'Could not count usage')
        failed.push(tenant.id)
        counted = new Date(Math.min(counted.getTime(), tenant.usageClosedUntil?.getTime() ?? 0))
      }
    })
    await Promise.all(closing)
  }
}
