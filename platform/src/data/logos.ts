import { Repository } from './core/repository.ts'
import { requiredString, type TableDefinition, type TenantRow } from './core/table.ts'

/** Apart from its tenant's row, which every request reads. */
export interface Logo extends TenantRow {
  contentType: string
  base64: string
}

export const LOGOS: TableDefinition<Logo> = {
  collection: 'logos',
  fields: { contentType: requiredString, base64: requiredString },
}

export class Logos extends Repository<Logo> {}
