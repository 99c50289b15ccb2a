import type { Meter } from '../../contracts/plans.ts'
import type { UsageHour } from '../../data/usage.ts'
import { addSeconds, HOUR, MINUTE, startOfHour } from '../../lib/clock.ts'
import type { TenantContext } from '../context.ts'

// Usage is counted from the tokens in MongoDB, so issuing one costs nothing more. Every step here is
// safe to repeat, and to run twice at once.

/** How long after its hour a token that was under way, or came from a clock that is behind, may still be stored. */
const SETTLING_SECONDS = 5 * MINUTE
const BATCH = 500

export const endOfSettledHours = (now: Date) => startOfHour(addSeconds(now, -SETTLING_SECONDS))

export function machineTokensOf({ totals, tokensByApplication = {} }: UsageHour): number {
  return totals?.machineTokens ?? Object.values(tokensByApplication).reduce((sum, count) => sum + count, 0)
}

/** Enters the access tokens of the hours that are not closed. `held` narrows that to those of a user or an application. */
export async function countOpenHours(
  { store, tenant }: TenantContext,
  held: object = {},
  until?: Date,
): Promise<void> {
  if (!tenant.usageClosedUntil) return
  const filter = { ...held, createdAt: { $gte: tenant.usageClosedUntil, ...(until && { $lt: until }) } }
  const hours = new Map<number, Record<string, number>>()
  let noting: Promise<void>[] = []
  for await (const { hour, userId, applicationId, count } of store.tokens.usage(filter)) {
    const counts = hours.get(hour.getTime()) ?? {}
    hours.set(hour.getTime(), counts)
    if (userId) noting.push(store.activeUsers.note(userId, hour))
    else counts[applicationId as string] = count
    // Awaited below. Until then, a failure must not count as unhandled.
    noting.at(-1)?.catch(() => undefined)
    if (noting.length < BATCH) continue
    await Promise.all(noting)
    noting = []
  }
  await Promise.all(noting)
  for (const [hour, counts] of hours) await store.usage.raise(new Date(hour), counts)
}

/** Fixes the totals of the hours before `until`, and answers whether they had any. Without it, of all: the tenant is deleted. */
export async function closeHours(context: TenantContext, until?: Date): Promise<boolean> {
  const { store, tenant, platform } = context
  if (!tenant.usageClosedUntil) return false
  await countOpenHours(context, {}, until)
  const hours = await store.usage.between(tenant.usageClosedUntil, until ?? addSeconds(context.now(), HOUR))
  for (const hour of hours) {
    const activeUsers = await store.activeUsers.countBetween(hour.createdAt, addSeconds(hour.createdAt, HOUR))
    const totals: Record<Meter, number> = { activeUsers, machineTokens: machineTokensOf(hour) }
    // Every customer's, since we may not have heard of their subscription yet. Stripe bills only what one covers.
    const isDue = platform.billing && tenant.stripeCustomerId && activeUsers + totals.machineTokens > 0
    await store.usage.close(hour.id, totals, isDue ? context.now() : undefined)
  }
  await store.tenant.usageClosed(until)
  return hours.length > 0
}
