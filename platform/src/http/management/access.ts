import type { FastifyInstance, FastifyRequest } from 'fastify'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { LEVELS, type LevelName, scopeOfLevel } from '../../contracts/levels.ts'
import {
  authenticateCaller,
  type Caller,
  enterTenant,
  presentedToken,
} from '../../protocol/management-access.ts'
import type { ManagementContext } from '../../services/context.ts'
import { clientRequestOf } from '../plugins/forms.ts'
import { tenantOf, traceOf } from '../request-state.ts'

function requireLevel(held: number, needed: LevelName): void {
  if (held >= LEVELS[needed]) return
  throw new Refusal('level_too_low', { description: `This needs the level of ${scopeOfLevel(needed)}.` })
}

/** Checks each request against its route's declared access, before its body is read. */
export function guardAccess(scope: FastifyInstance): void {
  scope.addHook('onRequest', async (request) => {
    const { access } = request.routeOptions.config
    if (access === 'public') return
    if (!access) throw new Error(`${request.routeOptions.url} declares no access`)
    const { home, presented } = await presentedToken(
      scope.platform,
      clientRequestOf(request),
      traceOf(request),
    )
    // Until the caller is known to belong to the tenant in the address, refusals go to the token's own.
    request.tenantContext = home
    const caller = await authenticateCaller(home, presented)
    request.caller = caller
    // A person has an allowance of their own, so that neither a script nor another member can keep an owner out.
    await scope.rateLimits.admit(
      request,
      home,
      caller.userId ? { userId: caller.userId } : { lane: 'management' },
    )
    if (access === 'caller') return requireLevel(caller.level, 'read')
    if (access === 'person') {
      if (!caller.userId) throw new Refusal('person_required')
      return requireLevel(caller.level, 'own')
    }
    const context = await enterTenant(caller, (request.params as { slug: string }).slug)
    request.tenantContext = context
    requireLevel(context.level, access)
  })
}

export function managed(request: FastifyRequest): ManagementContext {
  return tenantOf(request) as ManagementContext
}

export function callerOf({ caller, routeOptions }: FastifyRequest): Caller {
  if (!caller) throw new Error(`${routeOptions.url} has no caller`)
  return caller
}
