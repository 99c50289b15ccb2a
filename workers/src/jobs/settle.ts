import { settleOutboxes } from '@grantline/platform/services/upkeep/outboxes'
import { tenantJob } from '../job.ts'

/** Finishes what a request noted in the row that it wrote: above all, its events. */
export const settle = tenantJob('settle', 4, settleOutboxes)
