import Type, { type Static } from 'typebox'
import { Optional } from './shapes.ts'

/** RFC 9457. */
export const Problem = Type.Object(
  {
    type: Type.String({ description: 'A page that explains the cause and the fix.' }),
    title: Type.String(),
    status: Type.Integer(),
    detail: Type.String(),
    code: Type.String({ description: 'The stable id of the cause.' }),
    fix: Type.String(),
    requestId: Type.String(),
    errors: Optional(Type.Array(Type.Object({ path: Type.String(), message: Type.String() }))),
  },
  { title: 'Problem' },
)
export type Problem = Static<typeof Problem>
