import { Refusal, requireValid } from '../../contracts/errors/refusal.ts'
import type { KeyRotation } from '../../contracts/keys.ts'
import { LIMITS } from '../../contracts/limits.ts'
import type { SigningKey } from '../../data/keys.ts'
import { addSeconds, DAY, earliest, HOUR } from '../../lib/clock.ts'
import { contextOf, ownTrace, type Platform, type TenantContext } from '../context.ts'
import { recordEvent } from '../events/events.ts'
import { revoke } from '../revocation/revocations.ts'
import { lifetimesOf, settingsOf } from '../tenants/tenants.ts'
import { addKey, KEY_SET_CACHE_SECONDS, withKeyRing } from './keys.ts'

/** Nobody is waiting for a scheduled key, so even verifiers that refetch only daily get to see it first. */
const SCHEDULED_NOTICE = DAY + HOUR

const LONGEST_BETWEEN_REVIEWS = 30 * DAY

async function addSuccessors(
  context: TenantContext,
  keys: SigningKey[],
  activateAfter: number,
): Promise<void> {
  for (const { algorithm, serial } of keys) await addKey(context, algorithm, serial + 1, activateAfter)
}

/** Publishes a new key for each algorithm in use. Each signs once verifiers have had time to see it. */
export function rotateKeys(context: TenantContext, { emergency, activateAfter }: KeyRotation): Promise<void> {
  requireValid(
    emergency &&
      activateAfter !== undefined && {
        path: 'activateAfter',
        message: 'must be left out of an emergency rotation',
      },
  )
  if (emergency) return withdrawKeys(context)
  return withKeyRing(context, async (ring) => {
    if (ring.published(context.now()).length >= LIMITS.publishedKeys) {
      throw new Refusal('limit_reached', {
        description: `The key set already has ${LIMITS.publishedKeys} keys. Each leaves it a day after it stops signing.`,
      })
    }
    const delay = activateAfter ?? 2 * KEY_SET_CACHE_SECONDS
    await addSuccessors(context, ring.newestOfEach(), delay)
    await recordEvent(context, 'key.rotated', { data: { reason: 'management_api', activateAfter: delay } })
  })
}

/** New keys sign at once, and every earlier one is revoked, with all that it signed. */
function withdrawKeys(context: TenantContext): Promise<void> {
  return withKeyRing(context, async (ring) => {
    await addSuccessors(context, ring.newestOfEach(), 0)
    const withdrawn = ring.describe(context.now()).map(({ kid }) => kid)
    for (const kid of withdrawn) await revoke(context, { kind: 'key', targetId: kid })
    await recordEvent(context, 'key.rotated', { data: { reason: 'emergency', withdrawn } })
  })
}

/** Rotates the keys that are due, in every tenant. One tenant's failure does not stop the others. */
export async function rotateDueKeys(platform: Platform, signal?: AbortSignal): Promise<void> {
  while (!signal?.aborted) {
    const tenants = await platform.store.sweeps.tenantsDueForKeyReview(platform.clock.now(), 10)
    if (tenants.length === 0) return
    for (const tenant of tenants) {
      const context = contextOf(platform, tenant, ownTrace())
      const next = await reviewKeys(context).catch((error) => {
        platform.log.error({ err: error, tenant: tenant.slug }, 'Could not rotate keys')
        return addSeconds(context.now(), HOUR)
      })
      await context.store.tenant.reviewKeysAt(tenant, next)
    }
  }
}

/** Answers when to look again. */
function reviewKeys(context: TenantContext): Promise<Date> {
  return withKeyRing(context, async (ring) => {
    const now = context.now()
    // An ID token serves as a logout hint for as long as its session can last.
    const forgettable = addSeconds(now, -lifetimesOf(context.tenant).browserSession)
    for (const { kid, publishedUntil } of ring.describe(now)) {
      if (publishedUntil && publishedUntil <= forgettable) await context.store.keys.removeByKid(kid)
    }
    const latest = addSeconds(now, LONGEST_BETWEEN_REVIEWS)
    const period = settingsOf(context.tenant).keyRotationDays * DAY
    if (period === 0) return latest

    const dueAt = (key: SigningKey) => addSeconds(key.createdAt, period)
    const due = ring.newestOfEach().filter((key) => dueAt(key) <= now)
    await addSuccessors(context, due, SCHEDULED_NOTICE)
    if (due.length > 0)
      await recordEvent(context, 'key.rotated', {
        data: { reason: 'schedule', activateAfter: SCHEDULED_NOTICE },
      })
    return earliest(
      latest,
      ...ring.newestOfEach().map((key) => (due.includes(key) ? addSeconds(now, period) : dueAt(key))),
    )
  })
}
