import { LRUCache } from 'lru-cache'
import { invalidFields, requireValid } from '../../contracts/errors/refusal.ts'
import type { Application, ClientSecret } from '../../data/applications.ts'
import { newId } from '../../lib/ids.ts'
import { matchesSlowHash } from '../../lib/passwords.ts'
import { isSlow, portableHashOf, readSecretHash } from '../../lib/secret-formats.ts'
import { fingerprintOf, keyedHash, matchesHash, newSecret, sha256 } from '../../lib/secrets.ts'
import { perPlatform, type TenantContext } from '../context.ts'
import { askerOf } from '../guards/askers.ts'
import { addressOf, refunding, throttle } from '../guards/throttles.ts'

/** From this length on, a secret is taken to be too long to find from a quick hash. */
const STRONG_LENGTH = 32

export const fingerprintOfSecret = ({ hash, fingerprint }: ClientSecret) =>
  fingerprint ?? fingerprintOf(portableHashOf(hash))

function storedHashOf(given: string): string {
  const hash = readSecretHash(given)
  if (typeof hash === 'string') throw invalidFields([{ path: 'clientSecretHash', message: hash }])
  return hash.text
}

/** A secret as it is stored, and its value if we know that, which is shown once. */
export function makeSecret(
  createdAt: Date,
  given: { clientSecret?: string; clientSecretHash?: string } = {},
) {
  const { clientSecret, clientSecretHash } = given
  requireValid(
    Boolean(clientSecret && clientSecretHash) && {
      path: 'clientSecretHash',
      message: 'must not be given together with clientSecret',
    },
  )
  const identity = { id: newId('secret'), createdAt }
  if (clientSecretHash) {
    const stored: ClientSecret = {
      ...identity,
      hash: storedHashOf(clientSecretHash),
      fingerprint: fingerprintOf(clientSecretHash),
    }
    return { value: undefined, stored }
  }
  const value = clientSecret ?? `glcs_${newSecret()}`
  return { value, stored: { ...identity, hash: sha256(value) } as ClientSecret }
}

/** The application's secret that this is. A slow hash of a long one gives way to a quick hash at its first use. */
export async function findSecret(
  context: TenantContext,
  application: Application,
  value: string,
): Promise<ClientSecret | undefined> {
  const quick = application.secrets.find(({ hash }) => !isSlow(hash) && matchesHash(value, hash))
  if (quick) return quick
  const slow = application.secrets.filter(({ hash }) => isSlow(hash))
  const secret = slow.length > 0 ? await findSlowSecret(context, application, slow, value) : undefined
  if (secret && value.length >= STRONG_LENGTH) {
    const secrets = application.secrets.map((one) => (one === secret ? { ...one, hash: sha256(value) } : one))
    // If the application has changed meanwhile, the next use tries again.
    await context.store.applications.revise(application, { secrets }, context.now())
  }
  return secret
}

/** What came of slow checks, under a key that never leaves the process. Apart, so that wrong ones push no right one out. */
const verdictsOf = perPlatform(() => ({
  key: newSecret(),
  right: new LRUCache<string, true>({ max: 20_000 }),
  wrong: new LRUCache<string, true>({ max: 20_000 }),
}))

/** A process checks each value once, so a client that repeats itself is neither slow nor counted again. */
function findSlowSecret(context: TenantContext, { id }: Application, slow: ClientSecret[], value: string) {
  const { key, right, wrong } = verdictsOf(context.platform)
  const attempt = keyedHash(key, `${id} ${value}`)
  const pairWith = ({ hash }: ClientSecret) => `${attempt} ${sha256(hash)}`
  // Under a lock, so that simultaneous requests with the right secret do not count as failures meanwhile.
  return context.platform.locks.hold(`${context.tenant.id} secret ${attempt}`, async () => {
    const known = slow.find((secret) => right.get(pairWith(secret)))
    const untried = slow.filter((secret) => !wrong.get(pairWith(secret)))
    if (known || untried.length === 0) return known
    const refund = await throttle(context, ['slowSecret', `${id}:${addressOf(context)}`])
    for (const secret of untried) {
      const isRight = await matchesSlowHash(value, secret.hash, askerOf(context)).catch(refunding(refund))
      const verdicts = isRight ? right : wrong
      verdicts.set(pairWith(secret), true)
      if (isRight) return refund().then(() => secret)
    }
    return undefined
  })
}
