import { requireValid } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import { patched } from '../../contracts/validation.ts'
import { NewWebhook, WEBHOOK_DEFAULTS, type WebhookSecretRotation } from '../../contracts/webhooks.ts'
import type { Webhook } from '../../data/webhooks.ts'
import { addSeconds, DAY } from '../../lib/clock.ts'
import { derivedId, newId } from '../../lib/ids.ts'
import type { TenantContext } from '../context.ts'
import { changesOf } from '../events/changes.ts'
import { recordUnannouncedEvent, withEvent } from '../events/events.ts'
import { privateAddressFault } from '../guards/private-addresses.ts'
import { insertWithinLimit } from '../rows/configuration.ts'
import { changeRow, firstRevision, found, type Precondition } from '../rows/revisions.ts'
import { getDelivery, queueDeliveries } from './deliveries.ts'
import { deliveryOf, newWebhookSecret } from './webhook-messages.ts'

const UNTRIED = { isSlow: undefined, timingOutSince: undefined, disabledReason: undefined }

function checkedFields(context: TenantContext, fields: NewWebhook) {
  requireValid(privateAddressFault(context, 'url', fields.url))
  return { ...fields, status: fields.status ?? WEBHOOK_DEFAULTS.status }
}

export async function getWebhook(context: TenantContext, id: string): Promise<Webhook> {
  return found(await context.store.webhooks.get(id), 'webhook', id)
}

export async function createWebhook(context: TenantContext, input: NewWebhook) {
  const fields = checkedFields(context, input)
  const id = newId('webhook')
  const { secret, sealedSecret } = newWebhookSecret(context, id)
  const webhook = await insertWithinLimit(
    context,
    { rows: context.store.webhooks, noun: 'webhook', limit: LIMITS.webhooksPerTenant },
    { id, ...fields, sealedSecret, ...firstRevision(context.now()) },
    await withEvent(context, 'webhook.created', { data: { webhookId: id }, subscriber: fields }),
  )
  return { ...webhook, secret }
}

/** The rest of an address may be a secret. */
const audited = ({ url, description, eventTypes, status }: NewWebhook) => ({
  origin: new URL(url).origin,
  description,
  eventTypes,
  status,
})

export const webhookName = (webhook: Webhook) => webhook.description ?? audited(webhook).origin

export function updateWebhook(context: TenantContext, id: string, patch: object, precondition: Precondition) {
  return changeRow(
    () => getWebhook(context, id),
    precondition,
    async (row) => {
      const fields = checkedFields(context, patched(NewWebhook, row, patch))
      const startsAfresh = fields.url !== row.url || fields.status !== row.status
      const data = {
        webhookId: id,
        changed: Object.keys(patch),
        changes: changesOf(audited(row), audited(fields)),
      }
      return context.store.webhooks.revise(
        row,
        { ...fields, ...(startsAfresh && UNTRIED) },
        context.now(),
        await withEvent(context, 'webhook.updated', { data, subscriber: fields }),
      )
    },
  )
}

export async function rotateWebhookSecret(
  context: TenantContext,
  id: string,
  { overlap = DAY }: WebhookSecretRotation,
) {
  const { secret, sealedSecret } = newWebhookSecret(context, id)
  const previousSignsUntil = addSeconds(context.now(), overlap)
  const event = await withEvent(context, 'webhook.updated', {
    data: { webhookId: id, changed: ['secret'], changes: {} },
  })
  const webhook = await changeRow(
    () => getWebhook(context, id),
    undefined,
    (row) =>
      context.store.webhooks.revise(
        row,
        { sealedSecret, previousSealedSecret: row.sealedSecret, previousSignsUntil },
        context.now(),
        event,
      ),
  )
  return { ...webhook, secret }
}

export async function deleteWebhook(
  context: TenantContext,
  id: string,
  precondition: Precondition,
): Promise<void> {
  await changeRow(
    () => getWebhook(context, id),
    precondition,
    async (row) => {
      const data = { webhookId: id, name: webhookName(row) }
      return context.store.webhooks.removeAsRead(row, await withEvent(context, 'webhook.deleted', { data }))
    },
  )
}

/** Sends this webhook alone a `webhook.tested` event, whatever types it has asked for. */
export async function testWebhook(context: TenantContext, id: string) {
  const webhook = await getWebhook(context, id)
  const event = await recordUnannouncedEvent(context, 'webhook.tested', { data: { webhookId: id } })
  const delivery = deliveryOf(context, event, webhook)
  await queueDeliveries(context, [delivery])
  return getDelivery(context, derivedId('delivery', delivery.identity))
}
