import type { FastifyInstance, HTTPMethods } from 'fastify'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { findTenant } from '../../services/across-tenants/directory.ts'
import { pathOf, traceOf } from '../request-state.ts'

const METHODS: HTTPMethods[] = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']

/** Refuses what no route serves. It does so in a hook, so that such a request's body is never read. */
export function refuseUnserved(app: FastifyInstance): void {
  const methodsAt = (url: string) => METHODS.filter((method) => app.findRoute({ method, url }))
  app.addHook('onRequest', async (request, reply) => {
    if (!request.is404) return
    const url = pathOf(request)
    const allowed = methodsAt(url).join(', ')
    if (!allowed) {
      const hasStraySlash = methodsAt(url.replace(/\/+/g, '/').replace(/(.)\/$/, '$1')).length > 0
      const description = hasStraySlash
        ? 'Nothing is served at this address, which has a slash too many.'
        : undefined
      throw new Refusal('route_not_found', { description })
    }
    // Under an issuer, the tenant gets the event and its applications' pages may read the answer.
    const slug = /^\/t\/([^/]+)\//.exec(url)?.[1]
    if (slug) request.tenantContext = await findTenant(app.platform, slug, traceOf(request))
    reply.header('allow', allowed)
    throw new Refusal('method_not_allowed', {
      description: `This address takes ${allowed}, not ${request.method}.`,
    })
  })
}
