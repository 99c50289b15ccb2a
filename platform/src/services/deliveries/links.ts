import { BUILT_IN_SLUG, issuerOf, PATHS } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Link, LinkPurpose } from '../../data/links.ts'
import type { User } from '../../data/users.ts'
import { addSeconds, DAY, HOUR, MINUTE } from '../../lib/clock.ts'
import { newSecret, sha256 } from '../../lib/secrets.ts'
import type { TenantContext } from '../context.ts'

export const LINK_SECONDS: Record<LinkPurpose, number> = {
  'verify-email': HOUR,
  'change-email': HOUR,
  'reset-password': 30 * MINUTE,
  invitation: 7 * DAY,
}

type About = Pick<Link, 'userId' | 'linkEpoch' | 'interactionId' | 'invitationId'>

/** Answers the link's address, which nothing keeps. The token is in its query, which is never logged. */
export async function makeLink(
  context: TenantContext,
  purpose: LinkPurpose,
  to: string,
  about: About,
): Promise<string> {
  const [token, createdAt] = [`glln_${newSecret()}`, context.now()]
  const times = { createdAt, expiresAt: addSeconds(createdAt, LINK_SECONDS[purpose]) }
  await context.store.links.append({
    id: sha256(token),
    purpose,
    addressHash: sha256(to),
    ...about,
    ...times,
  })
  if (purpose !== 'invitation') return `${context.issuer}${PATHS.link}?token=${token}`
  // An invitation is accepted by an account of the built-in tenant, whose cookie goes only there.
  const accounts = issuerOf(context.platform.settings.publicUrl, BUILT_IN_SLUG)
  return `${accounts}${PATHS.invitation}?tenant=${context.tenant.slug}&token=${token}`
}

export const linkInvalid = (reason: string, subject?: string) =>
  new Refusal('link_invalid', { story: { reason, subject } })

export async function findLink(context: TenantContext, token: string): Promise<Link> {
  const link = await context.store.links.get(sha256(token))
  if (!link) throw linkInvalid('unknown')
  if (link.expiresAt <= context.now()) throw linkInvalid('expired')
  return link
}

export function recipientOf(user: User, purpose: LinkPurpose): string | undefined {
  return purpose === 'change-email' ? user.pendingEmail : user.email
}

export const isCurrentEpoch = (user: User, linkEpoch = 0) => (user.linkEpoch ?? 0) === linkEpoch

/** The change that voids all of a user's open links. Made in the write that a link leads to, it spends that link. */
export const voidingLinks = (user: User) => ({ linkEpoch: (user.linkEpoch ?? 0) + 1 })

/** The user as they are now, if the link still stands. Reading spends nothing. */
export async function userOfLink(context: TenantContext, link: Link): Promise<User> {
  const user = link.userId ? await context.store.users.get(link.userId) : undefined
  if (user?.status !== 'active') throw linkInvalid('no active user', user?.sub)
  const sentHere = sha256(recipientOf(user, link.purpose) ?? '') === link.addressHash
  if (!sentHere || !isCurrentEpoch(user, link.linkEpoch)) throw linkInvalid('used or replaced', user.sub)
  return user
}
