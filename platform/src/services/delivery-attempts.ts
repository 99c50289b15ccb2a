import type { Attempt } from '../contracts/deliveries.ts'
import type { Slice } from '../contracts/jobs.ts'
import type { Delivery } from '../data/deliveries.ts'
import { addSeconds, HOUR, MINUTE } from '../lib/clock.ts'
import { withoutUnset } from '../lib/objects.ts'
import { clip } from '../lib/text.ts'
import type { TenantContext } from './context.ts'
import type { Message } from './deliveries.ts'
import { logoutMessage } from './logout-notices.ts'
import { webhookMessage } from './webhook-messages.ts'

const AT_ONCE = 10
const LOGGED_RESPONSE_BYTES = 500

/** `waits` are the seconds before each retry. */
const KINDS = {
  webhook: {
    compose: webhookMessage,
    waits: [5, MINUTE, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 10 * HOUR, 24 * HOUR, 24 * HOUR],
  },
  logout: { compose: logoutMessage, waits: [5, 30, 2 * MINUTE, 10 * MINUTE, HOUR, 6 * HOUR] },
}

/** Sends a few of a lane's due deliveries. One that is cut off before it is recorded is sent again. */
export async function sendDueDeliveries(context: TenantContext, lane: string): Promise<Slice> {
  const due = await context.store.deliveries.due(lane, context.now(), AT_ONCE)
  await Promise.all(due.map((delivery) => attemptDelivery(context, delivery)))
  return due.length === AT_ONCE ? 'more' : 'done'
}

async function attemptDelivery(context: TenantContext, delivery: Delivery): Promise<void> {
  const { compose, waits } = KINDS[delivery.type]
  // A delivery that cannot be made up is retried like any other, or it would stay first in its lane for good.
  const message = await compose(context, delivery).catch((error): Message => {
    context.platform.log.error({ err: error, deliveryId: delivery.id }, 'Could not prepare a delivery')
    return { unsendable: 'The server could not prepare the message', retry: true }
  })
  const attempt = await send(context, message)
  const { responseStatus = 0 } = attempt
  const wait = 'unsendable' in message && !message.retry ? undefined : waits[delivery.failures]
  // Up to a tenth longer, so that what failed together does not all come back together.
  const onFailure =
    wait === undefined ? 'failed' : { retryAt: addSeconds(context.now(), wait * (1 + Math.random() / 10)) }
  await context.store.deliveries.record(
    delivery,
    attempt,
    responseStatus >= 200 && responseStatus < 300 ? 'succeeded' : onFailure,
  )
}

async function send(context: TenantContext, message: Message): Promise<Attempt> {
  const at = context.now()
  const ended = (result: Partial<Attempt>) =>
    withoutUnset({ at, durationMs: context.now().getTime() - at.getTime(), ...result })
  if ('unsendable' in message) return ended({ error: message.unsendable })
  const { url, ...request } = message
  try {
    const { status, text } = await context.platform.outbound.send(url, {
      method: 'POST',
      ...request,
      maxBytes: LOGGED_RESPONSE_BYTES,
    })
    return ended({ responseStatus: status, responseBody: text || undefined })
  } catch (error) {
    return ended({ error: clip((error as Error).message) })
  }
}
