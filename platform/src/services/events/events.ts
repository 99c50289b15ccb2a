import { CATALOGUE } from '../../contracts/errors/catalogue.ts'
import type { Refusal } from '../../contracts/errors/refusal.ts'
import type { EventType } from '../../contracts/events.ts'
import { LIMITS } from '../../contracts/limits.ts'
import type { Sequel } from '../../data/core/notes.ts'
import type { Event } from '../../data/events.ts'
import { Batcher } from '../../lib/batcher.ts'
import { addSeconds, DAY } from '../../lib/clock.ts'
import { groupBy } from '../../lib/collections.ts'
import { derivedId, newId } from '../../lib/ids.ts'
import { clip } from '../../lib/text.ts'
import { perPlatform, type TenantContext } from '../context.ts'
import { planOf } from '../usage/plans.ts'
import { countToday } from '../usage/stats.ts'
import { anyWebhookWants, type Subscriber } from './subscribers.ts'

const RETENTION_DAYS = { withoutPlan: 90, refusals: 7 }

interface Facts {
  subject?: string
  clientId?: string
  data?: object
  sealedName?: string
  /** Names what can happen only once, so that a retry which does it again makes no second event. */
  once?: string
}

function eventOf(context: TenantContext, type: EventType, { once, ...facts }: Facts): Event {
  // Fixed as the event is written, so a smaller plan deletes nothing that exists.
  const days = planOf(context)?.limits.eventRetentionDays ?? RETENTION_DAYS.withoutPlan
  const keepSeconds = DAY * (type === 'request.refused' ? Math.min(days, RETENTION_DAYS.refusals) : days)
  const createdAt = context.now()
  return {
    id: once ? derivedId('event', `${context.tenant.id} ${type} ${once}`) : newId('event'),
    tenantId: context.tenant.id,
    type,
    ...context.trace,
    ...facts,
    data: facts.data ?? {},
    createdAt,
    expiresAt: addSeconds(createdAt, keepSeconds),
  }
}

/**
 * An event to pass to the write that it tells of. It is stored in that same write, and moved to the log afterwards,
 * so it is there if and only if the change took effect. `also` is another event of the same write.
 */
export async function withEvent(
  context: TenantContext,
  type: EventType,
  { subscriber, ...facts }: Facts & { subscriber?: Subscriber } = {},
  also?: Sequel,
): Promise<Sequel> {
  const event = eventOf(context, type, facts)
  const wanted = await anyWebhookWants(context, type, subscriber)
  const fanOut = () => void context.platform.jobs.request('fan-out', { tenantId: context.tenant.id })
  // It is due in its own row, so that no lost job can lose its deliveries.
  const row: Event = { ...event, dueAt: wanted ? event.createdAt : undefined }
  return {
    at: event.createdAt,
    events: [...(also?.events ?? []), row],
    onSent: wanted ? fanOut : also?.onSent,
  }
}

/** For what changes nothing that we store. A change passes `withEvent` to its write. */
export async function recordEvent(context: TenantContext, type: EventType, facts: Facts = {}): Promise<void> {
  const { events, onSent } = await withEvent(context, type, facts)
  await context.store.events.append(events[0] as Event)
  onSent?.()
}

/** An event that goes to no webhook by itself. */
export async function recordUnannouncedEvent(
  context: TenantContext,
  type: EventType,
  facts: Facts,
): Promise<Event> {
  const event = eventOf(context, type, facts)
  await context.store.events.append(event)
  return event
}

type Refused = Pick<TenantContext, 'store'> & { event: Event; also?: Sequel }

// Anyone can cause refusals, so a flood costs a few writes for each batch and keeps only the newest.
const refusalWriter = perPlatform(
  ({ clock }) =>
    new Batcher<Refused, undefined>(async (refusals) => {
      await Promise.all(
        [...groupBy(refusals, ({ event }) => event.tenantId).values()].map(async (batch) => {
          const { counters, events } = (batch[0] as Refused).store
          const count = await counters.add('refusals', batch.length, clock.now())
          const first = count - batch.length + 1
          const rows = batch.flatMap(({ event, also }, index) => [
            { ...event, refusalNumber: first + index },
            ...((also?.events ?? []) as Event[]),
          ])
          await Promise.all(rows.map((row) => events.append(row)))
          for (const { also } of batch) also?.onSent?.()
          const surplus = count - LIMITS.refusalEventsPerTenant
          if (surplus > 0) await events.removeRefusalsUpTo(surplus)
        }),
      )
      return []
    }),
)

/** Keeps the whole story of a refusal for the tenant. Failing to do so never changes the answer. `also` goes in the same write. */
export async function recordRefusal(
  context: TenantContext,
  refusal: Refusal,
  request: { endpoint: string; clientId?: string },
  also?: Sequel,
): Promise<void> {
  const { cause = refusal.id, story = {}, errors } = refusal.particulars
  const { subject, clientId = request.clientId, ...facts } = story
  const data = {
    code: refusal.id,
    cause,
    error: refusal.entry.error,
    description: clip(cause === refusal.id ? refusal.message : CATALOGUE[cause].description, 1000),
    fix: CATALOGUE[cause].fix,
    endpoint: request.endpoint,
    errors,
    ...Object.fromEntries(Object.entries(facts).map(([name, fact]) => [name, bounded(fact)])),
  }
  const about = {
    subject: subject?.toString(),
    clientId: clientId ? clip(String(clientId)) : undefined,
    data,
  }
  if (refusal.particulars.unrecorded) return
  countToday(context, 'refusals')
  try {
    await refusalWriter(context.platform).add({
      store: context.store,
      event: eventOf(context, 'request.refused', about),
      also,
    })
  } catch (error) {
    context.platform.log.warn({ err: error, reqId: context.trace.requestId }, 'Could not record a refusal')
  }
}

function bounded(fact: unknown): unknown {
  if (Array.isArray(fact)) return fact.slice(0, 20).map((item) => clip(item, 300))
  return typeof fact === 'string' ? clip(fact, 2000) : fact
}
