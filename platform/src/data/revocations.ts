import { Repository } from './repository.ts'
import {
  type NewRow,
  requiredDate,
  requiredNumber,
  requiredString,
  type TableDefinition,
  type TenantRow,
} from './table.ts'

const KINDS = ['token', 'authorization', 'session', 'user', 'application', 'tenant'] as const

export interface Revocation extends TenantRow {
  /** Counts a tenant's revocations from 1, without gaps. */
  number: number
  kind: (typeof KINDS)[number]
  targetId: string
  /** For a user or an application: generations below this one have ended. Without it, the target was deleted. */
  generation?: number
  /** When the last access token that it can concern has expired. */
  expiresAt: Date
  /** Set until the revocation has been carried down to all that is below its target. */
  pendingSince?: Date
}

export const REVOCATIONS: TableDefinition<Revocation> = {
  collection: 'revocations',
  fields: {
    number: requiredNumber,
    kind: { ...requiredString, enum: KINDS },
    targetId: requiredString,
    generation: Number,
    expiresAt: requiredDate,
    pendingSince: Date,
  },
}

// A number that a failover could still roll back must not be built on, or it would leave a gap.
const COMMITTED = { readConcern: { level: 'majority' } }

export class Revocations extends Repository<Revocation> {
  async newestNumber(): Promise<number> {
    const [newest] = await this.find({}, 1, { number: -1 }, COMMITTED)
    return newest?.number ?? 0
  }

  /** Takes the next number. Losing it to another instance means that the other went ahead, so this ends. */
  async insertNext(revocation: Omit<NewRow<Revocation>, 'number'>): Promise<Revocation> {
    for (;;) {
      const inserted = await this.insert({ ...revocation, number: (await this.newestNumber()) + 1 })
      if (inserted) return inserted
    }
  }
}
