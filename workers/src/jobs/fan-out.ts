import { fanOutEvents } from '@grantline/platform/services/deliveries/webhook-messages'
import { tenantJob } from '../job.ts'

/** Makes deliveries of a tenant's new events. */
export const fanOut = tenantJob('fan-out', 8, fanOutEvents)
