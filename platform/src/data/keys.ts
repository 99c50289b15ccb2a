import type { JsonWebKey } from 'node:crypto'
import { SIGNING_ALGORITHMS, type SigningAlgorithm } from '../lib/jws.ts'
import { Repository } from './core/repository.ts'
import {
  contractValue,
  requiredDate,
  requiredNumber,
  requiredString,
  type TableDefinition,
  type TenantRow,
} from './core/table.ts'

export interface SigningKey extends TenantRow {
  kid: string
  algorithm: SigningAlgorithm
  /** Counts a tenant's keys of one algorithm. It is unique, so a race makes one key, not two. */
  serial: number
  publicJwk: JsonWebKey
  /** PKCS #8, encrypted. */
  privateKey: string
  activatesAt: Date
}

export const KEYS: TableDefinition<SigningKey> = {
  collection: 'keys',
  hasOutbox: true,
  isCached: true,
  fields: {
    kid: requiredString,
    algorithm: { ...requiredString, enum: SIGNING_ALGORITHMS },
    serial: requiredNumber,
    publicJwk: contractValue,
    privateKey: requiredString,
    activatesAt: requiredDate,
  },
}

export class Keys extends Repository<SigningKey> {
  /** Newest first within each algorithm. */
  all(): Promise<SigningKey[]> {
    return this.find({}, 0, { algorithm: 1, serial: -1 })
  }

  async removeByKid(kid: string): Promise<void> {
    await this.removeAll({ kid })
  }
}
