import type { Attempt } from '../../contracts/deliveries.ts'
import type { Delivery } from '../../data/deliveries.ts'
import type { Webhook } from '../../data/webhooks.ts'
import { addSeconds, DAY } from '../../lib/clock.ts'
import type { TenantContext } from '../context.ts'
import { withEvent } from '../events/events.ts'
import { requestSending } from './deliveries.ts'
import { slowLane } from './lanes.ts'
import { notifyOwners } from './mail.ts'

const SLOW_MS = 3000
const DISABLED_AFTER_SECONDS = 3 * DAY

/** The attempts that one job made side by side, at deliveries of one lane. */
type Round = { delivery: Delivery; attempt: Attempt }[]

const isSlow = ({ attempt }: Round[number]) => attempt.durationMs >= SLOW_MS
const timedOut = (sent: Round[number]) => isSlow(sent) && sent.attempt.responseStatus === undefined

/** Sends an endpoint that kept a worker waiting to the back, and disables a webhook that has timed out for days. */
export async function judgeEndpoint(context: TenantContext, round: Round): Promise<void> {
  const { type, lane, webhookId } = round[0]?.delivery ?? {}
  if (!lane || type === 'mail') return
  if (webhookId) await judgeWebhook(context, webhookId, round)
  if (!round.some(isSlow) || lane === slowLane(lane)) return
  await context.store.deliveries.movePending(lane, slowLane(lane))
  await requestSending(context, slowLane(lane))
}

async function judgeWebhook(context: TenantContext, id: string, round: Round): Promise<void> {
  const [webhook, now] = [await context.store.webhooks.get(id), context.now()]
  if (webhook?.status !== 'active') return
  const since = round.every(timedOut) ? (webhook.timingOutSince ?? now) : undefined
  // Two timeouts that are weeks apart, with nothing sent between them, say nothing of those weeks.
  const hasKeptTrying = round.some(({ delivery }) => delivery.createdAt <= addSeconds(now, -DAY))
  if (since && since <= addSeconds(now, -DISABLED_AFTER_SECONDS) && hasKeptTrying)
    return disable(context, webhook, since)
  const pace = { isSlow: round.some(isSlow) || undefined, timingOutSince: since }
  if (pace.isSlow !== webhook.isSlow || since !== webhook.timingOutSince)
    await context.store.webhooks.notePace(webhook, pace)
}

async function disable(context: TenantContext, webhook: Webhook, timingOutSince: Date): Promise<void> {
  const webhookId = webhook.id
  // First, since nothing would come back to it afterwards. Queueing it again adds nothing.
  await notifyOwners(context, 'webhook-disabled', `${webhookId} ${timingOutSince.getTime()}`)
  const change = { status: 'disabled', disabledReason: 'timeouts' } as const
  const event = await withEvent(context, 'webhook.disabled', {
    data: { webhookId, reason: 'timeouts', timingOutSince },
  })
  await context.store.webhooks.revise(webhook, change, context.now(), event)
}
