import type { Slice } from '../../contracts/jobs.ts'
import type { Revocation } from '../../data/revocations.ts'
import { addSeconds, MINUTE } from '../../lib/clock.ts'
import type { TenantContext } from '../context.ts'
import { applyRevocation } from '../revocation/revocations.ts'
import { erasureSettlesAt, erasureSteps } from './erasure.ts'
import { stepsOf } from './steps.ts'

const REVOCATIONS_PER_SLICE = 20

/** How long after a deletion a request that began before it may still write a row. */
const STRAGGLER_SECONDS = MINUTE

/** Takes each of a tenant's unfinished revocations one bounded batch further. Safe to repeat, and to kill. */
export async function continueCascades(context: TenantContext): Promise<Slice> {
  const due = await context.store.revocations.due(context.now(), REVOCATIONS_PER_SLICE)
  for (const revocation of due) await continueCascade(context, revocation)
  return due.length > 0 ? 'more' : 'done'
}

async function continueCascade(context: TenantContext, revocation: Revocation): Promise<void> {
  const { revocations } = context.store
  if (!revocation.progress) await applyRevocation(context, revocation)

  const steps = [...stepsOf(context, revocation), ...erasureSteps(context, revocation)]
  let { startedAt, step, cursors } = revocation.progress ?? { startedAt: context.now(), step: 0, cursors: [] }
  for (const run of steps.slice(step)) {
    const next = await run(cursors)
    // Due anew, so it goes behind the tenant's other revocations.
    if (next) return revocations.postpone(revocation.id, context.now(), { startedAt, step, cursors: next })
    step++
    cursors = []
  }

  const lastStraggler = revocation.erasure
    ? await erasureSettlesAt(context, revocation)
    : addSeconds(revocation.createdAt, STRAGGLER_SECONDS)
  const needsAnotherPass = deletes(revocation) && startedAt < lastStraggler
  await (needsAnotherPass
    ? revocations.postpone(revocation.id, lastStraggler)
    : revocations.finish(revocation.id))
}

function deletes({ kind, generation }: Revocation): boolean {
  return kind === 'tenant' || ((kind === 'user' || kind === 'application') && generation === undefined)
}
