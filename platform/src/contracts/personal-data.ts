import Type from 'typebox'
import { Factor, Identity, Session } from './accounts.ts'
import { Authorization } from './authorizations.ts'
import { Delivery } from './deliveries.ts'
import { Event } from './events.ts'
import { Time } from './shapes.ts'
import { Token } from './tokens.ts'
import { User } from './users.ts'

const Membership = Type.Object({ tenant: Type.String(), role: Type.String(), createdAt: Time })

const { id, type, status, eventId, eventType, clientId, template, createdAt } = Delivery.properties

/** The shape of each list's items. A field that is not named here cannot reach an export. */
export const PERSONAL_LISTS = {
  factors: Factor,
  identities: Identity,
  memberships: Membership,
  sessions: Session,
  authorizations: Authorization,
  tokens: Token,
  events: Event,
  deliveries: Type.Object({ id, type, status, eventId, eventType, clientId, template, createdAt }),
}

const DESCRIPTIONS: Partial<Record<string, string>> = {
  memberships: 'Empty, except for an account of the console.',
  sessions: 'Also those that have ended, until they are pruned.',
  events: 'Without who acted for the tenant, and from where. A refusal has only its `code`.',
  deliveries: 'The e-mails to the user, and the webhooks and logout notices about them.',
}

export const PersonalData = Type.Object(
  {
    exportedAt: Time,
    user: User,
    ...Object.fromEntries(
      Object.entries(PERSONAL_LISTS).map(([name, item]) => [
        name,
        Type.Array(item, { description: DESCRIPTIONS[name] }),
      ]),
    ),
  },
  { title: 'PersonalData', description: 'Sent as a stream. If it is cut short, so is the connection.' },
)
