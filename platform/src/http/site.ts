import type { FastifyInstance } from 'fastify'
import Type from 'typebox'
import { isErrorId } from '../contracts/errors/catalogue.ts'
import { Refusal } from '../contracts/errors/refusal.ts'
import { consoleRoutes } from './console.ts'
import { cataloguePage, errorPage } from './hosted/views/catalogue.ts'
import { sendPage } from './hosted/views/layout.ts'

/** The pages that belong to no tenant. */
export async function siteRoutes(app: FastifyInstance): Promise<void> {
  const options = { config: { dialect: 'page' }, schema: { hide: true } } as const
  app.get('/', options, async (_request, reply) => reply.redirect('/console'))
  await app.register(consoleRoutes)
  app.get('/errors', options, async (_request, reply) => sendPage(reply, cataloguePage()))
  const schema = { hide: true, params: Type.Object({ id: Type.String() }) }
  app.get<{ Params: { id: string } }>('/errors/:id', { ...options, schema }, async ({ params }, reply) => {
    if (!isErrorId(params.id)) throw new Refusal('route_not_found')
    return sendPage(reply, errorPage(params.id))
  })
}
