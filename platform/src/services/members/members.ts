import { BUILT_IN_SLUG } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { MemberRole } from '../../contracts/levels.ts'
import { LIMITS } from '../../contracts/limits.ts'
import type { Member as ShownMember } from '../../contracts/members.ts'
import type { Sequel } from '../../data/core/notes.ts'
import type { Member, Tenant } from '../../data/tenants.ts'
import type { User } from '../../data/users.ts'
import { withoutUnset } from '../../lib/objects.ts'
import { quote } from '../../lib/text.ts'
import { accountsOf, tenantsOfMember } from '../across-tenants/directory.ts'
import type { TenantContext } from '../context.ts'
import { changesOf } from '../events/changes.ts'
import { withEvent } from '../events/events.ts'
import { found, type Precondition } from '../rows/revisions.ts'
import { changeTenant } from '../tenants/tenants.ts'

/** Each with their account. One whose account is gone is no member. */
async function withAccounts(context: TenantContext, members: Member[]) {
  const { users } = (await accountsOf(context)).store
  const all = members.map(async (member) => {
    const user = await users.get(member.userId)
    return user ? { ...member, user } : []
  })
  return (await Promise.all(all)).flat()
}

function shown({ user, role, createdAt }: Member & { user: User }): ShownMember {
  return { id: user.sub, email: user.email, name: user.claims.name, role, createdAt }
}

export async function listMembers(context: TenantContext): Promise<ShownMember[]> {
  return (await withAccounts(context, context.tenant.members)).map(shown)
}

async function memberWithAccount(context: TenantContext, id: string) {
  const members = await withAccounts(context, context.tenant.members)
  return found(
    members.find(({ user }) => user.sub === id),
    'member',
    id,
  )
}

export async function getMember(context: TenantContext, id: string): Promise<ShownMember> {
  return shown(await memberWithAccount(context, id))
}

export function requireRoomForMember(members: unknown[]): void {
  if (members.length < LIMITS.membersPerTenant) return
  throw new Refusal('limit_reached', {
    description: `A tenant has at most ${LIMITS.membersPerTenant} members.`,
  })
}

const stays = ({ role, leaving }: Member) => role === 'owner' && !leaving

/**
 * Changes one member, or removes them where `change` answers nothing. The write is conditional on the
 * whole list, so of two owners who leave at once the second finds that they are the last.
 */
function changeMember(
  context: TenantContext,
  user: User,
  change: (member: Member) => Member | undefined,
  precondition?: Precondition,
  eventOf?: (before: Member) => Promise<Sequel>,
): Promise<Tenant> {
  const memberIn = (members: Member[]) =>
    found(
      members.find(({ userId }) => userId === user.id),
      'member',
      user.sub,
    )
  return changeTenant(
    context,
    precondition,
    async ({ members: before, name }) => {
      const changing = memberIn(before)
      const members = before.flatMap((member) => (member === changing ? (change(member) ?? []) : member))
      const losesOwner = members.filter(stays).length < before.filter(stays).length
      if (losesOwner && (await withAccounts(context, members.filter(stays))).length === 0)
        throw new Refusal('last_owner', {
          description: `The tenant ${quote(name)} must keep an owner.`,
          story: { tenant: name },
        })
      return { members }
    },
    ({ members }) => eventOf?.(memberIn(members)),
  )
}

/** Answers whether they are new. Someone who is a member already keeps their role. */
export async function addMember(context: TenantContext, user: User, role: MemberRole): Promise<boolean> {
  let isNew = false
  await changeTenant(
    context,
    undefined,
    ({ members }) => {
      isNew = !members.some(({ userId }) => userId === user.id)
      if (isNew) requireRoomForMember(members)
      return { members: isNew ? [...members, { userId: user.id, role, createdAt: context.now() }] : members }
    },
    () => (isNew ? withEvent(context, 'member.added', { data: { memberId: user.sub, role } }) : undefined),
  )
  return isNew
}

/** A member's version is that of the tenant, whose row holds them. */
export async function setMemberRole(
  context: TenantContext,
  id: string,
  role: MemberRole,
  precondition: Precondition,
) {
  const member = await memberWithAccount(context, id)
  const tenant = await changeMember(
    context,
    member.user,
    (current) => ({ ...current, role }),
    precondition,
    (before) =>
      withEvent(context, 'member.updated', {
        data: { memberId: id, role, changes: changesOf({ role: before.role }, { role }) },
      }),
  )
  // Or they could come back as an owner through an invitation to another address of theirs.
  if (role !== 'owner') await context.store.invitations.removeSentOrAcceptedBy(id)
  return { tenant, member: shown({ ...member, role }) }
}

export async function removeMember(
  context: TenantContext,
  id: string,
  precondition?: Precondition,
): Promise<void> {
  await dismiss(context, (await memberWithAccount(context, id)).user, precondition)
}

async function dismiss(context: TenantContext, user: User, precondition?: Precondition): Promise<void> {
  await changeMember(
    context,
    user,
    () => undefined,
    precondition,
    () => withEvent(context, 'member.removed', { data: { memberId: user.sub } }),
  )
  await context.store.invitations.removeSentOrAcceptedBy(user.sub)
}

function ignoreGone(error: unknown): void {
  if (!(error instanceof Refusal && ['not_found', 'tenant_not_found'].includes(error.id))) throw error
}

async function tenantsOf({ platform, trace }: TenantContext, user: User): Promise<TenantContext[]> {
  const asMember = { platform, trace: { ...trace, actor: { type: 'person', id: user.sub } } } as const
  const tenants: TenantContext[] = []
  let cursor: string | undefined
  do {
    const page = await tenantsOfMember(asMember, user.id, { limit: LIMITS.pageSize, cursor })
    tenants.push(...page.data)
    cursor = page.nextCursor
  } while (cursor)
  return tenants
}

/** Only an account of the built-in tenant has any. */
export async function membershipsOf(context: TenantContext, user: User) {
  const tenants = context.tenant.slug === BUILT_IN_SLUG ? await tenantsOf(context, user) : []
  return tenants.map(({ tenant }) => ({
    tenant: tenant.slug,
    ...tenant.members.find(({ userId }) => userId === user.id),
  }))
}

/** A tenant that would have no owner without the user. It only forewarns: `leavingEveryTenant` decides. */
export async function tenantOwnedAlone(accounts: TenantContext, user: User): Promise<Tenant | undefined> {
  for (const context of await tenantsOf(accounts, user)) {
    const owners = context.tenant.members.filter(stays)
    const others = owners.filter(({ userId }) => userId !== user.id)
    if (others.length < owners.length && (await withAccounts(context, others)).length === 0)
      return context.tenant
  }
  return undefined
}

/**
 * Runs `deleteAccount` once every tenant of the user has another owner who is staying. If one has not,
 * the user remains a member of them all.
 */
export async function leavingEveryTenant(
  accounts: TenantContext,
  user: User,
  deleteAccount: () => Promise<void>,
) {
  const marked: TenantContext[] = []
  const mark = (context: TenantContext, leaving: true | undefined) =>
    changeMember(context, user, (member) => withoutUnset({ ...member, leaving })).catch(ignoreGone)
  try {
    for (const context of await tenantsOf(accounts, user)) {
      // Before the write, which may take effect though its answer is lost.
      marked.push(context)
      await mark(context, true)
    }
  } catch (error) {
    await Promise.allSettled(marked.map((context) => mark(context, undefined)))
    throw error
  }
  // If this fails, the sweep may still finish it, so the marks stay.
  await deleteAccount()
  await Promise.allSettled(marked.map((context) => dismiss(context, user)))
}
