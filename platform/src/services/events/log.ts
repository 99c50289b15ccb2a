import { invalidFields, Refusal } from '../../contracts/errors/refusal.ts'
import type { EventQuery } from '../../contracts/events.ts'
import { DEFAULT_PAGE_SIZE, decodeCursor, encodeCursor, type Page } from '../../data/core/paging.ts'
import type { Filter } from '../../data/core/table.ts'
import type { Event, Place } from '../../data/events.ts'
import { withoutUnset } from '../../lib/objects.ts'
import type { TenantContext } from '../context.ts'

// An event can reach the log after newer ones, so a cursor that holds a time would pass it by. Readers who go from
// the oldest on therefore put the events that they find in numbered batches, and go by those: a late event lands in
// a later batch. No clock decides, and a tenant that has no such reader pays nothing.

const COUNTER = 'event batches'
const BATCH = 2000

/** A first reader who skips a long history has it all put in batches. What is done by then stays done. */
const PATIENCE_MS = 20_000

const wrongOrder = () =>
  invalidFields([{ path: 'cursor', message: 'must come from a page with the same order' }])

function placeOf(cursor: string): Place | undefined {
  const { createdAt, id: text } = decodeCursor(cursor)
  const [, batch, id] = /^(\d{1,15})-(.+)$/.exec(text) ?? []
  return id ? { batch: Number(batch), createdAt, id } : undefined
}

/** Answers the number of the last batch. Whoever finds one unfinished finishes it, so none gains a row once it is read. */
async function lastBatch({ store: { counters, events } }: TenantContext): Promise<number> {
  const { value = 0, pendingIds } = (await counters.get(COUNTER)) ?? {}
  if (pendingIds) {
    await events.putInBatch(pendingIds, value)
    await counters.endBatch(COUNTER, value)
  }
  return value
}

async function oldestFirst(context: TenantContext, filter: Filter<Event>, limit: number, after?: Place) {
  const { counters, events } = context.store
  const [data, began] = [[] as Event[], performance.now()]
  for (let place = after; ; ) {
    const last = await lastBatch(context)
    data.push(...(await events.after(place, last, filter, limit - data.length)))
    if (data.length === limit) return data
    place = { batch: last + 1, createdAt: new Date(0), id: '' }
    const ids = await events.oldestInNoBatch(BATCH)
    // Another reader may have taken them into a batch meanwhile.
    if (ids.length === 0 && (await lastBatch(context)) === last) return data
    if (performance.now() - began > PATIENCE_MS) throw new Refusal('service_unavailable', { retryAfter: 1 })
    if (ids.length > 0) await counters.beginBatch(COUNTER, last + 1, ids, context.now())
  }
}

export async function listEvents(context: TenantContext, query: EventQuery): Promise<Page<Event>> {
  const { limit = DEFAULT_PAGE_SIZE, cursor, order, since, until, ...fields } = query
  const createdAt = withoutUnset({ $gte: since && new Date(since), $lt: until && new Date(until) })
  const filter = {
    ...withoutUnset(fields),
    expiresAt: { $gt: context.now() },
    ...((since || until) && { $and: [{ createdAt }] }),
  }
  const place = cursor ? placeOf(cursor) : undefined
  if (cursor && (order === 'oldest') !== (place !== undefined)) throw wrongOrder()
  if (order !== 'oldest') return context.store.events.page(filter, { limit, cursor })
  const data = await oldestFirst(context, filter, limit, place)
  const last = data.at(-1)
  return { data, nextCursor: last && encodeCursor({ ...last, id: `${last.batch}-${last.id}` }) }
}
