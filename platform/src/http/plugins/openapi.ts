import swagger from '@fastify/swagger'
import type { FastifyInstance } from 'fastify'
import { isPlainObject } from '../../lib/objects.ts'

/** Moves every schema that has a title into `named`, and refers to it there, so that generated types get names. */
function hoistTitled(node: unknown, named: Record<string, unknown>): unknown {
  if (Array.isArray(node)) return node.map((item) => hoistTitled(item, named))
  if (!isPlainObject(node)) return node
  const copy = Object.fromEntries(
    Object.entries(node).map(([key, value]) => [key, hoistTitled(value, named)]),
  )
  if (typeof copy.title !== 'string' || copy.type !== 'object') return copy
  named[copy.title] ??= copy
  return { $ref: `#/components/schemas/${copy.title}` }
}

/** Must come before the routes, whose schemas it collects. */
export async function describeRoutes(app: FastifyInstance): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: {
        title: 'Grantline',
        version: '1',
        description:
          'The management API under `/v1`, and each tenant’s OAuth 2.0 and OpenID Connect endpoints under `/t/{slug}`.',
      },
      servers: [{ url: app.platform.settings.publicUrl }],
      components: {
        securitySchemes: {
          accessToken: { type: 'http', scheme: 'bearer' },
          clientSecret: { type: 'http', scheme: 'basic', description: 'The client id and secret.' },
        },
      },
    },
  })
  let document: object | undefined
  app.get('/openapi.json', { schema: { hide: true } }, async (_request, reply) => {
    if (!document) {
      const { paths, components, ...rest } = JSON.parse(JSON.stringify(app.swagger()))
      const schemas = {}
      document = { ...rest, paths: hoistTitled(paths, schemas), components: { ...components, schemas } }
    }
    return reply.header('access-control-allow-origin', '*').send(document)
  })
}
