import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Interaction, Mailed } from '../../data/interactions.ts'
import { emailFault, normaliseEmail } from '../../lib/email.ts'
import type { TenantContext } from '../context.ts'
import { queueMail, throttleMail } from '../deliveries/mail.ts'
import { accountByEmail } from '../users/by-email.ts'
import { requestPasswordReset } from './passwords.ts'

// A sign-in remembers the address that was typed into it, so that no URL has to carry one.

const bindingOf = ({ tenant }: TenantContext, id: string) => `${tenant.id} address typed in ${id}`

const seal = (context: TenantContext, id: string, typed: string) =>
  context.platform.cipher.seal(Buffer.from(normaliseEmail(typed)), bindingOf(context, id))

const open = (context: TenantContext, id: string, sealed: string) =>
  context.platform.cipher.open(sealed, bindingOf(context, id)).toString()

export async function noteAddress(context: TenantContext, { id }: Interaction, typed: string): Promise<void> {
  if (!emailFault(typed)) await context.store.interactions.note(id, { sealedEmail: seal(context, id, typed) })
}

export function notedAddress(context: TenantContext, { id, sealedEmail }: Interaction): string | undefined {
  return sealedEmail && open(context, id, sealedEmail)
}

export async function noteMail(
  context: TenantContext,
  { id }: Interaction,
  template: Mailed['template'],
  typed: string,
): Promise<void> {
  const sealedEmail = seal(context, id, typed)
  await context.store.interactions.note(id, { sealedEmail, mailed: { template, sealedEmail } })
}

/** As much of the last message as its sender may know. */
export function notedMail(context: TenantContext, { id, mailed }: Interaction) {
  if (!mailed) return undefined
  const after = mailed.template === 'reset-password' ? 'reset' : 'registered'
  return { after, email: open(context, id, mailed.sealedEmail) } as const
}

/** Repeats the last message, within the limits of the form that asked for it. It registers nobody. */
export async function mailAgain(context: TenantContext, { id, mailed }: Interaction): Promise<void> {
  if (!mailed) throw new Refusal('step_not_due')
  const { template } = mailed
  const email = open(context, id, mailed.sealedEmail)
  if (template === 'reset-password') return requestPasswordReset(context, email, id)
  await throttleMail(context, 'registration', email)
  const user = await accountByEmail(context, email)
  const isDone = template === 'verify-email' && user?.emailVerified
  await queueMail(context, template, isDone ? undefined : user, { interactionId: id })
}
