import { NamedRepository } from './core/named.ts'
import {
  optionalStrings,
  type RevisedRow,
  requiredString,
  revisedFields,
  type TableDefinition,
} from './core/table.ts'

export interface Scope extends RevisedRow {
  name: string
  displayName?: string
  description?: string
  resources: string[]
  restricted?: boolean
  claims?: string[]
}

export const SCOPES: TableDefinition<Scope> = {
  collection: 'scopes',
  isCached: true,
  fields: {
    name: requiredString,
    displayName: String,
    description: String,
    resources: [String],
    restricted: Boolean,
    claims: optionalStrings,
    ...revisedFields,
  },
}

export class Scopes extends NamedRepository<Scope> {}
