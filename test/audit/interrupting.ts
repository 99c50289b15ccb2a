import { contextForJob } from '@grantline/platform/services/across-tenants/installation'
import { continueCascades } from '@grantline/platform/services/cascades/cascade'
import { settleOutboxes } from '@grantline/platform/services/upkeep/outboxes'
import { expect, vi } from 'vitest'
import { interceptWrites, lost } from '../storage/interruptions.ts'
import { tenantIdOf } from '../support/workers.ts'

/** Does what the workers would, until nothing is left. */
export async function recover(tenant) {
  const context = await contextForJob(tenant.grantline.platform, await tenantIdOf(tenant))
  for (const work of [settleOutboxes, continueCascades]) while ((await work(context)) === 'more');
}

async function eventIdsOf(tenant) {
  const filter = { tenantId: await tenantIdOf(tenant), type: { $ne: 'request.refused' } }
  const events = await tenant.grantline.db.collection('events').find(filter).project({ type: 1 }).toArray()
  return new Map(events.map(({ _id, type }) => [_id, type]))
}

/** Answers the action's result, and the sorted types of the events that are there once the workers have caught up. */
export async function eventsOf(tenant, action) {
  const before = await eventIdsOf(tenant)
  const result = await action().finally(() => vi.restoreAllMocks())
  await recover(tenant)
  const added = [...(await eventIdsOf(tenant))].filter(([id]) => !before.has(id))
  return { result, types: added.map(([, type]) => type).sort() }
}

/**
 * Runs a change once whole, and then once for each of its writes, with that one made but never acknowledged and all
 * later ones lost, as if the process had died. `prepare` answers `{ act }`, and whatever `check` needs.
 */
export async function dyingAtEachWrite(tenant, prepare, check) {
  let count
  const first = await prepare()
  const whole = await eventsOf(tenant, () => {
    count = interceptWrites((_number, write) => write())
    return first.act()
  })
  expect(whole.result.status, whole.result.text).toBeLessThan(400)
  await check(first, whole.types, whole.types)
  for (let last = 1, writes = count(); last <= writes; last++) {
    const attempt = await prepare()
    const { types } = await eventsOf(tenant, () => {
      interceptWrites((number, write) =>
        number < last ? write() : number === last ? write().then(lost) : lost(),
      )
      return attempt.act()
    })
    await check(attempt, types, whole.types, `dying at write ${last} of ${writes}`)
  }
}
