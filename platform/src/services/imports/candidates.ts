import { Secret } from 'otpauth'
import { requireValid } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import { NewUser } from '../../contracts/users.ts'
import { validate } from '../../contracts/validation.ts'
import type { NewRow } from '../../data/core/table.ts'
import type { Identity } from '../../data/credentials.ts'
import type { Provider } from '../../data/providers.ts'
import type { User } from '../../data/users.ts'
import { addSeconds, DAY, earliest } from '../../lib/clock.ts'
import { newId } from '../../lib/ids.ts'
import { unique } from '../../lib/objects.ts'
import { looksLikeHash, readPasswordHash } from '../../lib/password-formats.ts'
import { quote } from '../../lib/text.ts'
import { allRoles } from '../access/roles.ts'
import { newIdentity, upstreamAccountOf } from '../accounts/identities.ts'
import { providersOf } from '../accounts/providers.ts'
import { sealSeed } from '../accounts/totp.ts'
import type { TenantContext } from '../context.ts'
import { firstRevision } from '../rows/revisions.ts'
import { storedFields } from '../users/users.ts'
import type { Draft } from './draft.ts'
import { bad } from './values.ts'

/** A dry run needs to know only that there would be a hash. */
const NEVER_STORED = 'not hashed'

/** The row that a record would become. */
export interface Candidate {
  user: NewRow<User>
  /** Whether the file gave its id. */
  hasId: boolean
  hadSecondFactor: boolean
  /** Whether making it took a password's hash. */
  wasHashed: boolean
  warnings: string[]
}

function checkedHash(text: unknown): string | undefined {
  if (text === undefined) return undefined
  const hash = readPasswordHash(String(text))
  if (typeof hash === 'string') throw bad('passwordHash', hash)
  return hash.text
}

/** Django, among others, keeps its hashes in a column of this name. */
function checkClearPassword(draft: Draft, password: string): void {
  if (looksLikeHash(password))
    throw bad(
      'password',
      'looks like a hash, and is read as a password in clear. Name the column passwordHash',
    )
  if (/^([\da-f]{32}|[\da-f]{40}|[\da-f]{64}|[\da-f]{128})$/i.test(password))
    draft.warn('its password was taken as it is written, though it looks like an MD5 or SHA digest')
}

function seedOf(seed: string | Buffer): Buffer {
  const key = typeof seed === 'string' ? seed.replace(/[\s=]/g, '').toUpperCase() : undefined
  const bytes =
    key === undefined
      ? Buffer.from(seed)
      : /^[A-Z2-7]+$/.test(key) && Buffer.from(Secret.fromBase32(key).bytes)
  if (!bytes || bytes.length < 10 || bytes.length > 128)
    throw bad('totpSeed', 'must be 10 to 128 bytes, in base 32')
  return bytes
}

/** Microsoft's depends on the user's directory, and its subjects on the client. */
function issuerOf({ type, config }: Provider): string | undefined {
  const site = config.issuer ? new URL(config.issuer).origin : 'https://github.com'
  return {
    oidc: config.issuer,
    google: 'https://accounts.google.com',
    github: `${site}/login/oauth`,
    microsoft: undefined,
  }[type]
}

async function identitiesOf(context: TenantContext, draft: Draft): Promise<Identity[] | undefined> {
  const providers = draft.identities.length > 0 ? await providersOf(context) : []
  if (draft.identities.length > LIMITS.identitiesPerUser)
    draft.warn(`only its first ${LIMITS.identitiesPerUser} upstream identities were read`)
  const identities = draft.identities
    .slice(0, LIMITS.identitiesPerUser)
    .flatMap(({ provider: name, issuer, ...profile }) => {
      const preset = { 'google-oauth2': 'google', google: 'google', github: 'github' }[name]
      const provider =
        providers.find((one) => one.name === name) ?? providers.find(({ type }) => type === preset)
      const from = provider && (issuer ?? issuerOf(provider))
      if (from) return newIdentity(context, upstreamAccountOf(provider, { ...profile, issuer: from }))
      draft.warn(
        `its identity at ${quote(name)} was left out, since ${provider ? 'its issuer is not known' : 'the tenant has no such provider'}`,
      )
      return []
    })
  return identities.length > 0 ? identities : undefined
}

async function knownRoles(context: TenantContext, draft: Draft): Promise<string[]> {
  const known = draft.roles.length > 0 ? (await allRoles(context)).map(({ name }) => name) : []
  for (const role of draft.roles.filter((name) => !known.includes(name)))
    draft.warn(
      `the role ${quote(role)} was left out, since the tenant has no such role, and a repeat will not add it`,
    )
  return unique(draft.roles.filter((name) => known.includes(name)))
}

/** Holds the draft to the management API's own rules. Throws a refusal that names what breaks one. */
export async function candidateOf(
  context: TenantContext,
  draft: Draft,
  id: string,
  dryRun: boolean,
): Promise<Candidate> {
  const now = context.now()
  const { passwordHash, ...given } = draft.fields
  requireValid(
    passwordHash !== undefined &&
      given.password !== undefined && { path: 'password', message: 'must not be given beside a hash' },
  )
  if (typeof given.password === 'string') checkClearPassword(draft, given.password)
  // ASP.NET Identity bans a user by a lock-out with no end in sight, and also sets short ones for wrong passwords.
  if (draft.lockedUntil && draft.lockedUntil > addSeconds(now, DAY)) given.status = 'disabled'
  if (Object.keys(draft.address).length > 0) given.address = draft.address
  const { id: sub, ...input } = validate(NewUser, { ...given, roles: await knownRoles(context, draft) })
  const imported = checkedHash(passwordHash)
  const sealedSeed = draft.totpSeed && sealSeed(context, { id }, seedOf(draft.totpSeed))
  if (draft.hadSecondFactor && !sealedSeed)
    draft.warn('its second factor is not in the file, so the password alone signs in')
  const stored = await storedFields(context, input, dryRun ? NEVER_STORED : undefined)
  const user = {
    id,
    sub: sub ?? id,
    generation: 0,
    ...stored,
    passwordHash: imported ?? stored.passwordHash,
    totp: sealedSeed ? { id: newId('factor'), sealedSeed, lastStep: 0, createdAt: now } : undefined,
    identities: await identitiesOf(context, draft),
    selfRegistered: (draft.selfRegistered && !stored.emailVerified) || undefined,
    ...firstRevision(now),
    createdAt: draft.createdAt && draft.createdAt.getTime() > 0 ? earliest(now, draft.createdAt) : now,
  }
  const hadSecondFactor = draft.hadSecondFactor || Boolean(sealedSeed)
  const wasHashed = !dryRun && input.password !== undefined
  return { user, hasId: sub !== undefined, hadSecondFactor, wasHashed, warnings: draft.warnings }
}
