import type { NewProvider, ProviderFields } from '../contracts/providers.ts'
import { NamedRepository } from './core/named.ts'
import {
  contractValue,
  type RevisedRow,
  requiredString,
  revisedFields,
  type TableDefinition,
} from './core/table.ts'

/** An upstream service that users can sign in with. */
export interface Provider extends RevisedRow {
  name: string
  type: NewProvider['type']
  config: ProviderFields
  sealedSecret: string
}

export const PROVIDERS: TableDefinition<Provider> = {
  collection: 'providers',
  hasOutbox: true,
  isCached: true,
  fields: {
    name: requiredString,
    type: requiredString,
    config: contractValue,
    sealedSecret: requiredString,
    ...revisedFields,
  },
}

export class Providers extends NamedRepository<Provider> {}
