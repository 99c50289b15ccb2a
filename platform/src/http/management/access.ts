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
import { type Access, hasBody, tenantOf, traceOf } from '../request-state.ts'

function requireLevel(held: number, needed: LevelName): void {
  if (held >= LEVELS[needed]) return
  throw new Refusal('level_too_low', { description: `This needs the level of ${scopeOfLevel(needed)}.` })
}

async function identify(request: FastifyRequest): Promise<Caller> {
  const { home, presented } = await presentedToken(
    request.server.platform,
    clientRequestOf(request),
    traceOf(request),
  )
  // Until the caller is known to belong to the tenant in the address, refusals go to the token's own.
  request.tenantContext = home
  request.caller = await authenticateCaller(home, presented, request.caller !== undefined)
  return request.caller
}

async function requireAccess(request: FastifyRequest, caller: Caller): Promise<void> {
  const access = request.routeOptions.config.access as Exclude<Access, 'public'>
  if (access === 'caller') return requireLevel(caller.level, 'read')
  if (access === 'person') {
    if (!caller.userId) throw new Refusal('person_required')
    return requireLevel(caller.level, 'own')
  }
  const context = await enterTenant(caller, (request.params as { slug: string }).slug)
  request.tenantContext = context
  requireLevel(context.level, access)
}

/** Or a caller could hold back its body, and act on access that was taken away meanwhile. */
export async function judgeAgain(request: FastifyRequest): Promise<void> {
  await requireAccess(request, await identify(request))
}

/** Checks each request against its route's declared access before its body is read, and again if it was held up. */
export function guardAccess(scope: FastifyInstance): void {
  const heldUp = new WeakSet<FastifyRequest>()
  scope.addHook('onRequest', async (request) => {
    const { access } = request.routeOptions.config
    if (access === 'public') return
    if (!access) throw new Error(`${request.routeOptions.url} declares no access`)
    const caller = await identify(request)
    const { home, userId } = caller
    // A person has an allowance of their own, so that neither a script nor another member can keep an owner out.
    await scope.rateLimits.admit(request, home, userId ? { userId } : { lane: 'management' })
    await requireAccess(request, caller)
    // Its body would never be read, and nothing would end its turn.
    if (request.raw.destroyed && hasBody(request))
      throw new Refusal('request_malformed', { description: 'The body was cut short.', unrecorded: true })
    const waited = await scope.takeTurn(request, `api ${userId ?? home.tenant.id}`, 'management')
    if (waited || !request.raw.complete) heldUp.add(request)
  })
  scope.addHook('preValidation', async (request) => {
    if (heldUp.has(request)) await judgeAgain(request)
  })
}

export function managed(request: FastifyRequest): ManagementContext {
  return tenantOf(request) as ManagementContext
}

export function callerOf({ caller, routeOptions }: FastifyRequest): Caller {
  if (!caller) throw new Error(`${routeOptions.url} has no caller`)
  return caller
}
