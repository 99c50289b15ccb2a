import { sendDueDeliveries } from '@grantline/platform/services/deliveries/attempts'
import { requestSending } from '@grantline/platform/services/deliveries/deliveries'
import { jobOfLane } from '@grantline/platform/services/deliveries/lanes'
import { tenantJob } from '../job.ts'

function sending(name: ReturnType<typeof jobOfLane>, places: number) {
  return tenantJob(name, places, async (context, { lane }) => {
    if (jobOfLane(lane) === name) return sendDueDeliveries(context, lane)
    // An older release asks for `deliver` whatever the lane, and two jobs in one lane would send twice.
    await requestSending(context, lane)
    return 'done'
  })
}

/** Sends webhooks and logout notices. A place costs little while it waits for the network. */
export const deliver = sending('deliver', 200)

/** The same, for endpoints that have kept a worker waiting. */
export const deliverSlow = sending('deliver-slow', 100)

export const mail = sending('mail', 50)
