import type { EventType } from '../../contracts/events.ts'
import type { Webhook } from '../../data/webhooks.ts'
import type { TenantContext } from '../context.ts'
import { cachedConfiguration } from '../rows/configuration.ts'

const activeWebhooks = cachedConfiguration((store) => store.webhooks.active())

export const wants = ({ eventTypes }: Webhook, type: EventType) => eventTypes?.includes(type) ?? true

export async function anyWebhookWants(context: TenantContext, type: EventType): Promise<boolean> {
  return (await activeWebhooks(context)).some((webhook) => wants(webhook, type))
}
