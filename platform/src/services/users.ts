import { Refusal } from '../contracts/errors/refusal.ts'
import { NewUser } from '../contracts/users.ts'
import { validate } from '../contracts/validation.ts'
import type { NewRow } from '../data/table.ts'
import type { User } from '../data/users.ts'
import { normaliseEmail } from '../lib/email.ts'
import { newId } from '../lib/ids.ts'
import { mergePatch } from '../lib/objects.ts'
import { hashPassword } from '../lib/passwords.ts'
import { quote } from '../lib/text.ts'
import type { TenantContext } from './context.ts'
import { recordEvent } from './events.ts'
import { changeRow, firstRevision, found, type Precondition, requireVersion } from './revisions.ts'
import { currentGeneration, revoke } from './revocations.ts'

async function storedFields({
  email,
  password,
  emailVerified = false,
  status = 'active',
  ...claims
}: NewUser) {
  const passwordHash = password === undefined ? undefined : await hashPassword(password)
  return { email: normaliseEmail(email), passwordHash, emailVerified, status, claims }
}

function addressTaken(email: string): Refusal {
  return new Refusal('already_exists', {
    description: `A user with the e-mail address ${quote(email)} already exists.`,
  })
}

export async function newUserRow(input: NewUser, now: Date): Promise<NewRow<User>> {
  const id = newId('user')
  return { id, sub: id, generation: 0, ...(await storedFields(input)), ...firstRevision(now) }
}

export async function getUser(context: TenantContext, sub: string): Promise<User> {
  return found(await context.store.users.bySub(sub), 'user', sub)
}

export async function createUser(context: TenantContext, input: NewUser): Promise<User> {
  const row = await newUserRow(input, context.now())
  const user = await context.store.users.insert(row)
  if (!user) throw addressTaken(row.email)
  await recordEvent(context, 'user.created', { subject: user.sub })
  return user
}

/** Disabling a user, or changing the password, ends all that was issued so far. */
export async function updateUser(
  context: TenantContext,
  sub: string,
  patch: object,
  precondition: Precondition,
) {
  const { users } = context.store
  const user = await changeRow(
    () => getUser(context, sub),
    precondition,
    async (row) => {
      const current = {
        email: row.email,
        emailVerified: row.emailVerified,
        status: row.status,
        ...row.claims,
      }
      const change = await storedFields(validate(NewUser, mergePatch(current, patch)))
      if (!('password' in patch)) change.passwordHash = row.passwordHash
      if (change.email !== row.email) {
        if (await users.byEmail(change.email)) throw addressTaken(change.email)
        if (!('emailVerified' in patch)) change.emailVerified = false
      }
      const write = (generation: number) => users.revise(row, { ...change, generation }, context.now())
      const disables = change.status === 'disabled' && row.status === 'active'
      if (!disables && change.passwordHash === row.passwordHash) return write(row.generation)
      const target = currentGeneration('user', row)
      return revoke(context, target, () => write(target.generation))
    },
  )
  await recordEvent(context, 'user.updated', { subject: sub, data: { changed: Object.keys(patch) } })
  return user
}

export async function revokeUser(context: TenantContext, sub: string): Promise<User> {
  const user = await getUser(context, sub)
  await revoke(context, currentGeneration('user', user))
  await recordEvent(context, 'user.revoked', { subject: sub })
  return user
}

export async function deleteUser(
  context: TenantContext,
  sub: string,
  precondition: Precondition,
): Promise<void> {
  const user = await getUser(context, sub)
  requireVersion(user, precondition)
  await revoke(context, { kind: 'user', targetId: user.id })
  await recordEvent(context, 'user.deleted', { subject: sub })
}
