import { Refusal } from '../../contracts/errors/refusal.ts'
import type { User } from '../../data/users.ts'

/**
 * The one place that says why a user may have no session. A way of signing in need not ask, since it ends
 * in `requireMaySignIn`. It does ask to refuse in its own words, or before it writes anything.
 */
export function whyBarred(user: User): 'user_disabled' | 'email_unverified' | undefined {
  if (user.status !== 'active') return 'user_disabled'
  // Whoever registers an address could otherwise tell, by signing in, whether it had an account before.
  return user.awaitsVerification ? 'email_unverified' : undefined
}

/** Runs before a session is made or renewed, and before a first factor is kept. */
export function requireMaySignIn(user: User): void {
  const cause = whyBarred(user)
  if (cause) throw new Refusal('sign_in_failed', { cause, story: { subject: user.sub } })
}
