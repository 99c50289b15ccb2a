import { BUILT_IN_SLUG } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { UserClaims } from '../../contracts/users.ts'
import { validate } from '../../contracts/validation.ts'
import type { User } from '../../data/users.ts'
import { mergePatch } from '../../lib/objects.ts'
import type { TenantContext } from '../context.ts'
import { withEvent } from '../events/events.ts'
import { leavingEveryTenant, tenantOwnedAlone } from '../members/members.ts'
import { settingsOf } from '../tenants/tenants.ts'
import { changeUser, stillProven } from '../users/changes.ts'
import { deleteUser } from '../users/users.ts'
import { hasSecondFactor, removeFactor } from './factors.ts'
import { disconnectIdentity, identitiesOf } from './identities.ts'

// What users do to their own account. Unlike the tenant, they may not lock themselves out of it.

export const PROFILE_FIELDS = ['name', 'givenName', 'familyName'] as const

export async function updateProfile(context: TenantContext, proven: User, typed: (field: string) => string) {
  const patch = Object.fromEntries(PROFILE_FIELDS.map((field) => [field, typed(field).trim() || null]))
  await changeUser(
    context,
    stillProven(context, proven),
    (row) => ({
      claims: validate(UserClaims, mergePatch(row.claims, patch)),
    }),
    ({ sub }) =>
      withEvent(context, 'user.updated', { subject: sub, data: { changed: PROFILE_FIELDS, changes: {} } }),
  )
}

async function requireWayIn(context: TenantContext, user: User): Promise<void> {
  const identities = await identitiesOf(context, user)
  const upstream = identities.some(({ provider }) => provider.config.status !== 'disabled')
  if (!user.passwordHash && !user.passkeys?.length && !upstream) throw new Refusal('last_sign_in_method')
}

export function removeOwnFactor(context: TenantContext, proven: User, id: string): Promise<void> {
  return removeFactor(context, stillProven(context, proven), id, async (user) => {
    if (settingsOf(context.tenant).secondFactor === 'required' && !hasSecondFactor(user))
      throw new Refusal('last_second_factor')
    await requireWayIn(context, user)
  })
}

export function disconnectOwnIdentity(context: TenantContext, proven: User, id: string): Promise<void> {
  return disconnectIdentity(context, stillProven(context, proven), id, (user) => requireWayIn(context, user))
}

/** The name of a tenant that keeps the user from deleting their account. */
export async function tenantHolding(context: TenantContext, user: User): Promise<string | undefined> {
  return context.tenant.slug === BUILT_IN_SLUG ? (await tenantOwnedAlone(context, user))?.name : undefined
}

export function deleteOwnAccount(context: TenantContext, user: User): Promise<void> {
  const remove = () => deleteUser(context, user.sub, undefined)
  return context.tenant.slug === BUILT_IN_SLUG ? leavingEveryTenant(context, user, remove) : remove()
}
