import type { Connection, mongo } from 'mongoose'
import { type Clock, systemClock } from '../lib/clock.ts'
import { ApplicationCache } from './applications.ts'
import { openConnection } from './core/connection.ts'
import { Operations } from './core/operations.ts'
import { DailyCounts } from './daily-counts.ts'
import { DataKeys } from './data-keys.ts'
import { migrate, versionOf } from './migrations/migrate.ts'
import { Sweeps } from './sweeps.ts'
import { openTables, type Tables } from './tables.ts'
import { type TenantStore, tenantStore } from './tenant-store.ts'
import { TenantDirectory } from './tenants.ts'

/** A large index takes its time, on the secondaries too. A command's deadline follows its write concern. */
const MIGRATION_MS = 7 * 24 * 3_600_000

/** MongoDB, as the layers above see it: each tenant's repositories, a directory of tenants, and sweeps. */
export class Store {
  readonly #connection: Connection
  readonly #clock: Clock
  readonly #operations: Operations
  readonly #tables: Tables
  readonly #applicationCache = new ApplicationCache()
  readonly #dailyCounts: DailyCounts
  readonly tenants: TenantDirectory
  readonly sweeps: Sweeps
  readonly dataKeys: DataKeys

  private constructor(connection: Connection, clock: Clock) {
    this.#clock = clock
    this.#connection = connection
    this.#operations = new Operations(connection)
    this.#tables = openTables({ connection, operations: this.#operations })
    this.tenants = new TenantDirectory(this.#tables.tenant)
    this.sweeps = new Sweeps(this.#tables)
    this.#dailyCounts = new DailyCounts(this.#tables.counters)
    this.dataKeys = new DataKeys(this.#database)
  }

  static async connect(uri: string, clock = systemClock): Promise<Store> {
    return new Store(await openConnection(uri), clock)
  }

  of(tenantId: string, asOf?: number): TenantStore {
    const surroundings = {
      clock: this.#clock,
      applicationCache: this.#applicationCache,
      dailyCounts: this.#dailyCounts,
      asOf,
    }
    return tenantStore(this.#tables, tenantId, surroundings)
  }

  /** Refuses a database that a newer release has migrated. */
  async checkVersion(): Promise<void> {
    await versionOf(this.#database)
  }

  /** Answers the names of the migrations that it applied. */
  migrate(now: Date): Promise<string[]> {
    const writeConcern = { ...this.#database.writeConcern, wtimeoutMS: MIGRATION_MS, wtimeout: MIGRATION_MS }
    return migrate(this.#connection.getClient().db(this.#database.databaseName, { writeConcern }), now)
  }

  /** Throws unless a read goes the way that every request's first one does, and no kind of batch is stalled. */
  async ping(): Promise<void> {
    await this.#tables.tenant.stampReads.add('')
    if (this.#operations.isStalled) throw new Error('Batches on MongoDB are running out of time')
  }

  async close(): Promise<void> {
    await this.#dailyCounts.close()
    await this.#connection.destroy()
  }

  get #database(): mongo.Db {
    return this.#connection.db as mongo.Db
  }
}
