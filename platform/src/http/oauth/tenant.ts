import type { FastifyInstance, FastifyRequest } from 'fastify'
import { openTenant, settledRevisionOf } from '../../services/tenants/tenants.ts'
import { traceOf } from '../request-state.ts'

/** Gives each request under an issuer its tenant, with one read that also vouches for the tenant's applications. */
export function openTenants(app: FastifyInstance): void {
  const lateBodies = new WeakSet<FastifyRequest>()

  async function open(request: FastifyRequest): Promise<void> {
    const context = await openTenant(
      app.platform,
      (request.params as { slug: string }).slug,
      traceOf(request),
    )
    request.tenantContext = {
      // Before the spread, because V8 is slow to add a new field after one.
      asOf: settledRevisionOf(context.tenant),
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
