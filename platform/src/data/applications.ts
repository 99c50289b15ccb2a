import type { ApplicationConfig, SELF_REGISTRATIONS } from '../contracts/applications.ts'
import { boundedCache, MIB } from '../lib/bounded-cache.ts'
import { RevisionCache } from '../lib/revision-cache.ts'
import { RevisedRepository, readConfirmed } from './core/revised.ts'
import {
  contractValue,
  keyOf,
  type RevisedRow,
  requiredDate,
  requiredNumber,
  requiredString,
  revisedFields,
  type Table,
  type TableDefinition,
} from './core/table.ts'
import type { Surroundings } from './tenant-store.ts'

export interface ClientSecret {
  id: string
  /** SHA-256, or the slow hash that it was imported with. */
  hash: string
  /** Of the hash as it was given, for one that came as a hash. */
  fingerprint?: string
  label?: string
  createdAt: Date
  expiresAt?: Date
}

export interface Application extends RevisedRow {
  clientId: string
  config: ApplicationConfig
  secrets: ClientSecret[]
  /** The web origins of its redirect URIs, and its allowed origins. */
  origins: string[]
  /** Raised by revoking and disabling. What was issued counts only while its generation is current. */
  generation: number
  selfRegistered?: (typeof SELF_REGISTRATIONS)[number]
  /** SHA-256 of the token with which a client manages its own registration. */
  registrationTokenHash?: string
  /** When pruning next looks at whether a self-registered one is in use. */
  reviewAt?: Date
}

export const APPLICATIONS: TableDefinition<Application> = {
  collection: 'applications',
  hasOutbox: true,
  isCached: true,
  fields: {
    clientId: requiredString,
    config: contractValue,
    secrets: [
      {
        _id: false,
        id: requiredString,
        hash: requiredString,
        fingerprint: String,
        label: String,
        createdAt: requiredDate,
        expiresAt: Date,
      },
    ],
    origins: [String],
    generation: requiredNumber,
    selfRegistered: String,
    registrationTokenHash: String,
    reviewAt: Date,
    ...revisedFields,
  },
  stamp: ['revision', 'generation'],
}

/** What one process remembers of all tenants' applications. */
export class ApplicationCache {
  readonly rows = boundedCache<Application>(96 * MIB)
  readonly stamps = new RevisionCache<Partial<Application> | undefined>(32 * MIB)
}

/** A store that has an `asOf` reads no application's status again, until it changes an application itself. */
export class Applications extends RevisedRepository<Application> {
  readonly #cache: ApplicationCache
  readonly #asOf?: number

  constructor(table: Table<Application>, tenantId: string, surroundings: Surroundings) {
    super(table, tenantId, surroundings)
    this.#cache = surroundings.applicationCache
    this.#asOf = surroundings.asOf
  }

  byClientId(clientId: string): Promise<Application | undefined> {
    return readConfirmed(this.#cache.rows, keyOf(this.tenantId, clientId), {
      stamp: (id) => this.#currentStamp(id),
      load: () => this.findOne({ clientId }),
    })
  }

  async generationOf(id: string): Promise<number | undefined> {
    return (await this.#currentStamp(id))?.generation
  }

  #currentStamp(id: string) {
    const read = () => this.stamp(id)
    if (this.#asOf === undefined || this.hasWritten) return read()
    return this.#cache.stamps.get(keyOf(this.tenantId, id), this.#asOf, read)
  }

  async anyHasOrigin(origin: string): Promise<boolean> {
    return (await this.idsOf({ origins: origin }, 1)).length > 0
  }

  async reviewAgainAt(id: string, reviewAt: Date): Promise<void> {
    await this.assign({ id }, { reviewAt })
  }

  /** Of each `config`, only the `displayName`. */
  namesAmong(clientIds: string[]): Promise<Pick<Application, 'clientId' | 'selfRegistered' | 'config'>[]> {
    const projection = { clientId: 1, selfRegistered: 1, 'config.displayName': 1 }
    return this.find({ clientId: { $in: clientIds } }, 0, undefined, { projection })
  }

  clientIdsAmong(clientIds: string[]): Promise<string[]> {
    return this.distinct('clientId', { clientId: { $in: clientIds } })
  }
}
