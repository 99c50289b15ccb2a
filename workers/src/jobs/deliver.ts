import { sendDueDeliveries } from '@grantline/platform/services/deliveries/attempts'
import { tenantJob } from '../job.ts'

/**
 * Sends webhooks, logout notices and mail. A place costs little while it waits for the network, and there
 * are many more than the lanes of one tenant, which is all that its dead endpoints can occupy.
 */
export const deliver = tenantJob('deliver', 200, (context, { lane }) => sendDueDeliveries(context, lane))
