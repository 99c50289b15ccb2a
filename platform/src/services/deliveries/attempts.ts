import type { Attempt } from '../../contracts/deliveries.ts'
import type { Slice } from '../../contracts/jobs.ts'
import type { Delivery } from '../../data/deliveries.ts'
import type { Mail, Mailer } from '../../gateways/mailer.ts'
import { addSeconds, HOUR, MINUTE } from '../../lib/clock.ts'
import { withoutUnset } from '../../lib/objects.ts'
import { clip } from '../../lib/text.ts'
import type { Platform, TenantContext } from '../context.ts'
import type { Message, Post } from './deliveries.ts'
import { logoutMessage } from './logout-notices.ts'
import { mailMessage } from './mail-messages.ts'
import { judgeEndpoint } from './slow-endpoints.ts'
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
  mail: { compose: mailMessage, waits: [5, 30, 2 * MINUTE, 10 * MINUTE, 30 * MINUTE, HOUR] },
}

/** Sends a few of a lane's due deliveries. One that is cut off before it is recorded is sent again. */
export async function sendDueDeliveries(context: TenantContext, lane: string): Promise<Slice> {
  const due = await context.store.deliveries.due(lane, context.now(), AT_ONCE)
  const round = due.map(async (delivery) => ({ delivery, attempt: await attemptDelivery(context, delivery) }))
  await judgeEndpoint(context, await Promise.all(round))
  return due.length === AT_ONCE ? 'more' : 'done'
}

async function attemptDelivery(context: TenantContext, delivery: Delivery): Promise<Attempt> {
  const { compose, waits } = KINDS[delivery.type]
  // A delivery that cannot be made up is retried like any other, or it would stay first in its lane for good.
  const message = await compose(context, delivery).catch((error): Message => {
    context.platform.log.error({ err: error, deliveryId: delivery.id }, 'Could not prepare a delivery')
    return { unsendable: 'The server could not prepare the message', retry: true }
  })
  const at = context.now()
  const { result, ...facts } = await send(context, message)
  const attempt = withoutUnset({ at, durationMs: context.now().getTime() - at.getTime(), ...facts })
  const wait = result === 'hopeless' ? undefined : waits[delivery.failures]
  // Up to a tenth longer, so that what failed together does not all come back together.
  const onFailure =
    wait === undefined ? 'failed' : { retryAt: addSeconds(context.now(), wait * (1 + Math.random() / 10)) }
  await context.store.deliveries.record(delivery, attempt, result === 'taken' ? 'succeeded' : onFailure)
  return attempt
}

type Sent = Omit<Attempt, 'at' | 'durationMs'> & { result: 'taken' | 'failed' | 'hopeless' }

async function send({ platform }: TenantContext, message: Message): Promise<Sent> {
  if ('unsendable' in message)
    return { result: message.retry ? 'failed' : 'hopeless', error: message.unsendable }
  return 'mail' in message ? sendMail(platform, message.mail) : post(platform, message)
}

async function post({ outbound }: Platform, { url, ...request }: Post): Promise<Sent> {
  try {
    const { status, text } = await outbound.send(url, {
      method: 'POST',
      ...request,
      maxBytes: LOGGED_RESPONSE_BYTES,
    })
    const result = status >= 200 && status < 300 ? 'taken' : 'failed'
    return { result, responseStatus: status, responseBody: text || undefined }
  } catch (error) {
    return { result: 'failed', error: clip((error as Error).message) }
  }
}

/** The mail server is the operator's, so what it says goes to their log and not to the tenant's. */
async function sendMail({ mailer, log }: Platform, mail: Mail): Promise<Sent> {
  try {
    await (mailer as Mailer).send(mail)
    return { result: 'taken' }
  } catch (error) {
    log.warn({ err: error }, 'Could not send mail through SMTP_URL')
    return (error as { permanent?: boolean }).permanent
      ? { result: 'hopeless', error: 'The mail server refused the address' }
      : { result: 'failed', error: 'The mail server did not take the message' }
  }
}
