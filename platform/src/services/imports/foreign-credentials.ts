import { isPlainObject } from '../../lib/objects.ts'
import { pbkdf2Hash, unpadded } from '../../lib/password-formats.ts'
import type { Draft } from './draft.ts'
import { asObject, asObjects, asText, bad } from './values.ts'

// Credentials in the shapes that Keycloak and Auth0 give them.

const bytesOf = (value: unknown) => Buffer.from(String(value ?? ''), 'base64')

function keycloakHash(secret: Record<string, unknown>, data: Record<string, unknown>, path: string): string {
  const [salt, key] = [bytesOf(secret.salt), bytesOf(secret.value)]
  const { algorithm, hashIterations, additionalParameters: more } = data
  if (algorithm === 'argon2') {
    const given = (name: string) => (isPlainObject(more) ? [more[name]].flat()[0] : undefined)
    const costs = `m=${given('memory')},t=${hashIterations},p=${given('parallelism')}`
    return `$argon2${given('type') ?? 'id'}$v=${given('version') === '1.0' ? 16 : 19}$${costs}$${unpadded(salt)}$${unpadded(key)}`
  }
  if (algorithm === 'bcrypt') return String(secret.value)
  const digest = /^pbkdf2(?:-(\w+))?$/.exec(String(algorithm))
  if (!digest) throw bad(path, 'has a password whose algorithm is not Argon2, bcrypt or PBKDF2')
  const hash = pbkdf2Hash(digest[1] ?? 'sha1', Number(hashIterations), salt, key)
  if (typeof hash === 'string') throw bad(path, `has a password that ${hash}`)
  return hash.text
}

export function readKeycloakCredentials(draft: Draft, value: unknown, path: string): void {
  for (const credential of asObjects(value, path)) {
    const { type, secretData, credentialData = {} } = credential
    // Before its version 8, a credential's fields were not nested.
    const secret = secretData
      ? asObject(secretData, path)
      : { ...credential, value: credential.hashedSaltedValue }
    const data = { ...credential, ...asObject(credentialData, path) }
    const isUsualTotp =
      data.subType === 'totp' && data.algorithm === 'HmacSHA1' && data.digits === 6 && data.period === 30
    if (type === 'password' && credential.value) draft.set('password', asText(credential.value, path), path)
    else if (type === 'password' && secret.value)
      draft.set('passwordHash', keycloakHash(secret, data, path), path)
    else if (type === 'otp' && isUsualTotp && secret.value && !draft.totpSeed)
      draft.totpSeed =
        data.secretEncoding === 'BASE32' ? String(secret.value) : Buffer.from(String(secret.value))
    else if (type !== 'password-history')
      draft.warn(`its credential of the type ${String(type).slice(0, 40)} was not carried over`)
  }
}

export function readAuth0Hash(draft: Draft, value: unknown, path: string): void {
  const { algorithm, hash, salt, password } = asObject(value, path)
  const encoding = isPlainObject(password) ? password.encoding : undefined
  if (!['argon2', 'bcrypt', 'pbkdf2'].includes(String(algorithm)) || salt || (encoding ?? 'utf8') !== 'utf8')
    throw bad(path, 'must be argon2, bcrypt or pbkdf2, of a UTF-8 password, with no salt apart')
  draft.set('passwordHash', asText(asObject(hash, path).value, path), path)
}

/** Some users in Auth0's file of hashes have their address only here. */
export function readAuth0Identifiers(draft: Draft, value: unknown, path: string): void {
  const email = asObjects(value, path).find(({ type }) => type === 'email')
  if (!email) return
  draft.fallbacks.email = asText(email.value, path)
  draft.fallbacks.emailVerified = email.verified === true
}

export function readAuth0Factors(draft: Draft, value: unknown, path: string): void {
  for (const { totp } of asObjects(value, path)) {
    if (totp && !draft.totpSeed) draft.totpSeed = asText(asObject(totp, path).secret, path)
    else draft.warn('a second factor that is not an authenticator app was not carried over')
  }
}

/** Ours, Auth0's `identities` and Keycloak's `federatedIdentities`. */
export function readIdentities(draft: Draft, value: unknown, path: string): void {
  for (const one of asObjects(value, path)) {
    const provider = asText(one.identityProvider ?? one.provider, path)
    // Auth0's own database is no upstream provider.
    if (provider === 'auth0' && !one.issuer) continue
    const [issuer, email] = [one.issuer, one.email].map((field) =>
      field === undefined || field === null ? undefined : asText(field, path),
    )
    draft.identities.push({
      provider,
      issuer,
      email,
      subject: asText(one.subject ?? one.userId ?? one.user_id, path),
    })
  }
}
