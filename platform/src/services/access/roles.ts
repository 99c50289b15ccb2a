import { requireValid } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import { NewRole, RoleFields, RolePatch, Role as ShownRole } from '../../contracts/roles.ts'
import { patched } from '../../contracts/validation.ts'
import type { Role } from '../../data/roles.ts'
import type { User } from '../../data/users.ts'
import type { TenantContext } from '../context.ts'
import { NamedEntity } from '../entities/named-entity.ts'
import { scopesOf } from './scopes.ts'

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

async function withScopeNames(context: TenantContext, role: Role) {
  const names = new Map([...(await scopesOf(context)).values()].map(({ id, name }) => [id, name]))
  return { ...role, scopes: role.scopeIds.flatMap((id) => names.get(id) ?? []) }
}

export const roleEntity = new NamedEntity({
  noun: 'role',
  limit: LIMITS.rolesPerTenant,
  shapes: { fields: RoleFields, created: NewRole, patch: RolePatch, shown: ShownRole },
  rows: (store) => store.roles,
  toRow: async (context, { scopes, ...others }) => ({
    ...others,
    scopeIds: await scopeIdsOf(context, scopes),
  }),
  async toChange(context, row, patch) {
    const { scopes, ...others } = patched(RoleFields, await withScopeNames(context, row), patch)
    // The row may hold a scope that is newer than this request's view of them.
    return { ...others, scopeIds: 'scopes' in patch ? await scopeIdsOf(context, scopes) : row.scopeIds }
  },
  show: withScopeNames,
})

export const allRoles = roleEntity.all
