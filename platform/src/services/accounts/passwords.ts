import { NO_CREDENTIALS } from '../../data/credentials.ts'
import type { Link } from '../../data/links.ts'
import type { User } from '../../data/users.ts'
import { hashPassword } from '../../lib/passwords.ts'
import { revokeAuthorization } from '../access/authorizations.ts'
import type { TenantContext } from '../context.ts'
import { userOfLink, voidingLinks } from '../deliveries/links.ts'
import { notify, requestLink } from '../deliveries/mail.ts'
import { recordEvent } from '../events/events.ts'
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
  let before = await userOfLink(context, link)
  const passwordHash = await hashPassword(checkedPassword(context, before.email, typed), askerOf(context))
  const user = await changeUser(
    context,
    () => userOfLink(context, link),
    (row) => {
      before = row
      return {
        passwordHash,
        emailVerified: true,
        ...voidingLinks(row),
        ...(row.selfRegistered && NO_CREDENTIALS),
      }
    },
  )
  if (before.selfRegistered) {
    for (const { consent } of await connectedApplications(context, user))
      await revokeAuthorization(context, consent.id, 'account_claimed')
  }
  if (!before.emailVerified) await recordEvent(context, 'user.email_verified', { subject: user.sub })
  return announced(context, user, 'reset')
}

export async function changePassword(context: TenantContext, proven: User, typed: string): Promise<User> {
  const passwordHash = await hashPassword(checkedPassword(context, proven.email, typed), askerOf(context))
  return announced(
    context,
    await changeUser(context, stillProven(context, proven), () => ({ passwordHash })),
    'account',
  )
}

async function announced(context: TenantContext, user: User, through: 'reset' | 'account'): Promise<User> {
  await recordEvent(context, 'user.password_changed', { subject: user.sub, data: { through } })
  await notify(context, 'password-changed', user)
  return user
}
