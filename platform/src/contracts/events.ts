import Type, { type Static } from 'typebox'
import { Choice, Filter, Formatted, ListQuery, Optional, Time } from './shapes.ts'

export const EVENT_TYPES = [
  'tenant.created',
  'tenant.updated',
  'application.created',
  'application.updated',
  'application.deleted',
  'application.revoked',
  'application.secret_added',
  'application.secret_retired',
  'scope.created',
  'scope.updated',
  'scope.deleted',
  'role.created',
  'role.updated',
  'role.deleted',
  'provider.created',
  'provider.updated',
  'provider.deleted',
  'user.created',
  'user.updated',
  'user.deleted',
  'user.erased',
  'user.exported',
  'user.revoked',
  'user.signed_in',
  'user.sign_in_failed',
  'user.signed_out',
  'user.email_verified',
  'user.email_changed',
  'user.password_changed',
  'user.factor_added',
  'user.factor_removed',
  'user.identity_connected',
  'user.identity_disconnected',
  'user.link_requested',
  'member.added',
  'member.updated',
  'member.removed',
  'invitation.created',
  'invitation.deleted',
  'authorization.granted',
  'authorization.revoked',
  'token.revoked',
  'key.rotated',
  'webhook.created',
  'webhook.updated',
  'webhook.deleted',
  'webhook.tested',
  'webhook.disabled',
  'delivery.redelivered',
  'import.created',
  'import.finished',
  'import.deleted',
  'secrets.exported',
  'usage.warning',
  'billing.opened',
  'subscription.updated',
  'request.refused',
] as const
export type EventType = (typeof EVENT_TYPES)[number]

/** The `data.method` of a sign-in's event. */
export type SignInMethod = 'password' | 'passkey' | 'provider' | 'totp' | 'recovery_code'

const Actor = Type.Object(
  { type: Choice(['person', 'client']), id: Type.String() },
  { description: 'Who made the change through the management API.' },
)
export type Actor = Static<typeof Actor>

const EventName = Type.Object(
  { name: Type.String(), deleted: Optional(Type.Boolean()) },
  { title: 'EventName' },
)
export type EventName = Static<typeof EventName>

const EventNames = Type.Object(
  {
    actor: Optional(EventName),
    subject: Optional(EventName),
    clientId: Optional(EventName),
    memberId: Optional(EventName),
    webhookId: Optional(EventName),
  },
  {
    description:
      'Only with `names=true`: what the ids in the event and its `data` name, where that is still known.',
  },
)
export type EventNames = Static<typeof EventNames>

export const Event = Type.Object(
  {
    id: Type.String(),
    type: Choice(EVENT_TYPES),
    requestId: Type.String(),
    subject: Optional(Type.String()),
    clientId: Optional(Type.String()),
    actor: Optional(Actor),
    ip: Optional(Type.String()),
    data: Type.Unsafe<object>({
      type: 'object',
      additionalProperties: true,
      description:
        'For a refusal: `code`, `cause`, `description`, `fix`, and what was received and expected.',
    }),
    names: Optional(EventNames),
    createdAt: Time,
  },
  { title: 'Event' },
)

export const EventQuery = ListQuery({
  requestId: Filter,
  type: Optional(Choice(EVENT_TYPES)),
  subject: Filter,
  clientId: Filter,
  names: Optional(Type.Boolean({ description: 'Adds `names` to each event.' })),
  since: Optional(Formatted('date-time', 40, { description: 'Only events at or after this time.' })),
  until: Optional(Formatted('date-time', 40, { description: 'Only events before this time.' })),
  order: Optional(
    Choice(['newest', 'oldest'], {
      description:
        '`newest` unless given. With `oldest`, every page that has events has a `nextCursor`, and following it misses none, even one that is written late.',
    }),
  ),
})
export type EventQuery = Static<typeof EventQuery>
