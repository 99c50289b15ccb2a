import { type Note, noteOf, type Sequel } from '../../data/core/notes.ts'
import type { RevisedRepository } from '../../data/core/revised.ts'
import type { RevisedRow } from '../../data/core/table.ts'
import type { NewRevocation, Revocation } from '../../data/revocations.ts'
import { newId } from '../../lib/ids.ts'
import type { TenantContext } from '../context.ts'

type Target = Omit<NewRevocation, 'id'> & { id?: string }

// A revocation's row comes first, then the status, also where an outbox finishes it. So whatever has taken effect
// has a row, and a row whose request was cut short can be finished from the row alone.

export const revocationOf = (target: Target): NewRevocation => ({ id: newId('revocation'), ...target })

async function record(context: TenantContext, revocation: NewRevocation, note?: Note): Promise<Revocation> {
  // The lock only spares this process from racing itself for the next number.
  const stored = await context.platform.locks.hold(`${context.tenant.id} revocations`, () =>
    context.store.revocations.insertNext(revocation, note),
  )
  // The feed reads rows alone, so its readers need not wait for the second write.
  context.platform.revocationSignal.send(context.tenant.id)
  return stored
}

/** If this is never reached, a sweep takes over. */
async function carryDown(context: TenantContext, { id, kind }: NewRevocation): Promise<void> {
  // Nothing is below a token or a key, so no job is needed.
  if (kind === 'token' || kind === 'key') await context.store.revocations.finish(id)
  else void context.platform.jobs.request('cascade', { tenantId: context.tenant.id })
}

export async function revoke(context: TenantContext, target: Target, sequel?: Sequel): Promise<void> {
  const note = sequel && noteOf(sequel)
  const revocation = await record(context, revocationOf(target), note)
  await applyRevocation(context, revocation)
  if (note) await context.store.revocations.outbox.trySending(revocation.id, note, sequel)
  await carryDown(context, revocation)
}

/**
 * Revokes, and changes or removes the row, only if that is still as it was read. The row is reserved first,
 * so a caller who has lost a race, and is answered nothing, has revoked nothing.
 */
export async function revokeWith<Row extends RevisedRow>(
  context: TenantContext,
  target: Target,
  { rows, read, change }: { rows: RevisedRepository<Row>; read: Row; change: Partial<Row> | 'remove' },
  sequel: Sequel = { at: context.now(), events: [] },
): Promise<Row | undefined> {
  const revocation = revocationOf(target)
  const finish = await rows.reserveAsRead(read, change, { ...sequel, revocations: [revocation] })
  if (!finish) return undefined
  await record(context, revocation)
  const row = await finish()
  await carryDown(context, revocation)
  return row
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
