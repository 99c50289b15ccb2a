import { Refusal } from '../../contracts/errors/refusal.ts'
import { addSeconds, DAY } from '../../lib/clock.ts'
import { tenantOfCustomer } from '../across-tenants/directory.ts'
import type { Platform, Trace } from '../context.ts'
import { billingOf, RETRY_SECONDS, syncSubscription } from './subscriptions.ts'

/** Stripe repeats an event for three days, and an operator can resend one for thirty. */
const EVENT_MEMORY_SECONDS = 31 * DAY

/** An event says only whose subscription to look at, so neither its order nor a repeat can matter. */
export async function receiveStripeEvent(
  platform: Platform,
  body: Buffer,
  signature: string,
  trace: Trace,
): Promise<void> {
  const event = billingOf(platform).payments.readEvent(body, signature, platform.clock.now())
  if (!event) throw new Refusal('stripe_signature_invalid')
  const context = event.customer ? await tenantOfCustomer(platform, event.customer, trace) : undefined
  if (!context) return
  const { tenant } = context
  const { marks, tenant: record } = context.store
  const mark = `stripe ${event.id}`
  if (await marks.get(mark)) return
  // In this order, so that an event which is on record has been acted on, or will be by a worker.
  await record.billingDue(addSeconds(context.now(), tenant.status === 'active' ? RETRY_SECONDS : 0))
  if (tenant.status !== 'active') return
  await marks.set(mark, context.now(), EVENT_MEMORY_SECONDS)
  await syncSubscription(context).catch((err) =>
    platform.log.warn({ err }, 'Could not ask Stripe; a worker will'),
  )
}
