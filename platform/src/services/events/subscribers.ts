import type { EventType } from '../../contracts/events.ts'
import type { Webhook } from '../../data/webhooks.ts'
import type { TenantContext } from '../context.ts'
import { cachedConfiguration } from '../rows/configuration.ts'

const activeWebhooks = cachedConfiguration((store) => store.webhooks.active())

/** A stranger can cause failed sign-ins, so only a webhook that names them gets them. */
export const wants = ({ eventTypes }: Webhook, type: EventType) =>
  eventTypes?.includes(type) ?? type !== 'user.sign_in_failed'

export async function anyWebhookWants(context: TenantContext, type: EventType): Promise<boolean> {
  return (await activeWebhooks(context)).some((webhook) => wants(webhook, type))
}
