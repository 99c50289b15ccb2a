import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Link } from '../../data/links.ts'
import type { User } from '../../data/users.ts'
import type { TenantContext } from '../context.ts'
import { linkInvalid, userOfLink, voidingLinks } from '../deliveries/links.ts'
import { notify, queueMail, throttleMail } from '../deliveries/mail.ts'
import { withEvent } from '../events/events.ts'
import { versionOf } from '../rows/revisions.ts'
import { changeUser, stillProven } from '../users/changes.ts'
import { checkedEmail } from '../users/input.ts'
import { deleteUser } from '../users/users.ts'

/**
 * The account keeps its address until the new one is verified. So a typing mistake hands it to nobody,
 * nobody can hold on to a stranger's address, and the page need not say whether one is taken.
 * Answers whether it is another address, and so a link was sent.
 */
export async function requestAddressChange(
  context: TenantContext,
  proven: User,
  typed: string,
): Promise<boolean> {
  const email = checkedEmail(typed)
  if (email === proven.email) return false
  await throttleMail(context, 'change-email', email, ['mailFromAccount', proven.id])
  const user = await changeUser(context, stillProven(context, proven), () => ({ pendingEmail: email }))
  await queueMail(context, 'change-email', user)
  return true
}

export async function cancelAddressChange(context: TenantContext, proven: User): Promise<void> {
  await changeUser(context, stillProven(context, proven), () => ({ pendingEmail: undefined }))
}

/** A registration that was never verified has never signed in, and gives way to whoever has the mailbox. */
async function freeAddress(context: TenantContext, email: string, claimant: User): Promise<void> {
  const holder = await context.store.users.byEmail(email)
  if (!holder || holder.id === claimant.id) return
  if (!holder.awaitsVerification) throw new Refusal('email_taken', { story: { subject: claimant.sub } })
  await deleteUser(context, holder.sub, [versionOf(holder)])
}

/**
 * Takes the link and `proven`, whose session or password was shown. The link alone would let an
 * address's owner verify, with one unthinking click, an account that a stranger holds the password of.
 */
export async function verifyAddress(context: TenantContext, link: Link, proven: User): Promise<User> {
  const moves = link.purpose === 'change-email'
  const user = await changeUser(
    context,
    () => userOfLink(context, link),
    async (row) => {
      if (row.id !== proven.id || row.generation !== proven.generation)
        throw linkInvalid('not proven', row.sub)
      const email = (moves && row.pendingEmail) || row.email
      if (moves) await freeAddress(context, email, row)
      return { email, emailVerified: true, ...voidingLinks(row) }
    },
    ({ sub }) => withEvent(context, moves ? 'user.email_changed' : 'user.email_verified', { subject: sub }),
  )
  if (moves) await notify(context, 'email-changed', proven)
  return user
}
