import { createHmac, randomBytes } from 'node:crypto'
import type { Slice } from '../../contracts/jobs.ts'
import type { Delivery } from '../../data/deliveries.ts'
import type { Event } from '../../data/events.ts'
import type { Webhook } from '../../data/webhooks.ts'
import { epochSeconds } from '../../lib/clock.ts'
import type { TenantContext } from '../context.ts'
import { wants } from '../events/subscribers.ts'
import { type Message, queueDeliveries } from './deliveries.ts'
import { slowLane } from './lanes.ts'

// Messages and their signatures follow Standard Webhooks 1.0.

const EVENTS_PER_SLICE = 100

/** Turns events that are marked as due into a delivery for each webhook that wants them. Safe to repeat. */
export async function fanOutEvents(context: TenantContext): Promise<Slice> {
  const { events, webhooks } = context.store
  const due = await events.due(EVENTS_PER_SLICE)
  if (due.length === 0) return 'done'
  const active = await webhooks.active()
  await queueDeliveries(
    context,
    due.flatMap((event) =>
      active
        .filter((webhook) => wants(webhook, event.type))
        .map((webhook) => deliveryOf(context, event, webhook)),
    ),
  )
  await events.fannedOut(due.map(({ id }) => id))
  return due.length === EVENTS_PER_SLICE ? 'more' : 'done'
}

export function deliveryOf({ tenant }: TenantContext, event: Event, webhook: Webhook) {
  const { id, type, requestId, subject, clientId, actor, ip, data, createdAt } = event
  const message = {
    type,
    timestamp: createdAt,
    tenant: tenant.slug,
    data: { id, type, requestId, subject, clientId, actor, ip, data, createdAt },
  }
  const fields = {
    type: 'webhook',
    lane: webhook.isSlow ? slowLane(webhook.id) : webhook.id,
    webhookId: webhook.id,
    eventId: id,
    eventType: type,
    subject,
    payload: JSON.stringify(message),
  } as const
  return { identity: `${id} ${webhook.id}`, fields }
}

/** A payload without its user's network address and browser, and the time of its event. */
export function erasedPayload(payload: string): { createdAt: Date; payload: string } {
  const message = JSON.parse(payload)
  const { data: event } = message
  if (!event.actor) event.ip = undefined
  event.data.device = undefined
  return { createdAt: new Date(event.createdAt), payload: JSON.stringify(message) }
}

const bindingOf = ({ tenant }: TenantContext, webhookId: string) => `${tenant.id} webhook ${webhookId}`

export function newWebhookSecret(context: TenantContext, webhookId: string) {
  const key = randomBytes(32)
  return {
    secret: `whsec_${key.toString('base64')}`,
    sealedSecret: context.platform.cipher.seal(key, bindingOf(context, webhookId)),
  }
}

export async function webhookMessage(
  context: TenantContext,
  { webhookId = '', eventId = '', payload = '' }: Delivery,
): Promise<Message> {
  const webhook = await context.store.webhooks.get(webhookId)
  if (!webhook) return { unsendable: 'The webhook was deleted' }
  if (webhook.status !== 'active') return { unsendable: 'The webhook is disabled' }
  const { sealedSecret, previousSealedSecret, previousSignsUntil } = webhook
  const overlaps = previousSealedSecret && previousSignsUntil && previousSignsUntil > context.now()
  const timestamp = String(epochSeconds(context.now()))
  const signatures = [sealedSecret, ...(overlaps ? [previousSealedSecret] : [])].map((sealed) => {
    const key = context.platform.cipher.open(sealed, bindingOf(context, webhookId))
    return `v1,${createHmac('sha256', key).update(`${eventId}.${timestamp}.${payload}`).digest('base64')}`
  })
  const headers = {
    'content-type': 'application/json',
    'webhook-id': eventId,
    'webhook-timestamp': timestamp,
    'webhook-signature': signatures.join(' '),
  }
  return { url: webhook.url, headers, body: payload }
}
