import { Refusal, requireValid } from '../contracts/errors/refusal.ts'
import type { EventType } from '../contracts/events.ts'
import { LIMITS } from '../contracts/limits.ts'
import { validate } from '../contracts/validation.ts'
import { NewWebhook, type WebhookSecretRotation } from '../contracts/webhooks.ts'
import type { Webhook } from '../data/webhooks.ts'
import { addSeconds, DAY } from '../lib/clock.ts'
import { derivedId, newId } from '../lib/ids.ts'
import { mergePatch, withoutUnset } from '../lib/objects.ts'
import type { TenantContext } from './context.ts'
import { getDelivery, queueDeliveries } from './deliveries.ts'
import { recordEvent, recordUnannouncedEvent } from './events.ts'
import { changeRow, firstRevision, found, type Precondition, requireVersion } from './revisions.ts'
import { deliveryOf, newWebhookSecret } from './webhook-messages.ts'

/** A name is checked when it is connected to; an address can be refused now. */
function checkedFields(
  { platform }: TenantContext,
  { url, description, eventTypes, status = 'active' }: NewWebhook,
) {
  const message = 'is a private address, which the operator has not listed in GRANTLINE_OUTBOUND_ALLOW'
  requireValid(platform.outbound.policy.refusesLiteral(new URL(url)) && { path: 'url', message })
  return { url, description, eventTypes, status }
}

async function announce(
  context: TenantContext,
  type: EventType,
  webhook: Webhook,
  changed?: string[],
): Promise<void> {
  await context.store.tenant.configChanged()
  await recordEvent(context, type, { data: { webhookId: webhook.id, changed } })
}

export async function getWebhook(context: TenantContext, id: string): Promise<Webhook> {
  return found(await context.store.webhooks.get(id), 'webhook', id)
}

export async function createWebhook(context: TenantContext, input: NewWebhook) {
  const fields = checkedFields(context, input)
  const id = newId('webhook')
  const { secret, sealedSecret } = newWebhookSecret(context, id)
  const webhook = await context.platform.turns.take(`${context.tenant.id} webhooks`, async () => {
    if ((await context.store.webhooks.count()) >= LIMITS.webhooksPerTenant) {
      throw new Refusal('limit_reached', {
        description: `A tenant has at most ${LIMITS.webhooksPerTenant} webhooks.`,
      })
    }
    return (await context.store.webhooks.insert({
      id,
      ...fields,
      sealedSecret,
      ...firstRevision(context.now()),
    })) as Webhook
  })
  await announce(context, 'webhook.created', webhook)
  return { ...webhook, secret }
}

export async function updateWebhook(
  context: TenantContext,
  id: string,
  patch: object,
  precondition: Precondition,
) {
  const webhook = await changeRow(
    () => getWebhook(context, id),
    precondition,
    (row) => {
      const { url, description, eventTypes, status } = row
      const fields = validate(
        NewWebhook,
        mergePatch(withoutUnset({ url, description, eventTypes, status }), patch),
      )
      return context.store.webhooks.revise(row, checkedFields(context, fields), context.now())
    },
  )
  await announce(context, 'webhook.updated', webhook, Object.keys(patch))
  return webhook
}

export async function rotateWebhookSecret(
  context: TenantContext,
  id: string,
  { overlap = DAY }: WebhookSecretRotation,
) {
  const { secret, sealedSecret } = newWebhookSecret(context, id)
  const previousSignsUntil = addSeconds(context.now(), overlap)
  const webhook = await changeRow(
    () => getWebhook(context, id),
    undefined,
    (row) =>
      context.store.webhooks.revise(
        row,
        { sealedSecret, previousSealedSecret: row.sealedSecret, previousSignsUntil },
        context.now(),
      ),
  )
  await announce(context, 'webhook.updated', webhook, ['secret'])
  return { ...webhook, secret }
}

export async function deleteWebhook(
  context: TenantContext,
  id: string,
  precondition: Precondition,
): Promise<void> {
  const webhook = await getWebhook(context, id)
  requireVersion(webhook, precondition)
  await context.store.webhooks.remove(id)
  await announce(context, 'webhook.deleted', webhook)
}

/** Sends this webhook alone a `webhook.tested` event, whatever types it has asked for. */
export async function testWebhook(context: TenantContext, id: string) {
  const webhook = await getWebhook(context, id)
  const event = await recordUnannouncedEvent(context, 'webhook.tested', { data: { webhookId: id } })
  const delivery = deliveryOf(context, event, webhook)
  await queueDeliveries(context, [delivery])
  return getDelivery(context, derivedId('delivery', delivery.identity))
}
