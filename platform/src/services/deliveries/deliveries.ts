import type { Sequel } from '../../data/core/notes.ts'
import type { Delivery } from '../../data/deliveries.ts'
import type { Mail } from '../../gateways/mailer.ts'
import { addSeconds, DAY } from '../../lib/clock.ts'
import { derivedId } from '../../lib/ids.ts'
import { unique } from '../../lib/objects.ts'
import type { TenantContext } from '../context.ts'
import { found } from '../rows/revisions.ts'
import { jobOfLane } from './lanes.ts'

export const LOG_SECONDS = 30 * DAY

/** What to post or mail for a delivery, or why that cannot be done. */
export type Message = Post | { mail: Mail } | { unsendable: string; retry?: true }

export interface Post {
  url: string
  headers: Record<string, string>
  body: string
}

interface NewDelivery {
  /** What makes it this delivery and no other, so that queueing it again adds nothing. */
  identity: string
  /** The event of asking for it. */
  event?: Sequel
  fields: Omit<
    Delivery,
    'id' | 'tenantId' | 'createdAt' | 'status' | 'attempts' | 'failures' | 'dueAt' | 'expiresAt'
  >
}

export function requestSending({ platform, tenant }: TenantContext, lane: string): Promise<void> {
  return platform.jobs.request(jobOfLane(lane), { tenantId: tenant.id, lane })
}

export async function queueDeliveries(context: TenantContext, deliveries: NewDelivery[]): Promise<void> {
  const now = context.now()
  const pending = {
    status: 'pending',
    failures: 0,
    createdAt: now,
    dueAt: now,
    expiresAt: addSeconds(now, LOG_SECONDS),
  } as const
  await Promise.all(
    deliveries.map(({ identity, fields, event }) => {
      const row = { id: derivedId('delivery', identity), ...fields, ...pending, attempts: [] }
      return event ? context.store.deliveries.insert(row, event) : context.store.deliveries.append(row)
    }),
  )
  for (const lane of unique(deliveries.map(({ fields }) => fields.lane))) await requestSending(context, lane)
}

export async function getDelivery(context: TenantContext, id: string): Promise<Delivery> {
  return found(await context.store.deliveries.get(id), 'delivery', id)
}
