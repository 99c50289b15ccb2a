import { Repository } from './repository.ts'
import { requiredDate, requiredString, type TableDefinition, type TenantRow } from './table.ts'

/** One authorization request, while its user is on the hosted pages. */
export interface Interaction extends TenantRow {
  /** SHA-256 of the secret in the cookie that ties it to one browser. */
  secretHash: string
  /** The request's parameters, form-encoded and encrypted: a hint among them is a token. */
  parameters: string
  /** The session that was signed in to on these pages. */
  signedInSessionId?: string
  /** The session whose account was chosen on these pages. */
  chosenSessionId?: string
  expiresAt: Date
}

export const INTERACTIONS: TableDefinition<Interaction> = {
  collection: 'interactions',
  fields: {
    secretHash: requiredString,
    parameters: requiredString,
    signedInSessionId: String,
    chosenSessionId: String,
    expiresAt: requiredDate,
  },
}

export class Interactions extends Repository<Interaction> {
  note(id: string, progress: Pick<Interaction, 'signedInSessionId' | 'chosenSessionId'>) {
    return this.update({ id }, { $set: progress })
  }
}
