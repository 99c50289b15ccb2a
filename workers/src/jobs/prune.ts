import { prune as removeDeadRows } from '@grantline/platform/services/upkeep/pruning'
import { scheduledJob } from '../job.ts'

export const prune = scheduledJob('prune', 10 * 60, async (platform, stopping) => {
  const removed = await removeDeadRows(platform, stopping)
  if (Object.values(removed).some(Boolean)) platform.log.info({ removed }, 'Pruned')
})
