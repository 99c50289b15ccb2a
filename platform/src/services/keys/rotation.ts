import { Refusal, requireValid } from '../../contracts/errors/refusal.ts'
import type { KeyRotation } from '../../contracts/keys.ts'
import { LIMITS } from '../../contracts/limits.ts'
import type { SigningKey } from '../../data/keys.ts'
import type { TenantContext } from '../context.ts'
import { recordEvent } from '../events/events.ts'
import { revoke } from '../revocation/revocations.ts'
import { addKey, KEY_SET_CACHE_SECONDS, withKeyRing } from './keys.ts'

export async function addSuccessors(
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
