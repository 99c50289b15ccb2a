import Type, { type Static } from 'typebox'
import { Choice, Optional } from './shapes.ts'

export const REVOCATION_KINDS = [
  'token',
  'authorization',
  'session',
  'user',
  'application',
  'tenant',
  'key',
] as const

const FeedRevocation = Type.Object(
  {
    number: Type.Integer({
      description: 'Rises with each of the tenant’s revocations. It is also the event’s id.',
    }),
    kind: Choice(REVOCATION_KINDS),
    id: Type.String({ description: 'A token’s `jti`, a key’s `kid`, or a member of the `lineage` claim.' }),
    generation: Optional(
      Type.Integer({ description: 'Only lower generations have ended. Without it, all have.' }),
    ),
    expires_at: Type.Integer({ description: 'When the entry can be forgotten, in seconds since the epoch.' }),
  },
  { title: 'FeedRevocation' },
)

const FeedHeartbeat = Type.Object(
  {
    number: Type.Integer({ description: 'The newest revocation so far. It is also the event’s id.' }),
    time_ms: Type.Integer({ description: 'Every revocation acknowledged before this time has been sent.' }),
  },
  { title: 'FeedHeartbeat' },
)

const FeedEnd = Type.Object(
  { reason: Choice(['credentials_revoked', 'shutting_down']) },
  { title: 'FeedEnd' },
)

export const FeedEvents = Type.Object(
  { revocation: FeedRevocation, heartbeat: FeedHeartbeat, end: FeedEnd },
  { title: 'FeedEvents', description: 'The `data` of each server-sent event, by the event’s name.' },
)
export type FeedEvents = Static<typeof FeedEvents>
