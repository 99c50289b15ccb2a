import { RevisedRepository } from './repository.ts'
import { type RevisedRow, requiredString, revisedFields, type TableDefinition } from './table.ts'

export interface Scope extends RevisedRow {
  name: string
  displayName?: string
  description?: string
  resources: string[]
}

export const SCOPES: TableDefinition<Scope> = {
  collection: 'scopes',
  fields: {
    name: requiredString,
    displayName: String,
    description: String,
    resources: [String],
    ...revisedFields,
  },
}

export class Scopes extends RevisedRepository<Scope> {
  byName(name: string): Promise<Scope | undefined> {
    return this.findOne({ name })
  }

  /** A tenant's scopes are limited in number, so they can be held whole. */
  all(): Promise<Scope[]> {
    return this.find({}, 0, { name: 1 })
  }
}
