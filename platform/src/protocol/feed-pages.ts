import { setImmediate as nextTurn } from 'node:timers/promises'
import pLimit from 'p-limit'
import type { FeedEvents } from '../contracts/revocation-feed.ts'
import type { Revocation } from '../data/revocations.ts'
import { boundedCache, MIB } from '../lib/bounded-cache.ts'
import { epochSeconds } from '../lib/clock.ts'
import { perPlatform, type TenantContext } from '../services/context.ts'
import { FEED_PAGE } from '../services/revocation/feed-hub.ts'

/** A server-sent event, as the HTML standard defines it. */
export function encodeEvent<Name extends keyof FeedEvents>(name: Name, data: FeedEvents[Name]): string {
  return `${'number' in data ? `id: ${data.number}\n` : ''}event: ${name}\ndata: ${JSON.stringify(data)}\n\n`
}

/** Revocations as they are sent, to any number of readers. */
export interface FeedPage {
  events: Buffer
  /** The cursor of a reader that has it. */
  last: number
  /** When the first of its events expires, in milliseconds. */
  goodUntil: number
}

export function encodePage(revocations: Revocation[], cursor: number, now: Date): FeedPage {
  let [text, last, goodUntil] = ['', cursor, Number.POSITIVE_INFINITY]
  for (const { number, kind, targetId: id, generation, expiresAt } of revocations) {
    if (number <= cursor) continue
    last = number
    if (!expiresAt || expiresAt <= now) continue
    goodUntil = Math.min(goodUntil, expiresAt.getTime())
    text += encodeEvent('revocation', { number, kind, id, generation, expires_at: epochSeconds(expiresAt) })
  }
  return { events: Buffer.from(text), last, goodUntil }
}

const catchingUp = perPlatform(() => ({
  places: pLimit(2),
  pages: boundedCache<FeedPage>(32 * MIB, { ttl: 60_000 }),
}))

/** The next page for a reader that is catching up. Tenants take turns, a page at a time. */
export function pageAfter(context: TenantContext, cursor: number): Promise<FeedPage & { isLast: boolean }> {
  const { platform, tenant } = context
  return platform.locks.hold(`${tenant.id} feed`, () =>
    catchingUp(platform).places(() => readPage(context, cursor)),
  )
}

async function readPage(context: TenantContext, cursor: number) {
  const [{ pages }, key] = [catchingUp(context.platform), `${context.tenant.id} ${cursor}`]
  // A page that is at hand needs no I/O, and requests must get their turns between pages.
  await nextTurn()
  const kept = pages.get(key)
  if (kept && kept.goodUntil > context.now().getTime()) return { ...kept, isLast: false }
  const rows = await context.store.revocations.after(cursor, FEED_PAGE)
  if (rows.length < FEED_PAGE) return { ...encodePage(rows, cursor, context.now()), isLast: true }
  // Numbers have no gaps that are filled later, so a full page never changes. Ending it at a round
  // number gives the same next page to readers that began at different places.
  const end = Math.ceil((rows[0] as Revocation).number / FEED_PAGE) * FEED_PAGE
  const page = encodePage(
    rows.filter(({ number }) => number <= end),
    cursor,
    context.now(),
  )
  pages.set(key, page)
  return { ...page, isLast: false }
}
