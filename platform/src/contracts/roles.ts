import Type, { type Static } from 'typebox'
import { LIMITS } from './limits.ts'
import { ScopeName } from './scopes.ts'
import { Closed, Formatted, Optional, PatchOf, SetOf, Timestamps } from './shapes.ts'

export const RoleName = Formatted('scope-name', 100)

const Scopes = SetOf(ScopeName, LIMITS.scopesPerTenant, {
  description: 'The restricted scopes among these can be granted to the role’s users.',
})

export const RoleFields = Closed({ description: Optional(Formatted('text', 1000)), scopes: Optional(Scopes) })
export type RoleFields = Static<typeof RoleFields>

export const ROLE_DEFAULTS = { scopes: [] }

export const NewRole = Closed({ name: RoleName, ...RoleFields.properties }, { title: 'NewRole' })
export type NewRole = Static<typeof NewRole>

export const RolePatch = PatchOf(RoleFields, 'RolePatch')

export const Role = Type.Object({ ...NewRole.properties, scopes: Scopes, ...Timestamps }, { title: 'Role' })
