import { invalidFields, requireValid } from '../../contracts/errors/refusal.ts'
import type { Application, ClientSecret } from '../../data/applications.ts'
import { newId } from '../../lib/ids.ts'
import { matchesSlowHash } from '../../lib/passwords.ts'
import { isSlow, portableHashOf, readSecretHash } from '../../lib/secret-formats.ts'
import { fingerprintOf, matchesHash, newSecret, sha256 } from '../../lib/secrets.ts'
import type { TenantContext } from '../context.ts'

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
  for (const secret of application.secrets.filter(({ hash }) => isSlow(hash))) {
    if (!(await matchesSlowHash(value, secret.hash))) continue
    const secrets = application.secrets.map((one) => (one === secret ? { ...one, hash: sha256(value) } : one))
    // If the application has changed meanwhile, the next use tries again.
    if (value.length >= STRONG_LENGTH)
      await context.store.applications.revise(application, { secrets }, context.now())
    return secret
  }
  return undefined
}
