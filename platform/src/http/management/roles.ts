import { NewRole, Role, RolePatch } from '../../contracts/roles.ts'
import { createRole, deleteRole, getRole, updateRole, withScopeNames } from '../../services/access/roles.ts'
import { namedResourceRoutes } from './named-resource.ts'

export const roleRoutes = namedResourceRoutes({
  noun: 'role',
  shapes: { shown: Role, created: NewRole, patch: RolePatch },
  rows: (store) => store.roles,
  present: withScopeNames,
  get: getRole,
  create: createRole,
  update: updateRole,
  remove: deleteRole,
})
