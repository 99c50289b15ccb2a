import Type, { type Static } from 'typebox'
import { DAY } from '../lib/clock.ts'
import { EVENT_TYPES, type EventType } from './events.ts'
import {
  ActiveStatus,
  Choice,
  Closed,
  Formatted,
  Name,
  Optional,
  PatchOf,
  SetOf,
  Time,
  Timestamps,
} from './shapes.ts'

// Anyone can cause a refusal, so offering those would let a stranger flood a tenant's endpoint.
const OFFERED: EventType[] = EVENT_TYPES.filter((type) => type !== 'request.refused')

export const NewWebhook = Closed(
  {
    url: Formatted('endpoint-url', 2000),
    description: Optional(Name),
    eventTypes: Optional(
      SetOf(Choice(OFFERED), 100, {
        minItems: 1,
        description: 'Left out, it gets all but `user.sign_in_failed`.',
      }),
    ),
    status: Optional(ActiveStatus),
  },
  { title: 'NewWebhook' },
)
export type NewWebhook = Static<typeof NewWebhook>

export const WEBHOOK_DEFAULTS = { status: 'active' } as const

export const WebhookPatch = PatchOf(NewWebhook, 'WebhookPatch')

export const Webhook = Type.Object(
  {
    id: Type.String(),
    ...NewWebhook.properties,
    status: ActiveStatus,
    timingOutSince: Optional(Time),
    disabledReason: Optional(
      Choice(['timeouts'], { description: 'Set if Grantline disabled it, after three days of timeouts.' }),
    ),
    ...Timestamps,
  },
  { title: 'Webhook' },
)

export const WebhookWithSecret = Type.Object(
  {
    ...Webhook.properties,
    secret: Type.String({ description: 'Verifies its messages. Shown only in this response.' }),
  },
  { title: 'WebhookWithSecret' },
)

export const WebhookSecretRotation = Closed(
  {
    overlap: Optional(
      Type.Integer({
        minimum: 0,
        maximum: 7 * DAY,
        description: 'Seconds for which the old secret signs too. A day unless given.',
      }),
    ),
  },
  { title: 'WebhookSecretRotation' },
)
export type WebhookSecretRotation = Static<typeof WebhookSecretRotation>
