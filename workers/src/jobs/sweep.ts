import { requestDueWork } from '@grantline/platform/services/upkeep/due-work'
import { requestSettling } from '@grantline/platform/services/upkeep/outboxes'
import { scheduledJob } from '../job.ts'

/** Starts retries when their time has come, and queues again whatever Redis has lost. */
export const sweep = scheduledJob('sweep', 2, async (installation) => {
  await requestDueWork(installation)
  await requestSettling(installation)
})
