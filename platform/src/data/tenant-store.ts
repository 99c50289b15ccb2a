import type { Clock } from '../lib/clock.ts'
import type { ApplicationCache } from './applications.ts'
import type { Destinations } from './core/outbox.ts'
import { requireTenant } from './core/repository.ts'
import type { DailyCounts } from './daily-counts.ts'
import { ENTITIES, ENTITY_NAMES, type EntityName, type Tables } from './tables.ts'

/** What a repository may need beside its table. */
export interface Surroundings {
  store: Destinations
  clock: Clock
  applicationCache: ApplicationCache
  dailyCounts: DailyCounts
  /** The tenant's configuration revision, if it was read for this very request and no change was under way. */
  asOf?: number
}

type Given = Omit<Surroundings, 'store'>

/** One tenant's repositories, for one piece of work. They are not its own properties, so it cannot be spread. */
export type TenantStore = {
  readonly [Name in EntityName]: InstanceType<(typeof ENTITIES)[Name]['Repository']>
}

/** Makes each repository at its first use, since a request needs two or three of them. */
class LazyStore {
  readonly #tables: Tables
  readonly #tenantId: string
  readonly #surroundings: Surroundings
  readonly #made: unknown[] = []

  constructor(tables: Tables, tenantId: string, given: Given) {
    this.#tables = tables
    this.#tenantId = tenantId
    this.#surroundings = { store: this as unknown as Destinations, ...given }
  }

  static {
    ENTITY_NAMES.forEach((name, index) => {
      const { Repository } = ENTITIES[name]
      Object.defineProperty(LazyStore.prototype, name, {
        get(this: LazyStore) {
          this.#made[index] ??= new Repository(
            this.#tables[name] as never,
            this.#tenantId,
            this.#surroundings,
          )
          return this.#made[index]
        },
      })
    })
  }
}

export function tenantStore(tables: Tables, tenantId: string, given: Given): TenantStore {
  requireTenant(tenantId)
  return new LazyStore(tables, tenantId, given) as unknown as TenantStore
}
