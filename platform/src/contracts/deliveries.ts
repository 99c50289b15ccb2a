import Type, { type Static } from 'typebox'
import { Event } from './events.ts'
import { Choice, Filter, ListQuery, Optional, Time } from './shapes.ts'

export const DELIVERY_STATUSES = ['pending', 'succeeded', 'failed'] as const

export const DELIVERY_TYPES = ['webhook', 'logout', 'mail'] as const

export const MAIL_TEMPLATES = [
  'verify-email',
  'change-email',
  'reset-password',
  'already-registered',
  'invitation',
  'email-changed',
  'password-changed',
  'sign-in-methods-changed',
  'usage-warning',
  'payment-failed',
  'webhook-disabled',
] as const
export type MailTemplate = (typeof MAIL_TEMPLATES)[number]

const Attempt = Type.Object({
  at: Time,
  durationMs: Type.Integer(),
  responseStatus: Optional(Type.Integer()),
  responseBody: Optional(Type.String({ description: 'Its start.' })),
  error: Optional(Type.String({ description: 'Why no response came.' })),
})
export type Attempt = Static<typeof Attempt>

export const WebhookMessage = Type.Object(
  {
    type: Event.properties.type,
    timestamp: Time,
    tenant: Type.String({ description: 'The tenant’s slug.' }),
    data: Event,
  },
  { title: 'WebhookMessage' },
)

export const Delivery = Type.Object(
  {
    id: Type.String(),
    type: Choice(DELIVERY_TYPES),
    status: Choice(DELIVERY_STATUSES),
    webhookId: Optional(Type.String()),
    eventId: Optional(Type.String()),
    eventType: Optional(Event.properties.type),
    payload: Optional(Type.String({ description: 'A webhook’s body, as it is sent.' })),
    clientId: Optional(Type.String({ description: 'The application that a logout notice is for.' })),
    template: Optional(Choice(MAIL_TEMPLATES, { description: 'Which e-mail it is.' })),
    subject: Optional(Type.String()),
    sessionId: Optional(Type.String()),
    attempts: Type.Array(Attempt, { description: 'The last 20, oldest first.' }),
    nextAttemptAt: Optional(Time),
    createdAt: Time,
  },
  { title: 'Delivery' },
)

export const DeliveryQuery = ListQuery({
  type: Optional(Choice(DELIVERY_TYPES)),
  webhookId: Filter,
  clientId: Filter,
  status: Optional(Choice(DELIVERY_STATUSES)),
})
