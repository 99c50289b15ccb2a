import type { Installation } from '../across-tenants/installation.ts'
import { jobOfLane } from '../deliveries/lanes.ts'

/** Asks for a job wherever MongoDB has work that is due: retries, and whatever lost its job. */
export async function requestDueWork({ store, jobs, clock, billing }: Installation): Promise<void> {
  const now = clock.now()
  for (const { tenantId, id } of await store.sweeps.droppedErasures(100))
    await store.of(tenantId).revocations.postpone(id, now)
  for await (const payload of store.sweeps.tenantsWithDue('revocations', now))
    await jobs.request('cascade', payload)
  for await (const payload of store.sweeps.tenantsWithDue('events', now))
    await jobs.request('fan-out', payload)
  for await (const { tenantId, lane } of store.sweeps.lanesWithDueDeliveries(now))
    await jobs.request(jobOfLane(lane), { tenantId, lane })
  for await (const payload of store.sweeps.tenantsWithDue('imports', now))
    await jobs.request('import', payload)
  for (const table of billing ? (['tenant', 'usage'] as const) : [])
    for await (const payload of store.sweeps.tenantsWithDue(table, now)) await jobs.request('bill', payload)
}
