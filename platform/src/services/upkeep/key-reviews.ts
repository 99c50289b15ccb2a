import type { Stopping } from '../../contracts/jobs.ts'
import type { SigningKey } from '../../data/keys.ts'
import { addSeconds, DAY, earliest, HOUR } from '../../lib/clock.ts'
import type { Installation } from '../across-tenants/installation.ts'
import { contextOf } from '../across-tenants/installation.ts'
import { ownTrace, type TenantContext } from '../context.ts'
import { withEvent } from '../events/events.ts'
import { withKeyRing } from '../keys/keys.ts'
import { addSuccessors } from '../keys/rotation.ts'
import { lifetimesOf, settingsOf } from '../tenants/tenants.ts'

/** Nobody is waiting for a scheduled key, so even verifiers that refetch only daily get to see it first. */
const SCHEDULED_NOTICE = DAY + HOUR

const LONGEST_BETWEEN_REVIEWS = 30 * DAY

/** Rotates the keys that are due, in every tenant. One tenant's failure does not stop the others. */
export async function rotateDueKeys(platform: Installation, stopping?: Stopping): Promise<void> {
  while (!stopping?.aborted) {
    const tenants = await platform.store.sweeps.tenantsDueForKeyReview(platform.clock.now(), 10)
    if (tenants.length === 0) return
    for (const tenant of tenants) {
      const context = contextOf(platform, tenant, ownTrace())
      const next = await reviewKeys(context).catch((error) => {
        platform.log.error({ err: error, tenant: tenant.slug }, 'Could not rotate keys')
        return addSeconds(context.now(), HOUR)
      })
      await context.store.tenant.reviewKeysAt(tenant, next)
    }
  }
}

/** Answers when to look again. */
function reviewKeys(context: TenantContext): Promise<Date> {
  return withKeyRing(context, async (ring) => {
    const now = context.now()
    // An ID token serves as a logout hint for as long as its session can last.
    const forgettable = addSeconds(now, -lifetimesOf(context.tenant).browserSession)
    for (const { kid, publishedUntil } of ring.describe(now)) {
      if (publishedUntil && publishedUntil <= forgettable) await context.store.keys.removeByKid(kid)
    }
    const latest = addSeconds(now, LONGEST_BETWEEN_REVIEWS)
    const period = settingsOf(context.tenant).keyRotationDays * DAY
    if (period === 0) return latest

    const dueAt = (key: SigningKey) => addSeconds(key.createdAt, period)
    const due = ring.newestOfEach().filter((key) => dueAt(key) <= now)
    const data = { reason: 'schedule', activateAfter: SCHEDULED_NOTICE }
    await addSuccessors(context, due, SCHEDULED_NOTICE, await withEvent(context, 'key.rotated', { data }))
    return earliest(
      latest,
      ...ring.newestOfEach().map((key) => (due.includes(key) ? addSeconds(now, period) : dueAt(key))),
    )
  })
}
