import type { FastifyInstance, FastifyRequest } from 'fastify'
import { BUILT_IN_SLUG } from '../../contracts/addresses.ts'
import { openIssuer } from '../../services/across-tenants/directory.ts'
import type { Admission, TenantContext } from '../../services/context.ts'
import { addressOf } from '../../services/guards/throttles.ts'
import { tenantOf, traceOf } from '../request-state.ts'

/** The built-in tenant's users are strangers to each other, so each has a share of their own. */
function partyOf({ tenant }: TenantContext, { lane = 'users', userId }: Admission): string {
  return `${lane} ${(tenant.slug === BUILT_IN_SLUG && userId) || tenant.id}`
}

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
      async admit(admission) {
        await app.rateLimits.admit(request, context, admission)
        await app.takeTurn(request, partyOf(context, admission), 'protocol')
      },
    }
    if (!request.raw.complete) lateBodies.add(request)
  }

  /** A browser has no tenant's credentials, so pages take turns by address. */
  async function openInTurn(request: FastifyRequest): Promise<void> {
    const context = tenantOf(request)
    const waited = await app.takeTurn(request, `pages ${context.tenant.id} ${addressOf(context)}`, 'page')
    if (waited || lateBodies.has(request)) await open(request)
  }

  app.addHook('onRequest', open)
  // Or a caller could hold back its body, and act on a status from before its secret was retired.
  app.addHook('preHandler', (request, _reply, done) => {
    if (request.routeOptions.config.dialect === 'page') openInTurn(request).then(() => done(), done)
    else if (lateBodies.has(request)) open(request).then(() => done(), done)
    else done()
  })
}
