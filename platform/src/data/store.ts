import type { Connection, mongo } from 'mongoose'
import { ApplicationCache } from './applications.ts'
import { openConnection } from './core/connection.ts'
import { PrimaryWatch } from './core/primary-watch.ts'
import { DailyCounts } from './daily-counts.ts'
import { DataKeys } from './data-keys.ts'
import { migrate, versionOf } from './migrations/migrate.ts'
import { Sweeps } from './sweeps.ts'
import { openTables, type Tables } from './tables.ts'
import { type TenantStore, tenantStore } from './tenant-store.ts'
import { TenantDirectory } from './tenants.ts'

/** MongoDB, as the layers above see it: each tenant's repositories, a directory of tenants, and sweeps. */
export class Store {
  readonly #connection: Connection
  readonly #primary: PrimaryWatch
  readonly #tables: Tables
  readonly #applicationCache = new ApplicationCache()
  readonly tenants: TenantDirectory
  readonly sweeps: Sweeps
  readonly dailyCounts: DailyCounts
  readonly dataKeys: DataKeys

  private constructor(connection: Connection) {
    this.#connection = connection
    this.#primary = new PrimaryWatch(connection)
    this.#tables = openTables({ connection, primary: this.#primary })
    this.tenants = new TenantDirectory(this.#tables.tenants)
    this.sweeps = new Sweeps(this.#tables)
    this.dailyCounts = new DailyCounts(this.#tables.counters)
    this.dataKeys = new DataKeys(this.#database)
  }

  static async connect(uri: string): Promise<Store> {
    return new Store(await openConnection(uri))
  }

  of(tenantId: string): TenantStore {
    return tenantStore(this.#tables, tenantId, this.#applicationCache)
  }

  /** Refuses a database that a newer release has migrated. */
  async checkVersion(): Promise<void> {
    await versionOf(this.#database)
  }

  /** Answers the names of the migrations that it applied. */
  migrate(now: Date): Promise<string[]> {
    // Secondaries take their time over a large index.
    const writeConcern = { ...this.#database.writeConcern, wtimeoutMS: 0, wtimeout: 0 }
    return migrate(this.#connection.getClient().db(this.#database.databaseName, { writeConcern }), now)
  }

  async ping(): Promise<void> {
    this.#primary.require()
    await this.#database.command({ ping: 1 })
  }

  async close(): Promise<void> {
    await this.dailyCounts.close()
    await this.#connection.destroy()
  }

  get #database(): mongo.Db {
    return this.#connection.db as mongo.Db
  }
}
