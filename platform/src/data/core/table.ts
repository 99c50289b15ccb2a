import { type Connection, type Model, type mongo, Schema, type SchemaDefinitionProperty } from 'mongoose'
import type { TObject } from 'typebox'
import { batchedClaims, batchedInserts, batchedReads, type StoredDocument } from './batched-collection.ts'
import type { Operations, TimeLimit } from './operations.ts'

export interface TenantRow {
  id: string
  tenantId: string
  createdAt: Date
}

/** A row that is changed in place. Each change raises its revision. */
export interface RevisedRow extends TenantRow {
  revision: number
  updatedAt: Date
}

export type NewRow<Row> = Omit<Row, 'tenantId'>
export type Filter<Row> = { [Field in keyof Row]?: unknown } & { [operator: `$${string}`]: unknown }
export type Sort<Row> = { [Field in keyof Row]?: 1 | -1 }

export interface TableDefinition<Row> {
  collection: string
  fields: { [Field in Exclude<keyof Row, keyof TenantRow>]-?: SchemaDefinitionProperty }
  /** Whether it is configuration that servers cache. Each write then raises the tenant's configuration revision. */
  isCached?: true
  /** Whether its rows can carry what must follow a write. It then needs the index `outbox`. */
  hasOutbox?: true
  /** The few fields that tell whether a cached copy is current and whether the row still stands. */
  stamp?: readonly (keyof Row & string)[]
}

export const requiredString = { type: String, required: true } as const
export const requiredNumber = { type: Number, required: true } as const
export const requiredDate = { type: Date, required: true } as const
export const optionalStrings = { type: [String], default: undefined }
/** A value whose shape a contract schema declares and has checked. */
export const contractValue = { type: Schema.Types.Mixed, required: true } as const
/** The same for each field of a contract, so that a new one needs no line here. */
export function contractFields<Shape extends TObject>({ properties }: Shape) {
  const fields = Object.keys(properties).map((name) => [name, Schema.Types.Mixed])
  return Object.fromEntries(fields) as Record<keyof Shape['properties'], SchemaDefinitionProperty>
}
export const revisedFields = { revision: requiredNumber, updatedAt: requiredDate }

/** For a query that names its rows, which the planner could otherwise answer by walking another index. */
export const BY_KEY = { hint: { _id: 1 } }

export function keyOf(tenantId: string, id: string): string {
  return `${tenantId}:${id}`
}

export function rowOf<Row>({ _id, outbox: _notes, ...fields }: StoredDocument): Row {
  fields.id = _id.slice(_id.indexOf(':') + 1)
  return fields as Row
}

export interface Database {
  connection: Connection
  operations: Operations
}

export type AroundWrite = <Result>(tenantId: string, write: () => Promise<Result>) => Promise<Result>

/** Enough for a long backlog, and no more, since a sweep that waits holds up all tenants' retries. */
const SWEEP = { maxTimeMS: 30_000 }

const directly: AroundWrite = (_tenantId, write) => write()

/** One collection, for all tenants. Only repositories, which are bound to a tenant, and sweeps use it. */
export class Table<Row extends TenantRow> {
  readonly #operations: Operations
  readonly #model: Model<StoredDocument>
  readonly #native: mongo.Collection<StoredDocument>
  readonly reads: ReturnType<typeof batchedReads>
  readonly stampReads: ReturnType<typeof batchedReads>
  readonly inserts: ReturnType<typeof batchedInserts>
  readonly claims: ReturnType<typeof batchedClaims>
  readonly aroundWrite: AroundWrite
  readonly hasOutbox: boolean

  constructor(
    { connection, operations }: Database,
    { collection, fields, stamp, hasOutbox }: TableDefinition<Row>,
    aroundWrite = directly,
  ) {
    this.aroundWrite = aroundWrite
    this.hasOutbox = hasOutbox ?? false
    const outbox = hasOutbox && { outbox: Schema.Types.Mixed }
    const schema = new Schema<StoredDocument>(
      { _id: requiredString, tenantId: requiredString, createdAt: requiredDate, ...fields, ...outbox },
      { collection, id: false, versionKey: false, minimize: false, strict: 'throw', strictQuery: 'throw' },
    )
    this.#operations = operations
    this.#model = connection.model<StoredDocument, Model<StoredDocument>>(collection, schema)
    this.#native = (connection.db as mongo.Db).collection<StoredDocument>(collection)
    this.reads = batchedReads(this.#native, operations)
    this.stampReads = batchedReads(this.#native, operations, stamp)
    this.inserts = batchedInserts(this.#native, operations)
    this.claims = batchedClaims(this.#native, operations)
  }

  /** One operation, with a deadline. */
  run<Result>(operation: (model: Model<StoredDocument>) => PromiseLike<Result>, limit?: TimeLimit) {
    return this.#operations.run(() => operation(this.#model), limit)
  }

  /** The same, without casting or hydration. */
  runNative<Result>(operation: (collection: mongo.Collection<StoredDocument>) => Promise<Result>) {
    return this.#operations.run(() => operation(this.#native))
  }

  aggregate<Result>(pipeline: object[], limit: TimeLimit): AsyncGenerator<Result> {
    const open = () => this.#native.aggregate(pipeline, { allowDiskUse: true, ...limit })
    return this.#operations.stream(open, limit) as AsyncGenerator<Result>
  }

  /** The one way to read without a tenant: for sweeps, and for finding a tenant itself. */
  async acrossTenants(filter: Filter<Row>, limit: number, sort?: Sort<Row>): Promise<Row[]> {
    const documents = await this.run((model) => model.find(filter as object, null, { sort, limit }).lean())
    return documents.map((document) => rowOf<Row>(document))
  }

  /** Each combination of the fields among the matching rows, as a stream. */
  async *groupsAcrossTenants<Field extends keyof Row & string>(
    filter: Filter<Row>,
    fields: Field[],
  ): AsyncGenerator<Pick<Row, Field>> {
    const group = { _id: Object.fromEntries(fields.map((field) => [field, `$${field}`])) }
    const pipeline = [{ $match: filter }, { $group: group }]
    for await (const { _id } of this.aggregate<{ _id: Pick<Row, Field> }>(pipeline, SWEEP)) yield _id
  }

  /** Removes up to `limit` matching rows, and answers how many. */
  async removeAcrossTenants(filter: Filter<Row>, limit: number): Promise<number> {
    const found = await this.run(
      (model) => model.find(filter as object, { _id: 1 }, { limit, batchSize: limit, ...SWEEP }).lean(),
      SWEEP,
    )
    if (found.length === 0) return 0
    const stillMatching = { ...filter, _id: { $in: found.map(({ _id }) => _id) } }
    return (
      await this.run((model) => model.deleteMany(stillMatching as object, { ...BY_KEY, ...SWEEP }), SWEEP)
    ).deletedCount
  }
}
