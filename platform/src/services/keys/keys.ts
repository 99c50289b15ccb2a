import { calculateJwkThumbprint, type JWK } from 'jose'
import type { Key } from '../../contracts/keys.ts'
import type { Sequel } from '../../data/core/notes.ts'
import { type Page, type PageRequest, pageInMemory } from '../../data/core/paging.ts'
import { addSeconds, MINUTE } from '../../lib/clock.ts'
import { newId } from '../../lib/ids.ts'
import { generateSigningKey, type Signer, type SigningAlgorithm } from '../../lib/jws.ts'
import type { TenantContext } from '../context.ts'
import { cachedConfiguration } from '../rows/configuration.ts'
import { bindingOf, KeyRing } from './key-ring.ts'

/** How long a verifier may cache the key set. A new key waits twice as long before it signs. */
export const KEY_SET_CACHE_SECONDS = 5 * MINUTE

/** As MongoDB has it now, whatever this request has changed. */
async function loadKeyRing({ store, platform }: Pick<TenantContext, 'store' | 'platform'>): Promise<KeyRing> {
  return new KeyRing(await store.keys.all(), platform.cipher)
}

export const keyRingOf = cachedConfiguration(
  (store, platform) => loadKeyRing({ store, platform }),
  (ring) => ring.bytes,
)

/** If another instance takes the serial first, its key serves as well as this one. */
export async function addKey(
  context: TenantContext,
  algorithm: SigningAlgorithm,
  serial: number,
  delay: number,
  sequel?: Sequel,
) {
  // With no caller, since a rotation must not stop halfway. The key ring's lock lets one wait at a time.
  const pair = await generateSigningKey(algorithm, { tenantId: context.tenant.id })
  const publicJwk = pair.publicKey.export({ format: 'jwk' })
  const kid = await calculateJwkThumbprint(publicJwk as JWK)
  const privateKey = context.platform.cipher.seal(
    pair.privateKey.export({ format: 'der', type: 'pkcs8' }),
    bindingOf({ tenantId: context.tenant.id, kid }),
  )
  const createdAt = context.now()
  const activatesAt = addSeconds(createdAt, delay)
  return context.store.keys.insert(
    {
      id: newId('key'),
      kid,
      algorithm,
      serial,
      publicJwk,
      privateKey,
      createdAt,
      activatesAt,
    },
    sequel,
  )
}

/** For changing the keys: one change at a time in this process, each seeing the one before. */
export function withKeyRing<Result>(
  context: TenantContext,
  change: (ring: KeyRing) => Promise<Result>,
): Promise<Result> {
  return context.platform.locks.hold(`${context.tenant.id} keys`, async () =>
    change(await loadKeyRing(context)),
  )
}

/** An RSA key is slow to make, so a tenant gets one only when something needs it. */
export function ensureKey(context: TenantContext, algorithm: SigningAlgorithm): Promise<void> {
  return withKeyRing(context, async (ring) => {
    if (!ring.newestOfEach().some((key) => key.algorithm === algorithm))
      await addKey(context, algorithm, 1, 0)
  })
}

export async function signerFor(context: TenantContext, algorithm: SigningAlgorithm): Promise<Signer> {
  const signer =
    (await keyRingOf(context)).signer(algorithm, context.now()) ??
    // The key was made after this request read its tenant.
    (await loadKeyRing(context)).signer(algorithm, context.now())
  if (!signer) throw new Error(`Tenant ${context.tenant.id} has no ${algorithm} key`)
  return signer
}

export async function listKeys(context: TenantContext, request: PageRequest): Promise<Page<Key>> {
  return pageInMemory((await loadKeyRing(context)).describe(context.now()), request)
}
