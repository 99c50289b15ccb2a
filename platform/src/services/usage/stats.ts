import { DAILY_COUNTS, type DailyCount } from '../../contracts/stats.ts'
import { counterNameOf } from '../../data/daily-counts.ts'
import { addSeconds, DAY, dayOf } from '../../lib/clock.ts'
import type { TenantContext } from '../context.ts'

export function countToday(context: TenantContext, count: DailyCount): void {
  context.store.counters.countDaily(count, context.now())
}

export async function readStats(context: TenantContext, length = 30) {
  await context.store.counters.flushDaily()
  const now = context.now()
  const dates = Array.from({ length }, (_, index) => dayOf(addSeconds(now, (index + 1 - length) * DAY)))
  const days = dates.map(async (date) => {
    const counters = DAILY_COUNTS.map((count) => context.store.counters.get(counterNameOf(count, date)))
    const [signIns = 0, tokens = 0, refusals = 0] = (await Promise.all(counters)).map(
      (counter) => counter?.value,
    )
    return { date, signIns, tokens, refusals }
  })
  return { days: await Promise.all(days) }
}
