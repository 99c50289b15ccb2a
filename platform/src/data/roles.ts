import Type from 'typebox'
import { RoleFields } from '../contracts/roles.ts'
import { NamedRepository, type NamedRow, namedTable } from './core/named.ts'

export interface Role extends NamedRow, Omit<RoleFields, 'scopes'> {
  /** By id, so that a new scope with a deleted one's name is not granted by old roles. */
  scopeIds: string[]
}

const { scopes: scopeIds, ...others } = RoleFields.properties

export const ROLES = namedTable<Role>('roles', Type.Object({ ...others, scopeIds }))

export class Roles extends NamedRepository<Role> {}
