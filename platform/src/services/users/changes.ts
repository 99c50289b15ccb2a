import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Sequel } from '../../data/core/notes.ts'
import type { User } from '../../data/users.ts'
import type { TenantContext } from '../context.ts'
import { voidingLinks } from '../deliveries/links.ts'
import { currentGeneration, revokeWith } from '../revocation/revocations.ts'
import { changeRow } from '../rows/revisions.ts'

/**
 * Every change to a user is written here, with all that follows from it. Answers nothing if the row
 * has changed since it was read.
 */
export function writeUser(
  context: TenantContext,
  row: User,
  change: Partial<User>,
  event?: Sequel,
): Promise<User | undefined> {
  const next = { ...row, ...change }
  const endsAccess =
    next.passwordHash !== row.passwordHash || (next.status === 'disabled' && row.status === 'active')
  const moves = next.email !== row.email
  // Whoever registered someone else's address must not be able to keep voiding its owner's reset link.
  const voids = moves || (!row.selfRegistered && (endsAccess || next.pendingEmail !== row.pendingEmail))
  const follows = {
    ...(voids && voidingLinks(row)),
    ...((moves || endsAccess) && { pendingEmail: undefined }),
    ...(next.emailVerified && { selfRegistered: undefined, awaitsVerification: undefined }),
  }
  const { users } = context.store
  if (!endsAccess) return users.revise(row, { ...change, ...follows }, context.now(), event)
  const target = currentGeneration('user', row)
  const whole = { ...change, ...follows, generation: target.generation }
  return revokeWith(context, target, { rows: users, read: row, change: whole }, event)
}

/** Applies `decide` to the user as they are now, again if they change meanwhile. `eventOf` sees them as `decide` did. */
export function changeUser(
  context: TenantContext,
  read: () => Promise<User>,
  decide: (user: User) => Partial<User> | Promise<Partial<User>>,
  eventOf?: (user: User) => Promise<Sequel>,
): Promise<User> {
  return changeRow(read, undefined, async (row) =>
    writeUser(context, row, await decide(row), await eventOf?.(row)),
  )
}

/**
 * For `changeUser`: reads a user again whose credentials were checked. After a reset or a revocation
 * that check counts no more, so nothing that was under way can slip in behind it.
 */
export function stillProven(context: TenantContext, proven: User): () => Promise<User> {
  return async () => {
    const user = await context.store.users.get(proven.id)
    if (user?.generation === proven.generation) return user
    throw new Refusal('sign_in_expired')
  }
}
