import type { TypeBoxTypeProvider } from '@fastify/type-provider-typebox'
import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify'
import Type, { type TSchema } from 'typebox'
import { scopeOfLevel } from '../../contracts/levels.ts'
import { Problem } from '../../contracts/problem.ts'
import type { RevisedRow } from '../../data/core/table.ts'
import { type Precondition, versionOf } from '../../services/rows/revisions.ts'
import type { Access } from '../request-state.ts'

export type Api = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  TypeBoxTypeProvider
>

export const TENANT = '/tenants/:slug'

const Segment = Type.String()

/** The path's parameters: the tenant's slug, and those named. */
export function Params<const Name extends string = never>(...names: Name[]) {
  const named = Object.fromEntries(names.map((name) => [name, Segment]))
  return Type.Unsafe<Record<Name | 'slug', string>>(Type.Object({ slug: Segment, ...named }))
}

export const Deleted = { 204: Type.Null({ description: 'Deleted.' }) }

export const IfMatch = Type.Object({
  'if-match': Type.Optional(
    Type.String({ description: 'An `ETag`. If the resource has changed since, the answer is 412.' }),
  ),
})

const WHO: Partial<Record<Access, string>> = {
  public: 'Needs no token.',
  caller: 'Needs any management token.',
  person: `Needs a person’s token with \`${scopeOfLevel('own')}\`.`,
}

const problem = { description: 'A refusal.', content: { 'application/problem+json': { schema: Problem } } }

interface Shapes {
  params?: TSchema
  querystring?: TSchema
  headers?: TSchema
  body?: TSchema
  response: Record<number, TSchema>
}

/** Makes the route options for one subject's operations. Each has to say who may call it. */
export function operationsOf(tag: string) {
  return <Schema extends Shapes>(access: Access, operationId: string, summary: string, shapes: Schema) => ({
    config: { dialect: 'problem' as const, access },
    schema: {
      ...shapes,
      operationId,
      summary,
      description: WHO[access] ?? `Needs the level of \`${scopeOfLevel(access)}\`.`,
      tags: [tag],
      security: access === 'public' ? [] : [{ accessToken: [] }],
      response: { ...shapes.response, default: problem },
    } as Schema,
  })
}

/** RFC 9110 §13.1.1. A proxy that compresses may have marked the tag as weak. */
export function preconditionOf({ headers }: FastifyRequest): Precondition {
  const header = headers['if-match']?.trim()
  if (header === undefined || header === '*') return undefined
  return header.split(',').map((tag) => tag.trim().replace(/^(W\/)?"|"$/g, ''))
}

/** Sets the row's `ETag`, and passes the row on. */
export function tagged<Row extends RevisedRow>(reply: Pick<FastifyReply, 'raw'>, row: Row): Row {
  reply.raw.setHeader('etag', `"${versionOf(row)}"`)
  return row
}
