import { Refusal } from '../../contracts/errors/refusal.ts'
import { addSeconds, DAY } from '../../lib/clock.ts'
import type { Platform, TenantContext } from '../context.ts'
import { queueMail, throttleMail } from '../deliveries/mail.ts'
import { recordEvent } from '../events/events.ts'
import { accountByEmail } from '../installation/tenant-sign-up.ts'
import { versionOf } from '../rows/revisions.ts'
import { offersRegistration } from '../tenants/features.ts'
import { contextForJob } from '../upkeep/due-work.ts'
import { checkedEmail, checkedPassword } from '../users/input.ts'
import { deleteUser, newUserRow } from '../users/users.ts'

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
  const created = await context.store.users.insert({ ...row, selfRegistered: true, awaitsVerification: true })
  const user = await accountByEmail(context, email)
  const template = created ? 'verify-email' : 'already-registered'
  await Promise.all([
    queueMail(context, template, user, { interactionId }),
    created &&
      recordEvent(context, 'user.created', { subject: created.sub, data: { through: 'registration' } }),
  ])
  return template
}

const UNVERIFIED_SECONDS = 14 * DAY

/** Deletes accounts from this page that were never verified, and so never signed in to. Answers how many. */
export async function pruneRegistrations(platform: Platform, now: Date, limit: number): Promise<number> {
  let removed = 0
  for (const user of await platform.store.sweeps.unverifiedRegistrations(
    addSeconds(now, -UNVERIFIED_SECONDS),
    limit,
  )) {
    const context = await contextForJob(platform, user.tenantId)
    if (context?.tenant.status !== 'active') continue
    try {
      await deleteUser(context, user.sub, [versionOf(user)])
      removed++
    } catch (error) {
      // It was verified, or deleted, meanwhile.
      if (!(error instanceof Refusal)) throw error
    }
  }
  return removed
}
