import Type, { type Static } from 'typebox'
import { DAY } from '../lib/clock.ts'
import { SIGNING_ALGORITHMS } from '../lib/jws.ts'
import { Choice, Closed, Optional, Time } from './shapes.ts'

export const Key = Type.Object(
  {
    kid: Type.String(),
    algorithm: Choice(SIGNING_ALGORITHMS),
    status: Choice(['next', 'current', 'previous', 'retired'], {
      description:
        '`next` is published and does not sign yet; `previous` stays published until its last token expires.',
    }),
    createdAt: Time,
    activatesAt: Time,
    publishedUntil: Optional(Time),
  },
  { title: 'Key' },
)
export type Key = Static<typeof Key>

export const KeyRotation = Closed(
  {
    emergency: Optional(
      Type.Boolean({
        description:
          'Signs with the new keys at once, and withdraws every earlier key with all that it signed.',
      }),
    ),
    activateAfter: Optional(
      Type.Integer({
        minimum: 0,
        maximum: 30 * DAY,
        description: 'Seconds between publishing the new keys and signing with them. 600 unless given.',
      }),
    ),
  },
  { title: 'KeyRotation' },
)
export type KeyRotation = Static<typeof KeyRotation>
