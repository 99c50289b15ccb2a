import { Repository } from './core/repository.ts'
import { requiredDate, requiredString, type TableDefinition, type TenantRow } from './core/table.ts'

/** An authorization request that its client sent ahead. Its id is the hash of its `request_uri`. */
export interface PushedRequest extends TenantRow {
  clientId: string
  /** Form-encoded and encrypted. */
  parameters: string
  expiresAt: Date
}

export const PUSHED_REQUESTS: TableDefinition<PushedRequest> = {
  collection: 'pushedRequests',
  fields: { clientId: requiredString, parameters: requiredString, expiresAt: requiredDate },
}

export class PushedRequests extends Repository<PushedRequest> {}
