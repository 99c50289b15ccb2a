import { Refusal } from '../../contracts/errors/refusal.ts'
import type { User } from '../../data/users.ts'
import type { TenantContext } from '../context.ts'
import { voidingLinks } from '../deliveries/links.ts'
import { currentGeneration, revoke } from '../revocation/revocations.ts'
import { changeRow } from '../rows/revisions.ts'

/**
 * Every change to a user is written here, with all that follows from it. Answers nothing if the row
 * has changed since it was read.
 */
export function writeUser(
  context: TenantContext,
  row: User,
  change: Partial<User>,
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
  const write = (generation: number) =>
    context.store.users.revise(row, { ...change, ...follows, generation }, context.now())
  if (!endsAccess) return write(row.generation)
  const target = currentGeneration('user', row)
  return revoke(context, target, () => write(target.generation))
}

/** Applies `decide` to the user as they are now, again if they change meanwhile. */
export function changeUser(
  context: TenantContext,
  read: () => Promise<User>,
  decide: (user: User) => Partial<User> | Promise<Partial<User>>,
): Promise<User> {
  return changeRow(read, undefined, async (row) => writeUser(context, row, await decide(row)))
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
