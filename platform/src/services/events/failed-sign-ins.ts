import type { Refusal } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import { epochSeconds, HOUR } from '../../lib/clock.ts'
import { withoutUnset } from '../../lib/objects.ts'
import type { TenantContext } from '../context.ts'
import { withEvent } from './events.ts'

/**
 * The `user.sign_in_failed` event of a refusal, if its user is known and within the caps. The time that this
 * takes must not tell whether an account exists, so it makes the same round trips for an unknown one, and
 * leaves the event to be written in the same batch as the refusal.
 */
export async function failedSignInOf(
  context: TenantContext,
  { id, particulars: { signInBy: method, cause = id, story } }: Refusal,
  { clientId, device }: { clientId?: string; device?: string },
) {
  const subject = story?.subject?.toString()
  const { perUser, perTenant } = LIMITS.failedSignInEventsAnHour
  const hour = `${context.tenant.id}:failedSignIns:${Math.floor(epochSeconds(context.now()) / HOUR)}`
  const count = (key: string, counts: boolean) => context.platform.rateCounters.add(key, Number(counts), HOUR)
  const ofUser = await count(`${hour}:${subject ?? ''}`, subject !== undefined)
  const counts = subject !== undefined && ofUser <= perUser
  const ofTenant = await count(hour, counts)
  const data = withoutUnset({ method, cause, provider: story?.provider, device })
  const event = await withEvent(context, 'user.sign_in_failed', { subject, clientId, data })
  return counts && ofTenant <= perTenant ? event : undefined
}
