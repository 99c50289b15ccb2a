import { NamedRepository } from './core/named.ts'
import { type RevisedRow, requiredString, revisedFields, type TableDefinition } from './core/table.ts'

export interface Role extends RevisedRow {
  name: string
  description?: string
  /** By id, so that a new scope with a deleted one's name is not granted by old roles. */
  scopeIds: string[]
}

export const ROLES: TableDefinition<Role> = {
  collection: 'roles',
  isCached: true,
  fields: { name: requiredString, description: String, scopeIds: [String], ...revisedFields },
}

export class Roles extends NamedRepository<Role> {}
