import { Refusal, requireValid } from '../../contracts/errors/refusal.ts'
import { type NewUser, USER_DEFAULTS, UserFields, type UserQuery, userFaults } from '../../contracts/users.ts'
import { validate } from '../../contracts/validation.ts'
import type { Page } from '../../data/core/paging.ts'
import type { NewRow } from '../../data/core/table.ts'
import type { User } from '../../data/users.ts'
import { normaliseEmail } from '../../lib/email.ts'
import { newId } from '../../lib/ids.ts'
import { mergePatch, withoutUnset } from '../../lib/objects.ts'
import { hashPassword } from '../../lib/passwords.ts'
import { searchTermsOf } from '../../lib/search-terms.ts'
import { quote } from '../../lib/text.ts'
import { roleIdsOf, roleNamesOf } from '../access/roles.ts'
import { requireRoom } from '../billing/quotas.ts'
import type { TenantContext } from '../context.ts'
import { sealAddress } from '../events/addresses.ts'
import { changesOf } from '../events/changes.ts'
import { withEvent } from '../events/events.ts'
import { askerOf } from '../guards/askers.ts'
import { currentGeneration, revoke, revokeWith } from '../revocation/revocations.ts'
import { changeRow, firstRevision, found, type Precondition } from '../rows/revisions.ts'
import { writeUser } from './changes.ts'

export async function storedFields(context: TenantContext, input: UserFields, inPlaceOfHash?: string) {
  const {
    email: typed,
    password,
    emailVerified = USER_DEFAULTS.emailVerified,
    status = USER_DEFAULTS.status,
    roles,
    customClaims,
    ...claims
  } = input
  const email = normaliseEmail(typed)
  requireValid(...userFaults({ ...input, email }, context.tenant))
  const claimPairs = Object.entries(customClaims ?? {})
  return {
    email,
    emailVerified,
    status,
    claims,
    roleIds: await roleIdsOf(context, roles),
    customClaims: claimPairs.length > 0 ? claimPairs : undefined,
    passwordHash:
      password === undefined
        ? undefined
        : (inPlaceOfHash ?? (await hashPassword(password, askerOf(context)))),
  }
}

/** The fields that the management API shows and changes. */
export async function fieldsOf(context: TenantContext, user: User) {
  const { email, emailVerified, status, claims, customClaims } = user
  const roles = await roleNamesOf(context, user)
  return withoutUnset({
    email,
    emailVerified,
    status,
    roles,
    customClaims: customClaims && Object.fromEntries(customClaims),
    ...claims,
  })
}

export async function shownUser(context: TenantContext, user: User) {
  const { sub: id, pendingEmail, awaitsVerification, passwordHash, lastSignInAt, createdAt, updatedAt } = user
  const fields = await fieldsOf(context, user)
  const hasPassword = passwordHash !== undefined
  return { id, ...fields, pendingEmail, awaitsVerification, hasPassword, lastSignInAt, createdAt, updatedAt }
}

/** The fields whose values an event may hold. */
function impersonal({ status, emailVerified, phoneNumberVerified, roles }: UserFields) {
  return { status, emailVerified, phoneNumberVerified, roles }
}

function addressTaken(email: string): Refusal {
  return new Refusal('already_exists', {
    description: `A user with the e-mail address ${quote(email)} already exists.`,
  })
}

export async function newUserRow(
  context: TenantContext,
  { id: sub, ...input }: NewUser,
): Promise<NewRow<User>> {
  await requireRoom(context, 'activeUsers')
  const id = newId('user')
  return {
    id,
    sub: sub ?? id,
    generation: 0,
    ...(await storedFields(context, input)),
    ...firstRevision(context.now()),
  }
}

export async function getUser(context: TenantContext, sub: string): Promise<User> {
  return found(await context.store.users.bySub(sub), 'user', sub)
}

export async function listUsers(
  context: TenantContext,
  { email, role, search, ...request }: UserQuery,
): Promise<Page<User>> {
  const { users, roles } = context.store
  const [byId, held] = await Promise.all([search && users.bySub(search.trim()), role && roles.byName(role)])
  // Accents alone leave no word to look for, which must not match everyone.
  if ((role && !held) || (search && searchTermsOf(search).length === 0)) return { data: [] }
  const filter = { email: email && normaliseEmail(email), roleIds: held ? held.id : undefined }
  return byId ? users.page({ ...filter, sub: byId.sub }, request) : users.search(search, filter, request)
}

export async function createUser(context: TenantContext, input: NewUser): Promise<User> {
  const { users, applications } = context.store
  // RFC 9700 §4.15: a machine token's `sub` is its client id, and must not pass for a user's.
  const isClientId = input.id !== undefined && (await applications.byClientId(input.id)) !== undefined
  requireValid(isClientId && { path: 'id', message: 'must not be an application’s client id' })
  const row = await newUserRow(context, input)
  const user = await users.insert(row, await withEvent(context, 'user.created', { subject: row.sub }))
  if (!user && (await users.bySub(row.sub)))
    throw new Refusal('already_exists', {
      description: `A user with the id ${quote(row.sub)} already exists.`,
    })
  if (!user) throw addressTaken(row.email)
  return user
}

/** Disabling a user, or changing the password, ends all that was issued so far. */
export function updateUser(context: TenantContext, sub: string, patch: object, precondition: Precondition) {
  return changeRow(
    () => getUser(context, sub),
    precondition,
    async (row) => {
      const before = await fieldsOf(context, row)
      const fields = validate(UserFields, mergePatch(before, patch))
      const change: Partial<User> = await storedFields(context, fields)
      // The row may hold a role that is newer than this request's view of them.
      if (!('roles' in patch)) change.roleIds = row.roleIds
      // Whoever registered the account no longer knows a password that the tenant has set.
      if ('password' in patch) change.awaitsVerification = undefined
      else change.passwordHash = row.passwordHash
      if (change.email && change.email !== row.email) {
        if (await context.store.users.byEmail(change.email)) throw addressTaken(change.email)
        if (!('emailVerified' in patch)) change.emailVerified = false
      }
      const changes = changesOf(
        impersonal(before),
        impersonal(await fieldsOf(context, { ...row, ...change })),
      )
      const data = { changed: Object.keys(patch), changes }
      return writeUser(context, row, change, await withEvent(context, 'user.updated', { subject: sub, data }))
    },
  )
}

export async function revokeUser(context: TenantContext, sub: string): Promise<User> {
  const user = await getUser(context, sub)
  const facts = { subject: sub, once: `${user.id} ${user.generation}` }
  await revoke(context, currentGeneration('user', user), await withEvent(context, 'user.revoked', facts))
  return user
}

export async function deleteUser(
  context: TenantContext,
  sub: string,
  precondition: Precondition,
): Promise<void> {
  await changeRow(
    () => getUser(context, sub),
    precondition,
    async (read) => {
      // Whoever deletes their own account leaves no address behind.
      const sealedName = context.trace.actor && sealAddress(context, read.email)
      const event = await withEvent(context, 'user.deleted', { subject: sub, sealedName })
      const removal = { rows: context.store.users, read, change: 'remove' } as const
      return revokeWith(context, { kind: 'user', targetId: read.id }, removal, event)
    },
  )
}
