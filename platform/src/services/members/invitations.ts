import { Refusal } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import type { NewInvitation } from '../../contracts/members.ts'
import type { Invitation } from '../../data/invitations.ts'
import type { User } from '../../data/users.ts'
import { addSeconds } from '../../lib/clock.ts'
import { normaliseEmail } from '../../lib/email.ts'
import { newId } from '../../lib/ids.ts'
import { quote } from '../../lib/text.ts'
import { findTenant } from '../across-tenants/directory.ts'
import type { TenantContext } from '../context.ts'
import { findLink, LINK_SECONDS, linkInvalid } from '../deliveries/links.ts'
import { queueMail, throttleMail } from '../deliveries/mail.ts'
import { withEvent } from '../events/events.ts'
import { insertWithinLimit } from '../rows/configuration.ts'
import { found } from '../rows/revisions.ts'
import { changeUser, stillProven } from '../users/changes.ts'
import { checkedPassword } from '../users/input.ts'
import { createUser } from '../users/users.ts'
import { addMember, listMembers, requireRoomForMember } from './members.ts'

/** Inviting an address again replaces its invitation, and voids the earlier link. */
export async function invite(context: TenantContext, input: NewInvitation): Promise<Invitation> {
  const { invitations } = context.store
  const [email, createdAt, { actor }] = [normaliseEmail(input.email), context.now(), context.trace]
  const members = await listMembers(context)
  if (members.some((member) => member.email === email))
    throw new Refusal('already_exists', { description: `${quote(email)} is a member already.` })
  requireRoomForMember(members)
  await throttleMail(context, 'invitation', email)
  await invitations.removeFor(email)
  const id = newId('invitation')
  const invitation = await insertWithinLimit(
    context,
    { rows: invitations, noun: 'invitation', limit: LIMITS.invitationsPerTenant },
    {
      id,
      email,
      role: input.role,
      invitedBy: actor?.type === 'person' ? actor.id : undefined,
      createdAt,
      expiresAt: addSeconds(createdAt, LINK_SECONDS.invitation),
    },
    await withEvent(context, 'invitation.created', { data: { invitationId: id, role: input.role } }),
  )
  await queueMail(context, 'invitation', undefined, { invitationId: invitation.id })
  return invitation
}

export async function withdrawInvitation(context: TenantContext, id: string): Promise<void> {
  const { invitations } = context.store
  const event = await withEvent(context, 'invitation.deleted', { data: { invitationId: id } })
  if (await invitations.remove(id, event, { acceptedBy: null })) return
  // It is too late to say that it was withdrawn, but an acceptance that was cut short must not be repeated.
  await invitations.remove(id)
  found(undefined, 'invitation', id)
}

export interface OpenInvitation {
  team: TenantContext
  invitation: Invitation
}

/** Demoting a member withdraws their invitations, but cannot see one that is being written at that moment. */
async function hasStandingSender(team: TenantContext, { invitedBy }: Invitation): Promise<boolean> {
  return !invitedBy || (await listMembers(team)).some(({ id, role }) => id === invitedBy && role === 'owner')
}

/** Reading spends nothing. */
export async function openInvitation(
  accounts: TenantContext,
  slug: string,
  token: string,
): Promise<OpenInvitation> {
  const team = await findTenant(accounts.platform, slug, accounts.trace)
  const link = team && (await findLink(team, token))
  const invitation = link?.invitationId ? await team?.store.invitations.get(link.invitationId) : undefined
  if (!team || !invitation || invitation.expiresAt <= accounts.now()) throw linkInvalid('no such invitation')
  if (!(await hasStandingSender(team, invitation))) throw linkInvalid('its sender is no longer an owner')
  return { team, invitation }
}

/** The link proves the address, so this works where sign-up is closed too. */
export async function createInvitedAccount(
  accounts: TenantContext,
  { invitation }: OpenInvitation,
  typed: string,
) {
  const { email } = invitation
  return createUser(accounts, {
    email,
    emailVerified: true,
    password: checkedPassword(accounts, email, typed),
  })
}

/** Takes the link and the signed-in account of its address, which together also verify that address. */
export async function acceptInvitation(
  accounts: TenantContext,
  { team, invitation }: OpenInvitation,
  user: User,
) {
  const requireInvited = ({ email }: User) => {
    if (email !== invitation.email)
      throw new Refusal('invitation_for_another', { story: { subject: user.sub } })
    return { emailVerified: true }
  }
  requireInvited(user)
  requireRoomForMember(team.tenant.members)
  const verified = () => withEvent(accounts, 'user.email_verified', { subject: user.sub })
  if (!user.emailVerified) await changeUser(accounts, stillProven(accounts, user), requireInvited, verified)
  const attempt = await team.store.invitations.accept(invitation.id, user.sub)
  if (!attempt) throw linkInvalid('used')
  const isNew = await addMember(
    { ...team, trace: { ...team.trace, actor: { type: 'person', id: user.sub } } },
    user,
    invitation.role,
  )
  // Last, so that the link still works if this request is cut short.
  await team.store.invitations.remove(invitation.id)
  const wasMember = team.tenant.members.some(({ userId }) => userId === user.id)
  if (!isNew && !(wasMember && attempt === 'first')) throw linkInvalid('used')
}
