import { isDeepStrictEqual } from 'node:util'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Subscription } from '../../data/tenants.ts'
import type { LiveSubscription } from '../../gateways/stripe/payments.ts'
import { addSeconds, DAY, MINUTE } from '../../lib/clock.ts'
import { withoutUnset } from '../../lib/objects.ts'
import type { Platform, TenantContext } from '../context.ts'
import { notifyOwners } from '../deliveries/mail.ts'
import { withEvent } from '../events/events.ts'
import { isPaidUp } from '../usage/plans.ts'

const GRACE_SECONDS = 7 * DAY
export const RETRY_SECONDS = 2 * MINUTE

export function billingOf({ billing }: Platform) {
  if (!billing) throw new Refusal('billing_off')
  return billing
}

const isOverdue = ({ status }: LiveSubscription) => status === 'past_due' || status === 'unpaid'

/** The grace period runs from when we first saw the payment fail, however often Stripe tries again. */
function subscriptionOf(
  context: TenantContext,
  live: LiveSubscription,
  known: Subscription | undefined,
): Subscription {
  const { id, plan, status, periodEnd, cancelsAt } = live
  const graceEndsAt = isOverdue(live)
    ? (known?.graceEndsAt ?? addSeconds(context.now(), GRACE_SECONDS))
    : undefined
  return withoutUnset({ id, plan, status, periodEnd, cancelsAt, graceEndsAt })
}

/**
 * Makes the tenant's subscription what Stripe says that it is now. Each look takes a number first, and
 * is stored only if no later one was, so a slow answer cannot overwrite a newer. Until one is stored,
 * the tenant is due for another.
 */
export async function syncSubscription(context: TenantContext): Promise<LiveSubscription | undefined> {
  const { platform, store } = context
  const before = await store.tenant.beginSync(addSeconds(context.now(), RETRY_SECONDS))
  if (!before?.stripeCustomerId) return undefined
  const all = await billingOf(platform).payments.liveSubscriptions(before.stripeCustomerId)
  if (all.length > 1)
    platform.log.error({ tenant: before.slug }, 'A tenant has several subscriptions at Stripe')
  const live = all.find(isPaidUp) ?? all[0]
  for (;;) {
    const tenant = await store.tenant.read()
    if (tenant?.status !== 'active' || (tenant.syncStored ?? 0) > (before.syncBegun ?? 0)) return live
    const subscription = live && subscriptionOf(context, live, tenant.subscription)
    const changed = !isDeepStrictEqual(subscription, tenant.subscription)
    // A daily look makes up for an event that never came.
    const next = { subscription, changed, dueAt: live && addSeconds(context.now(), DAY) }
    const { plan, status = 'canceled', cancelsAt, graceEndsAt } = subscription ?? {}
    const data = { plan, status, cancelsAt, graceEndsAt }
    const event = changed
      ? await withEvent({ ...context, tenant: { ...tenant, subscription } }, 'subscription.updated', { data })
      : undefined
    const stored = await store.tenant.storeSync(tenant, before.syncBegun ?? 0, next, event)
    if (!stored) continue
    if (graceEndsAt && !tenant.subscription?.graceEndsAt)
      await notifyOwners({ ...context, tenant: stored }, 'payment-failed')
    return live
  }
}
