import { Refusal } from '../../contracts/errors/refusal.ts'
import { addSeconds, DAY } from '../../lib/clock.ts'
import type { Installation } from '../across-tenants/installation.ts'
import { contextForJob } from '../across-tenants/installation.ts'
import { removeSelfRegistered } from '../applications/client-registration.ts'
import { versionOf } from '../rows/revisions.ts'
import { deleteUser } from '../users/users.ts'

const LATER_REVIEW_SECONDS = 30 * DAY
const UNVERIFIED_SECONDS = 14 * DAY

/** Deletes users who registered and were never verified, and so never signed in to. Answers how many. */
export async function pruneUnverifiedUsers(
  platform: Installation,
  now: Date,
  limit: number,
): Promise<number> {
  let removed = 0
  for (const user of await platform.store.sweeps.unverifiedRegistrations(
    addSeconds(now, -UNVERIFIED_SECONDS),
    limit,
  )) {
    const context = await contextForJob(platform, user.tenantId)
    if (context?.tenant.status !== 'active') continue
    try {
      await deleteUser(context, user.sub, [versionOf(user)])
      removed++
    } catch (error) {
      // It was verified, or deleted, meanwhile.
      if (!(error instanceof Refusal)) throw error
    }
  }
  return removed
}

/** Deletes self-registered clients that have no token on record. A disabled one stays, or it could come back enabled. */
export async function pruneUnusedClients(platform: Installation, now: Date, limit: number) {
  const due = await platform.store.sweeps.applicationsDueForReview(now, limit)
  let removed = 0
  for (const application of due) {
    const { applications, tokens } = platform.store.of(application.tenantId)
    const context = await contextForJob(platform, application.tenantId)
    const isUsed = (await tokens.walk({ applicationId: application.id }, 1)).ids.length > 0
    if (isUsed || application.config.status === 'disabled' || context?.tenant.status !== 'active') {
      await applications.reviewAgainAt(application.id, addSeconds(now, LATER_REVIEW_SECONDS))
      continue
    }
    await removeSelfRegistered(context, application, 'unused')
    removed++
  }
  return { removed, more: due.length === limit }
}
