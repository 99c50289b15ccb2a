import { contextOf, ownTrace, type Platform, type TenantContext } from '../context.ts'

/** Asks for a job wherever MongoDB has work that is due: retries, and whatever lost its job. */
export async function requestDueWork({ store, jobs, clock, billing }: Platform): Promise<void> {
  const now = clock.now()
  for await (const payload of store.sweeps.tenantsWithDue('revocations', now))
    await jobs.request('cascade', payload)
  for await (const payload of store.sweeps.tenantsWithDue('events', now))
    await jobs.request('fan-out', payload)
  for await (const { tenantId, lane } of store.sweeps.lanesWithDueDeliveries(now))
    await jobs.request('deliver', { tenantId, lane })
  for await (const payload of store.sweeps.tenantsWithDue('imports', now))
    await jobs.request('import', payload)
  for (const table of billing ? (['tenants', 'usage'] as const) : [])
    for await (const payload of store.sweeps.tenantsWithDue(table, now)) await jobs.request('bill', payload)
}

/** A job's tenant, in whatever status: a deleted one still has work to finish. */
export async function contextForJob(
  platform: Platform,
  tenantId: string,
): Promise<TenantContext | undefined> {
  const tenant = await platform.store.of(tenantId).tenant.read()
  return tenant && contextOf(platform, tenant, ownTrace())
}
