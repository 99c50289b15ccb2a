import { Refusal } from '../../contracts/errors/refusal.ts'
import { QUOTAS, type Quota } from '../../contracts/plans.ts'
import { DAY, dayOf } from '../../lib/clock.ts'
import type { TenantContext } from '../context.ts'
import { notifyOwners } from '../deliveries/mail.ts'
import { recordEvent } from '../events/events.ts'
import { planOf } from '../usage/plans.ts'
import { isBilledBeyond, readUsage } from '../usage/usage.ts'

const NOUNS: Record<Quota, string> = {
  activeUsers: 'active users a month',
  machineTokens: 'machine tokens a month',
  applications: 'applications',
}

/** A sign-up's own client is made before there is anything to count. */
const hasQuotas = (context: TenantContext) =>
  planOf(context) !== undefined && context.tenant.status === 'active'

/** For creating what would add to a quota. Nothing that exists is ever refused for one. */
export async function requireRoom(context: TenantContext, ...quotas: Quota[]): Promise<void> {
  // Counting reads an hour's tokens, which a large tenant's registrations should not wait for.
  const firm = quotas.filter((one) => !isBilledBeyond(planOf(context), one))
  if (!hasQuotas(context) || firm.length === 0) return
  const usage = await readUsage(context)
  const quota = firm.find((one) => usage[one].state === 'exceeded')
  if (!quota) return
  const { used, included } = usage[quota]
  throw new Refusal('quota_exceeded', {
    description: `The plan ${usage.plan?.name} includes ${included} ${NOUNS[quota]}, and the tenant has ${used}.`,
    story: { quota, received: used, expected: included },
  })
}

/** An event, and a mail to the owners, as a quota reaches 80% and 100%: each once a month on each plan. */
export async function warnOfQuotas(context: TenantContext): Promise<void> {
  if (!hasQuotas(context)) return
  const usage = await readUsage(context)
  for (const quota of QUOTAS) {
    const { state, used, included } = usage[quota]
    const occasion = `usage ${dayOf(usage.periodStart)} ${usage.plan?.id} ${quota} ${state}`
    if (state === 'ok' || (await context.store.marks.get(occasion))) continue
    await recordEvent(context, 'usage.warning', { data: { quota, state, used, included }, once: occasion })
    if (await context.store.marks.set(occasion, context.now(), 32 * DAY))
      await notifyOwners(context, 'usage-warning')
  }
}
