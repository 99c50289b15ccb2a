import { billingPageOf } from '../../contracts/addresses.ts'
import type { Billing } from '../../contracts/billing.ts'
import { invalidFields, Refusal } from '../../contracts/errors/refusal.ts'
import type { Plan } from '../../contracts/plans.ts'
import { isOutage } from '../../data/core/mongo-errors.ts'
import type { Tenant } from '../../data/tenants.ts'
import { addSeconds, HOUR, MINUTE } from '../../lib/clock.ts'
import type { TenantContext } from '../context.ts'
import { recordEvent } from '../events/events.ts'
import { reopened } from '../tenants/tenants.ts'
import { isPaidUp, planOf } from '../usage/plans.ts'
import { billingOf, syncSubscription } from './subscriptions.ts'

// What an owner does about the tenant's plan. A request's id is the idempotency key of its writes.

export function readBilling(context: TenantContext): Billing {
  const { platform, tenant } = context
  const plans = platform.billing?.plans ?? []
  const subscription = platform.billing && tenant.subscription
  const hasPortal = Boolean(platform.billing && tenant.stripeCustomerId)
  return { enabled: plans.length > 0, plan: planOf(context)?.id, plans, subscription, hasPortal }
}

const returnUrlOf = ({ platform, tenant }: TenantContext) =>
  billingPageOf(platform.settings.publicUrl, tenant.slug)

function chosen(plans: Plan[], id: string): Plan {
  const plan = plans.find((one) => one.id === id)
  if (plan) return plan
  throw invalidFields([{ path: 'plan', message: `must be one of ${plans.map((one) => one.id).join(', ')}` }])
}

/** Stripe's answer may quote the operator's account, so only their log gets it. */
async function withStripe<Result>(context: TenantContext, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof Refusal || isOutage(error)) throw error
    context.platform.log.error({ err: error, reqId: context.trace.requestId }, 'A request to Stripe failed')
    throw new Refusal('stripe_unavailable')
  }
}

async function customerOf({ platform, tenant, store, trace }: TenantContext): Promise<string> {
  const { payments } = billingOf(platform)
  const known = tenant.stripeCustomerId
  if (known && !(await payments.isDeleted(known))) return known
  // Of two at once, one is kept. The other stays at Stripe, unused.
  await store.tenant.becomeCustomer(
    await payments.createCustomer(tenant, `${trace.requestId} customer`),
    known,
  )
  return ((await store.tenant.read()) as Tenant).stripeCustomerId as string
}

export function startCheckout(context: TenantContext, planId: string): Promise<string> {
  const { plans, payments } = billingOf(context.platform)
  const plan = chosen(plans.slice(1), planId)
  return withStripe(context, async () => {
    const customer = await customerOf(context)
    if (await syncSubscription(context)) throw new Refusal('already_subscribed')
    const page = { returnUrl: returnUrlOf(context), expiresAt: addSeconds(context.now(), HOUR) }
    const url = await payments.openCheckout(customer, plan, page, context.trace.requestId)
    // An earlier checkout could be paid until just now. Nobody learns this one's address, so it cannot be.
    if (await syncSubscription(context)) throw new Refusal('already_subscribed')
    // A look once it can no longer be paid makes up for an event that never came.
    await context.store.tenant.billingDue(addSeconds(page.expiresAt, MINUTE))
    await recordEvent(context, 'billing.opened', { data: { page: 'checkout', plan: plan.id } })
    return url
  })
}

export function openPortal(context: TenantContext): Promise<string> {
  const { payments } = billingOf(context.platform)
  const customer = context.tenant.stripeCustomerId
  if (!customer) throw new Refusal('not_subscribed')
  return withStripe(context, async () => {
    const url = await payments.openPortal(customer, returnUrlOf(context), context.trace.requestId)
    await recordEvent(context, 'billing.opened', { data: { page: 'portal' } })
    return url
  })
}

/** Between paid plans at once; to the free one when what was paid for runs out. */
export function changePlan(context: TenantContext, planId: string): Promise<Billing> {
  const { platform, trace } = context
  const { plans, payments } = billingOf(platform)
  const plan = chosen(plans, planId)
  return withStripe(context, async () => {
    const live = await syncSubscription(context)
    if (!live) throw new Refusal('not_subscribed')
    if (plan.price && !isPaidUp(live)) throw new Refusal('payment_overdue')
    if (plan.price) await payments.changePlan(live, plan, trace.requestId)
    else if (isPaidUp(live)) await payments.cancelAtPeriodEnd(live.id, trace.requestId)
    else await payments.cancelNow(live.id, trace.requestId)
    await syncSubscription(context)
    return readBilling(await reopened(context))
  })
}
