import { LIMITS } from '../../contracts/limits.ts'
import type { Revocation } from '../../data/revocations.ts'
import { addSeconds, HOUR } from '../../lib/clock.ts'
import { newId } from '../../lib/ids.ts'
import type { TenantContext } from '../context.ts'

type Target = Pick<Revocation, 'kind' | 'targetId' | 'generation'>

// The hour covers a token minted during the revocation, and clocks that disagree.
const KEEP_SECONDS = LIMITS.jwtSeconds + HOUR

/**
 * Every revocation goes through here: first its row, then the status. So whatever has taken effect
 * has a row, and a row whose request was cut short can be finished from the row alone.
 * `change` replaces the plain change of status where more must happen in the same write.
 */
export async function revoke(context: TenantContext, target: Target): Promise<void>
export async function revoke<Result>(
  context: TenantContext,
  target: Target,
  change: () => Promise<Result>,
): Promise<Result>
export async function revoke(context: TenantContext, target: Target, change?: () => Promise<unknown>) {
  // The lock only spares this process from racing itself for the next number.
  const revocation = await context.platform.locks.hold(`${context.tenant.id} revocations`, () => {
    const createdAt = context.now()
    const times = { createdAt, dueAt: createdAt, expiresAt: addSeconds(createdAt, KEEP_SECONDS) }
    return context.store.revocations.insertNext({ id: newId('revocation'), ...target, ...times })
  })
  // The feed reads rows alone, so its readers need not wait for the second write.
  context.platform.revocationSignal.send(context.tenant.id)
  const result = change ? await change() : await applyRevocation(context, revocation)
  // Nothing is below a token or a key, so no job is needed. If this is never reached, a sweep takes over.
  if (target.kind === 'token' || target.kind === 'key') await context.store.revocations.finish(revocation.id)
  else void context.platform.jobs.request('cascade', { tenantId: context.tenant.id })
  return result
}

/** Makes a revocation hold. Safe to repeat. */
export async function applyRevocation({ store }: TenantContext, revocation: Revocation): Promise<void> {
  const { kind, targetId, generation, createdAt } = revocation
  switch (kind) {
    case 'token':
      return store.tokens.revoke(targetId, createdAt)
    case 'authorization':
      return store.authorizations.revoke(targetId, createdAt)
    case 'session':
      return store.sessions.revoke(targetId, createdAt)
    case 'user':
    case 'application': {
      const holders = kind === 'user' ? store.users : store.applications
      if (generation === undefined) await holders.remove(targetId)
      else await holders.raiseGeneration(targetId, generation)
      return
    }
    case 'key':
      return store.keys.removeByKid(targetId)
    case 'tenant':
      return store.tenant.leaveTombstone(createdAt)
  }
}

/** Names everything issued so far to a user or an application. */
export function currentGeneration(kind: 'user' | 'application', holder: { id: string; generation: number }) {
  return { kind, targetId: holder.id, generation: holder.generation + 1 }
}
