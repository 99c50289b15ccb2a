import { requireValid } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import { type NewRole, RoleFields } from '../../contracts/roles.ts'
import { validate } from '../../contracts/validation.ts'
import type { Role } from '../../data/roles.ts'
import type { User } from '../../data/users.ts'
import { newId } from '../../lib/ids.ts'
import { mergePatch, withoutUnset } from '../../lib/objects.ts'
import type { TenantContext } from '../context.ts'
import { recordEvent } from '../events/events.ts'
import { cachedConfiguration, insertWithinLimit } from '../rows/configuration.ts'
import { changeRow, firstRevision, found, type Precondition, requireVersion } from '../rows/revisions.ts'
import { scopesOf } from './scopes.ts'

export const allRoles = cachedConfiguration((store) => store.roles.all())

/** A user's row may still name a role that was deleted. Ids are never reused, so that grants nothing. */
async function rolesOf(context: TenantContext, { roleIds = [] }: User): Promise<Role[]> {
  return roleIds.length > 0 ? (await allRoles(context)).filter(({ id }) => roleIds.includes(id)) : []
}

export async function roleNamesOf(context: TenantContext, user: User): Promise<string[]> {
  return (await rolesOf(context, user)).map(({ name }) => name)
}

/** The scopes, less the restricted ones that no role of the user holds. */
export async function scopesAllowedTo(
  context: TenantContext,
  user: User,
  scopes: string[],
): Promise<string[]> {
  const [known, roles] = await Promise.all([scopesOf(context), rolesOf(context, user)])
  return scopes.filter((name) => {
    const scope = known.get(name)
    return !scope?.restricted || roles.some(({ scopeIds }) => scopeIds.includes(scope.id))
  })
}

function idsOf(
  rows: { id: string; name: string }[],
  field: 'role' | 'scope',
  names: string[] = [],
): string[] {
  const ids = new Map(rows.map(({ name, id }) => [name, id]))
  const message = `is not one of this tenant’s own ${field}s`
  requireValid(...names.map((name, index) => !ids.has(name) && { path: `${field}s[${index}]`, message }))
  return names.map((name) => ids.get(name) as string)
}

export async function roleIdsOf(context: TenantContext, names: string[] = []): Promise<string[] | undefined> {
  return names.length > 0 ? idsOf(await allRoles(context), 'role', names) : undefined
}

async function scopeIdsOf(context: TenantContext, names?: string[]): Promise<string[]> {
  return idsOf([...(await scopesOf(context)).values()], 'scope', names)
}

export async function withScopeNames(context: TenantContext, role: Role) {
  const names = new Map([...(await scopesOf(context)).values()].map(({ id, name }) => [id, name]))
  return { ...role, scopes: role.scopeIds.flatMap((id) => names.get(id) ?? []) }
}

export async function getRole(context: TenantContext, name: string): Promise<Role> {
  return found(await context.store.roles.byName(name), 'role', name)
}

export async function createRole(context: TenantContext, { scopes, ...fields }: NewRole): Promise<Role> {
  const role = await insertWithinLimit(
    context,
    { rows: context.store.roles, noun: 'role', limit: LIMITS.rolesPerTenant },
    {
      id: newId('role'),
      ...fields,
      scopeIds: await scopeIdsOf(context, scopes),
      ...firstRevision(context.now()),
    },
  )
  await recordEvent(context, 'role.created', { data: { name: role.name } })
  return role
}

export async function updateRole(
  context: TenantContext,
  name: string,
  patch: object,
  precondition: Precondition,
) {
  const role = await changeRow(
    () => getRole(context, name),
    precondition,
    async (row) => {
      const current = { description: row.description, scopes: (await withScopeNames(context, row)).scopes }
      const { description, scopes } = validate(RoleFields, mergePatch(withoutUnset(current), patch))
      // The row may hold a scope that is newer than this request's view of them.
      const scopeIds = 'scopes' in patch ? await scopeIdsOf(context, scopes) : row.scopeIds
      return context.store.roles.revise(row, { description, scopeIds }, context.now())
    },
  )
  await recordEvent(context, 'role.updated', { data: { name, changed: Object.keys(patch) } })
  return role
}

export async function deleteRole(context: TenantContext, name: string, precondition: Precondition) {
  const role = await getRole(context, name)
  requireVersion(role, precondition)
  await context.store.roles.remove(role.id)
  await recordEvent(context, 'role.deleted', { data: { name } })
}
