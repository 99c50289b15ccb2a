import type { EventType } from '../../contracts/events.ts'
import type { Webhook } from '../../data/webhooks.ts'
import type { TenantContext } from '../context.ts'
import { cachedConfiguration } from '../rows/configuration.ts'

export type Subscriber = Pick<Webhook, 'status' | 'eventTypes'>

const activeWebhooks = cachedConfiguration((store) => store.webhooks.active())

/** A stranger can cause failed sign-ins, so only a webhook that names them gets them. */
export const wants = ({ eventTypes }: Subscriber, type: EventType) =>
  eventTypes?.includes(type) ?? type !== 'user.sign_in_failed'

/** `upcoming` is one that the event's own write makes or changes. */
export async function anyWebhookWants(
  context: TenantContext,
  type: EventType,
  upcoming?: Subscriber,
): Promise<boolean> {
  if (upcoming?.status === 'active' && wants(upcoming, type)) return true
  return (await activeWebhooks(context)).some((webhook) => wants(webhook, type))
}
