import { rollUpUsage } from '@grantline/platform/services/upkeep/usage-roll-up'
import { scheduledJob } from '../job.ts'

/** Every minute, so that an hour's usage reaches Stripe well before its invoice closes. */
export const rollUp = scheduledJob('roll-up', 60, async (platform, stopping) => {
  await rollUpUsage(platform, stopping)
})
