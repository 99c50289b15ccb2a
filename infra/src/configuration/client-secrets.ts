import { usesSecrets } from '@grantline/platform/contracts/application-rules'
import { LIMITS } from '@grantline/platform/contracts/limits'
import { portableHashOf, readSecretHash } from '@grantline/platform/lib/secret-formats'
import { fingerprintOf, sha256 } from '@grantline/platform/lib/secrets'
import type { Connection } from '../tenant/connection.ts'
import { ApiRefusal } from '../tenant/refusals.ts'
import { type Pair, type Plan, rulesAt } from './plan.ts'
import type { ApplicationEntry, SecretEntry } from './schema.ts'

export interface StoredSecret {
  id: string
  fingerprint: string
}

export interface SecretChanges {
  add: SecretEntry[]
  retire: StoredSecret[]
}

export async function storedSecrets(api: Connection, clientId: string): Promise<StoredSecret[]> {
  return (await api.call(({ applications }) => applications.secrets.list(clientId).page())).data
}

export const fingerprintOfEntry = ({ clientSecret = '', clientSecretHash }: SecretEntry) =>
  fingerprintOf(clientSecretHash ?? portableHashOf(sha256(clientSecret)))

export const hasExpired = ({ expiresAt }: SecretEntry) =>
  expiresAt !== undefined && new Date(expiresAt) <= new Date()

const matches = (entry: SecretEntry, { fingerprint }: StoredSecret) =>
  fingerprint === entry.fingerprint || fingerprint === fingerprintOfEntry(entry)

/** The secrets that the file gives an application, in whichever of its forms. */
export function wantedSecrets(plan: Plan, { path, entry }: Pair<ApplicationEntry>): SecretEntry[] {
  const { clientSecret, clientSecretHash, secrets = [] } = entry
  const placed = secrets.map((secret, index) => ({ secret, at: `${path}.secrets[${index}]` }))
  if (clientSecret || clientSecretHash)
    placed.unshift({ secret: { clientSecret, clientSecretHash }, at: path })
  const seen = new Set<string>()
  for (const { secret, at } of placed) {
    const rule = rulesAt(plan, at)
    const hash = secret.clientSecretHash ? readSecretHash(secret.clientSecretHash) : undefined
    rule(
      !secret.clientSecret === !secret.clientSecretHash,
      '',
      'must have one of clientSecret and clientSecretHash',
    )
    rule(typeof hash === 'string', 'clientSecretHash', String(hash))
    rule(!usesSecrets(entry), '', 'must have no secret, as it is public or requires privateKeyJwt')
    rule(seen.has(fingerprintOfEntry(secret)), '', 'repeats a secret')
    seen.add(fingerprintOfEntry(secret))
    if (hasExpired(secret)) plan.notes.push(`${at} has expired, and is left out.`)
  }
  return placed.map(({ secret }) => secret).filter((secret) => !hasExpired(secret))
}

/** With no secret in the file, an application keeps those that it has. */
export async function secretChanges(
  plan: Plan,
  { path, entry: { clientId }, current }: Pair<ApplicationEntry>,
  wanted: SecretEntry[],
  retires: boolean,
): Promise<SecretChanges> {
  const { api } = plan
  const stored = current && wanted.length > 0 ? await storedSecrets(api, clientId) : []
  const add = wanted.filter((entry) => !stored.some((secret) => matches(entry, secret)))
  let others = stored.filter((secret) => !wanted.some((entry) => matches(entry, secret)))
  if (clientId === api.target.clientId) {
    // A secret that came as another system's hash cannot be recognised, so any might be the one in use.
    const inUse = stored.find((secret) => matches({ clientSecret: api.target.clientSecret }, secret))
    others = inUse ? others.filter((secret) => secret !== inUse) : []
  }
  if (!retires && others.length > 0)
    plan.notes.push(
      `The application ${clientId} has a secret that is not in the file, and still works. --prune retires it.`,
    )
  const retire = retires ? others : []
  rulesAt(plan, path)(
    stored.length + add.length - retire.length > LIMITS.secretsPerApplication,
    '',
    `would have more than ${LIMITS.secretsPerApplication} secrets; --prune retires those that are not in the file`,
  )
  return { add, retire }
}

/** Adds before it retires, as far as there is room, so that the application is never without a secret. */
export async function changeSecrets(
  api: Connection,
  clientId: string,
  { add, retire }: SecretChanges,
): Promise<void> {
  if (add.length + retire.length === 0) return
  const leaving = [...retire]
  async function retireNext(): Promise<void> {
    const secret = leaving.shift()
    if (secret) await api.call(({ applications }) => applications.secrets.delete(clientId, secret.id))
  }
  let count = (await storedSecrets(api, clientId)).length
  for (const { fingerprint: _, ...secret } of add) {
    if (count >= LIMITS.secretsPerApplication && leaving.length > 0) await retireNext()
    else count++
    await api
      .call(({ applications }) => applications.secrets.create(clientId, secret))
      .catch((error) => {
        if (!(error instanceof ApiRefusal && error.code === 'already_exists')) throw error
        // It is there under the fingerprint of an imported hash, and may be any of those that were to go.
        leaving.length = 0
      })
  }
  while (leaving.length > 0) await retireNext()
}
