import type { MailTemplate } from '../../contracts/deliveries.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Sequel } from '../../data/core/notes.ts'
import type { Delivery } from '../../data/deliveries.ts'
import type { User } from '../../data/users.ts'
import { newSecret, sha256 } from '../../lib/secrets.ts'
import type { TenantContext } from '../context.ts'
import { addressOf, type Count, throttle } from '../guards/throttles.ts'
import { queueDeliveries } from './deliveries.ts'

// A queued message says only whom it is for. The worker makes its link, so no row or job holds one.

interface Recipient {
  email: string
  /** Absent where no account has the address. The work is the same, and the worker sends nothing. */
  user?: User
  interactionId?: string
  invitationId?: string
}

const bindingOf = ({ tenant }: TenantContext) => `${tenant.id} former address`

export function formerAddressOf(context: TenantContext, sealed: string): string {
  return context.platform.cipher.open(sealed, bindingOf(context)).toString()
}

export function requireMail({ platform }: TenantContext): void {
  if (!platform.mailer) throw new Refusal('mail_unavailable')
}

export async function queueMail(
  context: TenantContext,
  template: MailTemplate,
  user: User | undefined,
  more: Pick<Delivery, 'interactionId' | 'invitationId' | 'sealedAddress'> = {},
  event?: Sequel,
): Promise<void> {
  const about = { userId: user?.id, subject: user?.sub, linkEpoch: user?.linkEpoch }
  const fields = { type: 'mail', lane: 'mail', template, ...about, ...more } as const
  await queueDeliveries(context, [{ identity: newSecret(), fields, event }])
}

const toRecipient = (kind: string, email: string): Count => ['mailToRecipient', `${kind}:${sha256(email)}`]

/** Counts a message of this kind against its recipient, and against whoever asks for it. */
export async function throttleMail(context: TenantContext, kind: string, email: string, ...more: Count[]) {
  requireMail(context)
  const asker: Count = context.trace.actor ? ['mailFromTenant', ''] : ['mailFromAddress', addressOf(context)]
  await throttle(context, asker, ...more, toRecipient(kind, email))
}

export async function requestLink(
  context: TenantContext,
  template: 'verify-email' | 'reset-password' | 'invitation',
  { email, user, ...more }: Recipient,
  event?: Sequel,
): Promise<void> {
  await throttleMail(context, template, email)
  await queueMail(context, template, user, more, event)
}

/** Not counted against whoever signs in: what is left of their allowance would tell them that the account is new. */
export async function remindToVerify(
  context: TenantContext,
  user: User,
  interactionId?: string,
): Promise<void> {
  requireMail(context)
  await throttle(context, toRecipient('verify-email', user.email))
  await queueMail(context, 'verify-email', user, { interactionId })
}

/**
 * Tells the user, as they were before it, of a change that a thief might have made. An address that
 * is not verified may be a stranger's, and hears nothing.
 */
export async function notify(
  context: TenantContext,
  template: 'email-changed' | 'password-changed' | 'sign-in-methods-changed',
  user: User,
): Promise<void> {
  if (!context.platform.mailer || !user.emailVerified) return
  const sealedAddress = context.platform.cipher.seal(Buffer.from(user.email), bindingOf(context))
  await queueMail(context, template, user, { sealedAddress })
}

/** A message for each owner, in the tenant's own log of deliveries. One `occasion` is told of once. */
export async function notifyOwners(
  context: TenantContext,
  template: 'usage-warning' | 'payment-failed' | 'webhook-disabled',
  occasion = newSecret(),
): Promise<void> {
  const owners = context.platform.mailer ? context.tenant.members.filter(({ role }) => role === 'owner') : []
  const fieldsFor = (memberId: string) => ({ type: 'mail', lane: 'mail', template, memberId }) as const
  await queueDeliveries(
    context,
    owners.map(({ userId }) => ({ identity: `${occasion} ${userId}`, fields: fieldsFor(userId) })),
  )
}
