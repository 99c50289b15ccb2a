import type { Delivery } from '../../data/deliveries.ts'
import { addSeconds } from '../../lib/clock.ts'
import type { TenantContext } from '../context.ts'
import { withEvent } from '../events/events.ts'
import { found } from '../rows/revisions.ts'
import { LOG_SECONDS, requestSending } from './deliveries.ts'

/** Sends it again at once, with a fresh round of retries. */
export async function redeliver(context: TenantContext, id: string): Promise<Delivery> {
  const now = context.now()
  const event = await withEvent(context, 'delivery.redelivered', { data: { deliveryId: id } })
  const delivery = found(
    await context.store.deliveries.sendAgain(id, now, addSeconds(now, LOG_SECONDS), event),
    'delivery',
    id,
  )
  void requestSending(context, delivery.lane)
  return delivery
}
