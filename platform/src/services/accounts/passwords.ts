import type { Sequel } from '../../data/core/notes.ts'
import { NO_CREDENTIALS } from '../../data/credentials.ts'
import type { Link } from '../../data/links.ts'
import type { User } from '../../data/users.ts'
import { hashPassword } from '../../lib/passwords.ts'
import { revokeAuthorization } from '../access/authorizations.ts'
import type { TenantContext } from '../context.ts'
import { userOfLink, voidingLinks } from '../deliveries/links.ts'
import { notify, requestLink } from '../deliveries/mail.ts'
import { withEvent } from '../events/events.ts'
import { askerOf } from '../guards/askers.ts'
import { accountByEmail } from '../users/by-email.ts'
import { changeUser, stillProven } from '../users/changes.ts'
import { checkedEmail, checkedPassword } from '../users/input.ts'
import { connectedApplications } from './connected-applications.ts'

// A new password raises the user's generation, which ends every session and family.

export async function requestPasswordReset(context: TenantContext, typed: string, interactionId: string) {
  const email = checkedEmail(typed)
  await requestLink(context, 'reset-password', {
    email,
    user: await accountByEmail(context, email),
    interactionId,
  })
}

/**
 * Signs nobody in, so a second factor is still asked for. Where the account was made on someone's word
 * that the address is theirs, the link is the first proof of whose it is, and all that they set up goes.
 */
export async function resetPassword(context: TenantContext, link: Link, typed: string): Promise<User> {
  const before = await userOfLink(context, link)
  const passwordHash = await hashPassword(checkedPassword(context, before.email, typed), askerOf(context))
  // Before the link is spent, so that a retry can finish it, and again after, for a consent given meanwhile.
  await revokeStrangersConsents(context, before)
  const user = await changeUser(
    context,
    () => userOfLink(context, link),
    (row) => ({
      passwordHash,
      emailVerified: true,
      ...voidingLinks(row),
      ...(row.selfRegistered && NO_CREDENTIALS),
    }),
    async (row) => {
      const verified = row.emailVerified
        ? undefined
        : await withEvent(context, 'user.email_verified', { subject: row.sub })
      return passwordChanged(context, row, 'reset', verified)
    },
  )
  await revokeStrangersConsents(context, before)
  await notify(context, 'password-changed', user)
  return user
}

async function revokeStrangersConsents(context: TenantContext, user: User): Promise<void> {
  for (const { consent } of user.selfRegistered ? await connectedApplications(context, user) : [])
    await revokeAuthorization(context, consent.id, 'account_claimed')
}

export async function changePassword(context: TenantContext, proven: User, typed: string): Promise<User> {
  const passwordHash = await hashPassword(checkedPassword(context, proven.email, typed), askerOf(context))
  const event = (row: User) => passwordChanged(context, row, 'account')
  const user = await changeUser(context, stillProven(context, proven), () => ({ passwordHash }), event)
  await notify(context, 'password-changed', user)
  return user
}

function passwordChanged(context: TenantContext, { sub }: User, through: 'reset' | 'account', also?: Sequel) {
  return withEvent(context, 'user.password_changed', { subject: sub, data: { through } }, also)
}
