import { Refusal } from '../../contracts/errors/refusal.ts'
import type { TenantContext } from '../context.ts'
import { queueMail, throttleMail } from '../deliveries/mail.ts'
import { withEvent } from '../events/events.ts'
import { offersRegistration } from '../tenants/features.ts'
import { accountByEmail } from '../users/by-email.ts'
import { checkedEmail, checkedPassword } from '../users/input.ts'
import { newUserRow } from '../users/users.ts'

/**
 * Answers alike whether or not the address has an account; only its mailbox learns which. An account
 * that exists is left as it is, and its owner gets a link to set a password. Answers which
 * message that was.
 */
export async function register(
  context: TenantContext,
  typed: { email: string; password: string },
  interactionId: string,
): Promise<'verify-email' | 'already-registered'> {
  if (!offersRegistration(context)) throw new Refusal('registration_unavailable')
  const email = checkedEmail(typed.email)
  const password = checkedPassword(context, email, typed.password)
  await throttleMail(context, 'registration', email)
  const row = await newUserRow(context, { email, password })
  const event = await withEvent(context, 'user.created', {
    subject: row.sub,
    data: { through: 'registration' },
  })
  const created = await context.store.users.insert(
    { ...row, selfRegistered: true, awaitsVerification: true },
    { ...event, unwaited: true },
  )
  const template = created ? 'verify-email' : 'already-registered'
  await queueMail(context, template, await accountByEmail(context, email), { interactionId })
  return template
}
