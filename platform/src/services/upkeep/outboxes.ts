import type { Slice } from '../../contracts/jobs.ts'
import { WITH_OUTBOX } from '../../data/tables.ts'
import { addSeconds } from '../../lib/clock.ts'
import type { Installation } from '../across-tenants/installation.ts'
import type { TenantContext } from '../context.ts'

/** Left to the request that wrote the note. Taking over sooner would do no harm, only work twice. */
const REQUEST_SECONDS = 3

/** Asks for a job for each tenant that has work noted in a row, by a request that did not finish it. */
export async function requestSettling({ store, jobs, clock }: Installation): Promise<void> {
  const before = addSeconds(clock.now(), -REQUEST_SECONDS)
  for (const table of WITH_OUTBOX)
    for await (const payload of store.sweeps.tenantsWithNotes(table, before))
      await jobs.request('settle', payload)
}

/** One table's fault does not keep the others' events back. */
export async function settleOutboxes({ store }: TenantContext): Promise<Slice> {
  const settled = await Promise.allSettled(WITH_OUTBOX.map((table) => store[table].outbox.settleSome()))
  for (const one of settled) if (one.status === 'rejected') throw one.reason
  return settled.some((one) => one.status === 'fulfilled' && one.value) ? 'more' : 'done'
}
