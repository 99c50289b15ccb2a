import type { FastifyInstance, FastifyRequest } from 'fastify'
import { openIssuer } from '../../services/across-tenants/directory.ts'
import { traceOf } from '../request-state.ts'

/** Gives each request under an issuer its tenant, with one read that also tells whether its cached applications are valid. */
export function openTenants(app: FastifyInstance): void {
  const lateBodies = new WeakSet<FastifyRequest>()

  async function open(request: FastifyRequest): Promise<void> {
    const context = await openIssuer(
      app.platform,
      (request.params as { slug: string }).slug,
      traceOf(request),
    )
    request.tenantContext = {
      ...context,
      admit: (admission) => app.rateLimits.admit(request, context, admission),
    }
    if (!request.raw.complete) lateBodies.add(request)
  }

  app.addHook('onRequest', open)
  // Or a caller could hold back its body, and act on a status from before its secret was retired.
  app.addHook('preHandler', (request, _reply, done) => {
    if (lateBodies.has(request)) open(request).then(() => done(), done)
    else done()
  })
}
