import type { Gauge, Usage } from '../../contracts/billing.ts'
import type { Plan, Quota } from '../../contracts/plans.ts'
import { SLOW } from '../../data/core/operations.ts'
import { MIB } from '../../lib/bounded-cache.ts'
import { epochSeconds, monthOf } from '../../lib/clock.ts'
import { RevisionCache } from '../../lib/revision-cache.ts'
import { perPlatform, type TenantContext } from '../context.ts'
import { countOpenHours, machineTokensOf } from './ledger.ts'
import { planOf } from './plans.ts'

const WARNING_SHARE = 0.8

/** Counting reads the open hour's tokens, so it is done no more often than this. */
const RECOUNT_SECONDS = 30

async function countMonth(context: TenantContext) {
  const { store } = context
  const asOf = context.now()
  const { start, end } = monthOf(asOf)
  // A cached tenant does not know which hours have been closed since.
  await countOpenHours({ ...context, tenant: (await store.tenant.read()) ?? context.tenant })
  const [activeUsers, hours] = await Promise.all([
    store.activeUsers.countBetween(start, end),
    store.usage.between(start, end),
  ])
  const machineTokens = hours.reduce((sum, hour) => sum + machineTokensOf(hour), 0)
  return { asOf, periodStart: start, periodEnd: end, activeUsers, machineTokens }
}

const counts = perPlatform(
  () => new RevisionCache<Awaited<ReturnType<typeof countMonth>>>(16 * MIB, { loadMs: SLOW.maxTimeMS }),
)

export const isBilledBeyond = (plan: Plan | undefined, quota: Quota) =>
  quota !== 'applications' && plan?.price?.[quota] !== undefined

function gaugeOf(plan: Plan | undefined, quota: Quota, used: number): Gauge {
  if (!plan) return { used }
  const included = plan.limits[quota]
  const state = used >= included ? 'exceeded' : used >= included * WARNING_SHARE ? 'warning' : 'ok'
  return {
    used,
    included,
    state,
    beyond: isBilledBeyond(plan, quota) ? 'billed' : 'refused',
  }
}

export async function readUsage(context: TenantContext): Promise<Usage> {
  const round = Math.floor(epochSeconds(context.now()) / RECOUNT_SECONDS)
  const [{ activeUsers, machineTokens, ...times }, applications] = await Promise.all([
    counts(context.platform).get(context.tenant.id, round, () => countMonth(context)),
    context.store.applications.count({ selfRegistered: null }),
  ])
  const plan = planOf(context)
  return {
    ...times,
    plan: plan && { id: plan.id, name: plan.name },
    activeUsers: gaugeOf(plan, 'activeUsers', activeUsers),
    machineTokens: gaugeOf(plan, 'machineTokens', machineTokens),
    applications: gaugeOf(plan, 'applications', applications),
  }
}
