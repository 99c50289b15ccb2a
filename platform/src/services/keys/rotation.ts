import { Refusal, requireValid } from '../../contracts/errors/refusal.ts'
import type { KeyRotation } from '../../contracts/keys.ts'
import { LIMITS } from '../../contracts/limits.ts'
import type { Sequel } from '../../data/core/notes.ts'
import type { SigningKey } from '../../data/keys.ts'
import type { TenantContext } from '../context.ts'
import { withEvent } from '../events/events.ts'
import { revocationOf, revoke } from '../revocation/revocations.ts'
import { addKey, KEY_SET_CACHE_SECONDS, withKeyRing } from './keys.ts'

/** The first key that is made carries the sequel. */
export async function addSuccessors(
  context: TenantContext,
  keys: SigningKey[],
  activateAfter: number,
  sequel: Sequel,
): Promise<void> {
  let pending: Sequel | undefined = sequel
  for (const { algorithm, serial } of keys)
    if (await addKey(context, algorithm, serial + 1, activateAfter, pending)) pending = undefined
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
    const event = await withEvent(context, 'key.rotated', {
      data: { reason: 'management_api', activateAfter: delay },
    })
    await addSuccessors(context, ring.newestOfEach(), delay, event)
  })
}

/** New keys sign at once, and every earlier one is revoked, with all that it signed. */
function withdrawKeys(context: TenantContext): Promise<void> {
  return withKeyRing(context, async (ring) => {
    const withdrawn = ring.describe(context.now()).map(({ kid }) => kid)
    const revocations = withdrawn.map((kid) => revocationOf({ kind: 'key', targetId: kid }))
    const facts = { data: { reason: 'emergency', withdrawn }, once: withdrawn.join(' ') }
    const event = await withEvent(context, 'key.rotated', facts)
    // The last new key carries the revocations, which must leave no algorithm without a key.
    const keys = ring.newestOfEach()
    for (const { algorithm, serial } of keys.slice(0, -1)) await addKey(context, algorithm, serial + 1, 0)
    await addSuccessors(context, keys.slice(-1), 0, { ...event, revocations })
    // With the event again, in case another instance made that key first.
    for (const revocation of revocations) await revoke(context, revocation, event)
  })
}
