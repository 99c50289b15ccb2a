import type { Slice } from '../../contracts/jobs.ts'
import { METERS } from '../../contracts/plans.ts'
import type { UsageHour } from '../../data/usage.ts'
import { addSeconds, DAY, earliest, HOUR } from '../../lib/clock.ts'
import type { TenantContext } from '../context.ts'
import { closeHours } from '../usage/ledger.ts'
import { billingOf, RETRY_SECONDS, syncSubscription } from './subscriptions.ts'

const HOURS_PER_SLICE = 24
/** Stripe remembers an identifier for at least a day, and takes no usage that is older than 35 days. */
const IDENTIFIER_MEMORY_SECONDS = 23 * HOUR
const OLDEST_SECONDS = 35 * DAY - HOUR

/** Does what is due between a tenant and Stripe. Whatever fails, or is killed, comes due again by itself. */
export async function settleWithStripe(context: TenantContext): Promise<Slice> {
  const { platform, tenant, store } = context
  if (!platform.billing) return 'done'
  const isDue = tenant.dueAt !== undefined && tenant.dueAt <= context.now()
  if (isDue && tenant.status === 'deleted') await endSubscriptions(context)
  else if (isDue) await syncSubscription(context)
  const hours = await store.usage.unreported(HOURS_PER_SLICE, context.now())
  await reportHours(context, hours)
  return hours.length === HOURS_PER_SLICE ? 'more' : 'done'
}

async function reportHours(context: TenantContext, hours: UsageHour[]): Promise<void> {
  const now = context.now()
  // All are put off first, so that while Stripe is down one failed request stands for them all.
  for (const { id } of hours) await context.store.usage.beginReport(id, now, addSeconds(now, RETRY_SECONDS))
  for (const hour of hours) await reportHour(context, hour)
}

async function reportHour(context: TenantContext, hour: UsageHour): Promise<void> {
  const { platform, tenant, store, trace } = context
  const { payments } = billingOf(platform)
  const now = context.now()
  const mayBeForgotten = addSeconds(hour.firstSentAt ?? now, IDENTIFIER_MEMORY_SECONDS) < now
  for (const meter of METERS) {
    const value = hour.totals?.[meter]
    if (!value || hour.reported?.includes(meter)) continue
    if (addSeconds(hour.createdAt, OLDEST_SECONDS) < now) {
      platform.log.error(
        { tenant: tenant.slug, hour: hour.id, meter, value },
        'Usage is too old for Stripe, and was not billed',
      )
      continue
    }
    const identifier = `${tenant.id}-${hour.id}-${meter}`
    // Only a deleted tenant's last hour ends early.
    const span = {
      from: hour.createdAt,
      until: earliest(addSeconds(hour.createdAt, HOUR), addSeconds(now, 1)),
    }
    const report = { identifier, customer: tenant.stripeCustomerId as string, meter, value, ...span }
    // The key is new for each try, since Stripe answers a key's repeats with its first answer, a 500 too.
    if (!mayBeForgotten || !(await payments.hasCounted(report)))
      await payments.report(report, `${trace.requestId} ${identifier}`)
    await store.usage.noteReported(hour.id, meter)
  }
  await (tenant.status === 'deleted' ? store.usage.remove(hour.id) : store.usage.endReport(hour.id))
}

/** The last usage is sent first, for the final invoice; but nothing about it may keep the subscription running. */
async function endSubscriptions(context: TenantContext): Promise<void> {
  const { platform, store, trace } = context
  const { payments } = billingOf(platform)
  const before = await store.tenant.beginSync(addSeconds(context.now(), RETRY_SECONDS))
  if (!before?.stripeCustomerId) return
  if (!(await payments.isDeleted(before.stripeCustomerId)))
    await payments.expireCheckouts(before.stripeCustomerId, trace.requestId)
  await closeHours(context)
  await reportHours(context, await store.usage.unreported(0)).catch((err) =>
    platform.log.error({ err, tenant: before.slug }, 'Could not report a deleted tenant’s last usage'),
  )
  for (const { id } of await payments.liveSubscriptions(before.stripeCustomerId))
    await payments.cancelNow(id, `${trace.requestId} ${id}`)
  await store.tenant.storeSync(before, before.syncBegun ?? 0, { changed: true })
}
