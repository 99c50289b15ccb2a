import type { Delivery } from '../../data/deliveries.ts'
import type { Erasure, Revocation } from '../../data/revocations.ts'
import { addSeconds, MINUTE } from '../../lib/clock.ts'
import type { TenantContext } from '../context.ts'
import { erasedPayload } from '../deliveries/webhook-messages.ts'
import { openAddress } from '../events/addresses.ts'

const BATCH = 500

/**
 * An event can be written two minutes after its change, and its deliveries are made from a copy that was
 * read earlier. So passes go on until one, this long after the last find, finds nothing.
 */
const QUIET_SECONDS = 3 * MINUTE

/** Clears a batch. Answers how many rows it changed, and where to go on. */
type Clearing = (cursor?: string) => Promise<{ changed: number; nextCursor?: string }>

/** Matches each of the addresses, also inside a URL, but not as a part of a longer one. */
function patternOf(addresses: string[]): RegExp {
  const spellings = addresses.flatMap((address) => [address, encodeURIComponent(address)])
  const any = spellings.map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|')
  return new RegExp(`(?<![\\p{L}\\p{N}._+-])(?:${any})(?!\\.?[\\p{L}\\p{N}-])`, 'giu')
}

function clearingsOf(context: TenantContext, { subject, sealedAddresses }: Erasure, at: Date): Clearing[] {
  const { users, events, deliveries } = context.store

  /** The id may have been given to a new user, whose rows stay as they are. */
  async function nextHolderSince(): Promise<Date | undefined> {
    const since = (await users.bySub(subject))?.createdAt
    // An import brings times of its own.
    return since && (since > at ? since : at)
  }

  const ownEvents: Clearing = async (cursor) => {
    const until = await nextHolderSince()
    const filter = { subject, ...(until && { createdAt: { $lt: until } }) }
    const { ids, nextCursor } = await events.walk(filter, BATCH, cursor)
    return { changed: await events.erase(ids), nextCursor }
  }

  // A refusal can quote an address without naming its user. A tenant keeps few enough to read them all.
  const quotingRefusals: Clearing = async (cursor) => {
    if (sealedAddresses.length === 0) return { changed: 0 }
    const pattern = patternOf(sealedAddresses.map((sealed) => openAddress(context, sealed)))
    const filter = { type: 'request.refused', createdAt: { $lt: addSeconds(at, MINUTE) } }
    const { data: refusals, nextCursor } = await events.page(filter, { limit: BATCH, cursor })
    let changed = 0
    for (const { id, data } of refusals) {
      const erased = JSON.stringify(data, (_, value) =>
        typeof value === 'string' ? value.replace(pattern, '[erased]') : value,
      )
      if (erased === JSON.stringify(data)) continue
      // In this order, since only the address leads to the row.
      await events.erase([id])
      await events.replaceData(id, JSON.parse(erased))
      changed++
    }
    return { changed, nextCursor }
  }

  async function clearDelivery(delivery: Delivery, until?: Date): Promise<boolean> {
    const { payload, createdAt } = delivery.payload ? erasedPayload(delivery.payload) : delivery
    const hasAnswer = delivery.attempts.some(({ responseBody }) => responseBody)
    const tells = payload !== delivery.payload || delivery.sealedAddress || hasAnswer
    if (!tells || (until && createdAt >= until)) return false
    await deliveries.erase(delivery.id, payload)
    return true
  }

  const ownDeliveries: Clearing = async (cursor) => {
    const until = await nextHolderSince()
    const { data, nextCursor } = await deliveries.page({ subject }, { limit: BATCH, cursor })
    let changed = 0
    for (const delivery of data) if (await clearDelivery(delivery, until)) changed++
    return { changed, nextCursor }
  }

  return [ownEvents, quotingRefusals, ownDeliveries]
}

/** The steps that clear a deleted user's addresses and browsers from the logs, if that was asked for. */
export function erasureSteps(context: TenantContext, { id, erasure, createdAt }: Revocation) {
  if (!erasure) return []
  return clearingsOf(context, erasure, createdAt).map((clear) => async ([cursor]: string[]) => {
    const { changed, nextCursor } = await clear(cursor)
    if (changed > 0 || !erasure.foundAt) await context.store.revocations.noteErased(id, context.now())
    return nextCursor ? [nextCursor] : undefined
  })
}

/** A pass that began at this time or later is the last. */
export async function erasureSettlesAt(context: TenantContext, { id }: Revocation): Promise<Date> {
  const foundAt = (await context.store.revocations.get(id))?.erasure?.foundAt
  return addSeconds(foundAt ?? context.now(), QUIET_SECONDS)
}
