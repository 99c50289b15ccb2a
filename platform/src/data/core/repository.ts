import type { Model } from 'mongoose'
import { withoutUnset } from '../../lib/objects.ts'
import type { StoredDocument } from './batched-collection.ts'
import { isDuplicateKey } from './mongo-errors.ts'
import { type Note, noteOf, notesIn, type Reservation, type Sequel, UNRESERVED } from './notes.ts'
import { SLOW, type TimeLimit } from './operations.ts'
import { type Destinations, Outbox } from './outbox.ts'
import { DEFAULT_PAGE_SIZE, decodeCursor, type Page, type PageRequest, pageOf } from './paging.ts'
import {
  BY_KEY,
  type Filter,
  keyOf,
  type NewRow,
  rowOf,
  type Sort,
  type Table,
  type TenantRow,
} from './table.ts'

type Update = { [operator: `$${string}`]: object | undefined }

const hintFor = (filter: { id?: unknown }) => (filter.id === undefined ? {} : BY_KEY)

export function requireTenant(tenantId: string): void {
  if (!tenantId) throw new Error('A repository needs a tenant')
}

/** One tenant's rows of a table. Every query passes through `#scoped` or `keyOf`, which add the tenant. */
export class Repository<Row extends TenantRow> {
  readonly #table: Table<Row>
  readonly #store: Destinations
  #outbox?: Outbox
  readonly tenantId: string
  /** Whether its piece of work has changed the table, other than in a batch. */
  protected hasWritten = false

  constructor(table: Table<Row>, tenantId: string, { store }: { store: Destinations }) {
    requireTenant(tenantId)
    this.#store = store
    this.#table = table
    this.tenantId = tenantId
  }

  get outbox(): Outbox {
    this.#outbox ??= new Outbox(this.#table, this.tenantId, this.#store, (write) => this.#aroundWrite(write))
    return this.#outbox
  }

  /** Batched, and never cached. */
  async get(id: string): Promise<Row | undefined> {
    return this.#row(await this.#table.reads.add(keyOf(this.tenantId, id)))
  }

  /** Answers nothing when a unique index already holds such a row. */
  async insert(row: NewRow<Row>, sequel?: Sequel): Promise<Row | undefined> {
    const note = sequel && noteOf(sequel)
    const inserted = await this.insertWithNote(row, note)
    if (inserted && note) await this.outbox.trySending(row.id, note, sequel)
    return inserted
  }

  protected insertWithNote(row: NewRow<Row>, note?: Note): Promise<Row | undefined> {
    const document = withoutUnset({ ...this.#document(row), outbox: note && [note] })
    return this.#write((model) =>
      model.create(document).then(
        () => rowOf<Row>(document),
        (error) => (isDuplicateKey(error) ? undefined : Promise.reject(error)),
      ),
    )
  }

  /** A batched insert for hot paths. Answers whether the row was new. */
  append(row: NewRow<Row>): Promise<boolean> {
    return this.#table.inserts.add(this.#document(row))
  }

  /** A batched conditional update for hot paths. `claim` must hold a value that no other caller sets. */
  protected setOnce(id: string, condition: Filter<Row>, claim: Partial<Row>): Promise<boolean> {
    return this.#table.claims.add({ _id: keyOf(this.tenantId, id), condition, claim })
  }

  /** With a sequel, only one of several callers is answered `true`, and only that one's sequel follows. */
  async remove(id: string, sequel?: Sequel, condition: Filter<Row> = {}): Promise<boolean> {
    if (!sequel) return (await this.removeEach([id])) > 0
    const finish = await this.reserve({ ...condition, id }, 'remove', sequel)
    await finish?.()
    return finish !== undefined
  }

  /**
   * Decides, in one conditional write, on a change that is made later. From then on it will be made, whoever dies.
   * Answers how to make it, or nothing if no row matched.
   */
  protected async reserve(filter: Filter<Row>, reservation: Reservation, sequel: Sequel) {
    const [id, note] = [String(filter.id), noteOf(sequel, reservation)]
    const unreserved = this.#scoped({ ...filter, ...UNRESERVED })
    const push = { $push: { outbox: note } } as never
    const { matchedCount } = await this.#table.runNative((rows) => rows.updateOne(unreserved, push, BY_KEY))
    if (matchedCount === 0) return void (await this.outbox.carryOut(id))
    return async () => {
      const row = await this.outbox.carryOut(id)
      // A removal has sent its events, and a change that could not be made has dropped them.
      if (notesIn(row).some((one) => one.id === note.id)) await this.outbox.trySending(id, note)
      sequel.onSent?.()
      return this.#row(row)
    }
  }

  async removeEach(ids: string[]): Promise<number> {
    return ids.length > 0 ? this.removeAll({ id: ids } as Filter<Row>) : 0
  }

  /** Removes up to `limit` matching rows, whichever they are, and answers how many it found. */
  async removeSome(limit: number, filter: Filter<Row> = {}): Promise<number> {
    const ids = await this.idsOf(filter, limit)
    await this.removeEach(ids)
    return ids.length
  }

  count(filter: Filter<Row> = {}, limit?: TimeLimit): Promise<number> {
    return this.#table.run((model) => model.countDocuments(this.#scoped(filter), { ...limit }), limit)
  }

  /** Newest first. A filter's unset fields do not narrow it. */
  page(filter: Filter<Row>, { limit = DEFAULT_PAGE_SIZE, cursor }: PageRequest): Promise<Page<Row>> {
    return this.#page(withoutUnset(filter), limit, cursor)
  }

  /** Only the ids of a page, for work that goes through many. */
  async walk(
    filter: Filter<Row>,
    limit: number,
    cursor?: string,
  ): Promise<{ ids: string[]; nextCursor?: string }> {
    const { data, nextCursor } = await this.#page(filter, limit, cursor, { projection: { createdAt: 1 } })
    return { ids: data.map(({ id }) => id), nextCursor }
  }

  async #page(
    filter: Filter<Row>,
    limit: number,
    cursor: string | undefined,
    options?: object,
  ): Promise<Page<Row>> {
    const after = cursor ? decodeCursor(cursor) : undefined
    const older = after && {
      createdAt: { $lte: after.createdAt },
      $nor: [{ createdAt: after.createdAt, _id: { $gte: keyOf(this.tenantId, after.id) } }],
    }
    const newestFirst = { createdAt: -1, _id: -1 } as Sort<Row>
    return pageOf(await this.find({ ...filter, ...older }, limit + 1, newestFirst, options), limit)
  }

  /** The table's few fields that tell whether a cached copy is current. Batched. */
  async stamp(id: string): Promise<Partial<Row> | undefined> {
    return this.#row(await this.#table.stampReads.add(keyOf(this.tenantId, id)))
  }

  protected async findOne(filter: Filter<Row>, sort?: Sort<Row>): Promise<Row | undefined> {
    return (await this.find(filter, 1, sort))[0]
  }

  /** A limit of 0 reads all. */
  protected async find(
    filter: Filter<Row>,
    limit: number,
    sort?: Sort<Row>,
    options?: object,
  ): Promise<Row[]> {
    const all = { sort, limit, ...(limit > 0 && { batchSize: limit }), ...hintFor(filter), ...options }
    const documents = await this.#table.run((model) =>
      model.find(this.#scoped(filter), undefined, all).lean(),
    )
    return documents.map((document) => rowOf<Row>(document))
  }

  protected async idsOf(filter: Filter<Row>, limit: number, options?: object): Promise<string[]> {
    return (await this.find(filter, limit, undefined, { projection: { _id: 1 }, ...options })).map(
      ({ id }) => id,
    )
  }

  protected distinct(field: keyof Row & string, filter: Filter<Row>): Promise<string[]> {
    return this.#table.run((model) => model.distinct(field, this.#scoped(filter))) as Promise<string[]>
  }

  /** What the stages make of the matching rows, as a stream. */
  protected aggregate<Result>(filter: Filter<Row>, stages: object[]): AsyncIterable<Result> {
    return this.#table.aggregate([{ $match: this.#scoped(filter) }, ...stages], SLOW)
  }

  /** One conditional update. Answers the changed row, or nothing when none matched. */
  protected async update(filter: Filter<Row>, update: Update, upsert = false): Promise<Row | undefined> {
    const options = {
      returnDocument: 'after',
      upsert,
      setDefaultsOnInsert: false,
      ...hintFor(filter),
    } as const
    return this.#row(
      await this.#write((model) => model.findOneAndUpdate(this.#scoped(filter), update, options).lean()),
    )
  }

  /** The same, with what must follow it. */
  protected async updateWith(sequel: Sequel | undefined, filter: Filter<Row>, update: Update) {
    if (!sequel) return this.update(filter, update)
    const note = noteOf(sequel)
    const row = await this.update(filter, { ...update, $push: { ...update.$push, outbox: note } })
    if (row) await this.outbox.trySending(row.id, note, sequel)
    return row
  }

  /** Sets the fields, and removes those given as `undefined`. */
  protected assign(
    filter: Filter<Row>,
    fields: Partial<Row>,
    also?: Update,
    sequel?: Sequel,
  ): Promise<Row | undefined> {
    const removed = Object.entries(fields).filter(([, value]) => value === undefined)
    const $unset = Object.fromEntries(removed.map(([field]) => [field, true]))
    return this.updateWith(sequel, filter, { $set: withoutUnset(fields), $unset, ...also })
  }

  protected async updateAll(filter: Filter<Row>, update: Update): Promise<number> {
    return (await this.#write((model) => model.updateMany(this.#scoped(filter), update, hintFor(filter))))
      .modifiedCount
  }

  protected async removeAll(filter: Filter<Row>, limit?: TimeLimit): Promise<number> {
    const [scoped, options] = [this.#scoped(filter), { ...hintFor(filter), ...limit }]
    const plain = this.#table.hasOutbox ? { ...scoped, outbox: { $exists: false } } : scoped
    let removed = (await this.#write((model) => model.deleteMany(plain, options), limit)).deletedCount
    const mayRemain = this.#table.hasOutbox && !(Array.isArray(filter.id) && removed === filter.id.length)
    for (let found = Number(mayRemain); found > 0; removed += found)
      found = await this.outbox.removeNoted(scoped, options)
    return removed
  }

  #write<Result>(
    write: (model: Model<StoredDocument>) => Promise<Result>,
    limit?: TimeLimit,
  ): Promise<Result> {
    return this.#aroundWrite(() => this.#table.run(write, limit))
  }

  #aroundWrite<Result>(write: () => Promise<Result>): Promise<Result> {
    this.hasWritten = true
    return this.#table.aroundWrite(this.tenantId, write)
  }

  #scoped({ id, ...filter }: Filter<Row>): object {
    if (id === undefined) return { ...filter, tenantId: this.tenantId }
    const key = (one: unknown) => keyOf(this.tenantId, String(one))
    return { ...filter, _id: Array.isArray(id) ? { $in: id.map(key) } : key(id), tenantId: this.tenantId }
  }

  #document({ id, ...fields }: NewRow<Row>): StoredDocument {
    return { _id: keyOf(this.tenantId, id), ...fields, tenantId: this.tenantId }
  }

  #row(document: StoredDocument | null | undefined): Row | undefined {
    return document ? rowOf<Row>(document) : undefined
  }
}
