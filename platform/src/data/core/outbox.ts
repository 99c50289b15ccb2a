import type { mongo } from 'mongoose'
import type { StoredDocument } from './batched-collection.ts'
import { isDuplicateKey } from './mongo-errors.ts'
import { HAS_NOTES, type Note, noteOf, notesIn, type Reservation, type Sequel, workOf } from './notes.ts'
import { keyOf, type Table, type TenantRow } from './table.ts'

const AT_ONCE = 100

/** The same tenant's other repositories. */
export interface Destinations {
  events: { append(event: never): Promise<unknown> }
  revocations: { insertOnce(revocation: never): Promise<unknown> }
  /** Its row takes over the events of rows that are removed. */
  tenant: { readonly outbox: Outbox }
}

type Operation<Result> = (collection: mongo.Collection<StoredDocument>) => Promise<Result>

/**
 * Finishes the work that is noted in one tenant's rows of a table. The writer does so at once. If it dies, so does
 * a sweep, or whoever next needs the row. Every step is safe to repeat, by several of them at the same time.
 */
export class Outbox {
  readonly #table: Pick<Table<TenantRow>, 'runNative'>
  readonly #tenantId: string
  readonly #destinations: Destinations
  /** For an operation that changes what readers of the row see. */
  readonly #write: <Result>(operation: Operation<Result>) => Promise<Result>

  constructor(
    table: Pick<Table<TenantRow>, 'runNative'>,
    tenantId: string,
    destinations: Destinations,
    aroundWrite: <Result>(write: () => Promise<Result>) => Promise<Result>,
  ) {
    this.#table = table
    this.#tenantId = tenantId
    this.#destinations = destinations
    this.#write = (operation) => aroundWrite(() => table.runNative(operation))
  }

  /** Never fails: the write has taken effect, and a sweep will try again and log what goes wrong. */
  async trySending(id: string, note: Note, { onSent, unwaited }: Partial<Sequel> = {}): Promise<void> {
    const sending = this.#send(keyOf(this.#tenantId, id), [note]).then(onSent, () => undefined)
    if (!unwaited) await sending
  }

  /** Finishes all that is noted in a few rows. Answers whether there may be more. */
  async settleSome(): Promise<boolean> {
    const rows = await this.#find({ ...HAS_NOTES, tenantId: this.#tenantId }, { hint: 'outbox' })
    const settled = await Promise.allSettled(
      rows.map(async ({ _id }) => this.#send(_id, notesIn(await this.#carryOut(_id)))),
    )
    for (const one of settled) if (one.status === 'rejected') throw one.reason
    return rows.length === AT_ONCE
  }

  /** Makes the change or the removal that the row is reserved for, if any. Answers the row as it is afterwards. */
  carryOut(id: string): Promise<StoredDocument | null> {
    return this.#carryOut(keyOf(this.#tenantId, id))
  }

  /** Removes the matching rows one at a time, without losing what is noted in them. Answers how many it found. */
  async removeNoted(filter: object, options: object): Promise<number> {
    const rows = await this.#find(filter, options)
    for (const { _id } of rows) {
      const row = await this.#carryOut(_id)
      if (row) await this.#remove(row)
    }
    return rows.length
  }

  async #carryOut(_id: string): Promise<StoredDocument | null> {
    for (;;) {
      const row = await this.#table.runNative((rows) => rows.findOne({ _id }))
      const note = notesIn(row).find(({ reserves }) => reserves)
      if (!row || !note) return row
      const { reservation } = workOf(note)
      if (reservation === 'remove') await this.#remove(row)
      else await this.#change(_id, note, reservation as Exclude<Reservation, 'remove'>)
    }
  }

  async #change(_id: string, note: Note, { set, unset }: Exclude<Reservation, 'remove'>): Promise<void> {
    await this.#insertRevocations([note])
    const reserved = { _id, outbox: { $elemMatch: { id: note.id, reserves: true } } }
    const $unset = Object.fromEntries(['outbox.$.reserves', ...unset].map((field) => [field, true as const]))
    try {
      await this.#write((rows) =>
        rows.updateOne(reserved, { $set: set, $unset, $inc: { revision: 1 } } as never),
      )
    } catch (error) {
      // Another row has taken a unique value meanwhile, so the change can never be made.
      if (!isDuplicateKey(error)) throw error
      await this.#drop(reserved, [note])
    }
  }

  /** Does nothing if the row's notes have changed since it was read. */
  async #remove(row: StoredDocument): Promise<void> {
    const [notes, heir, tenantId] = [notesIn(row), this.#destinations.tenant.outbox, this.#tenantId]
    await this.#insertRevocations(notes)
    const events = heir === this ? [] : notes.flatMap((note) => workOf(note).events)
    const legacy = notes[0] && events.length > 0 && noteOf({ at: notes[0].at, events })
    const bequeath = { $push: { outbox: legacy } } as never
    if (legacy)
      await heir.#table.runNative((rows) => rows.updateOne({ _id: keyOf(tenantId, tenantId) }, bequeath))
    await this.#write((rows) => rows.deleteOne({ _id: row._id, outbox: row.outbox ?? { $exists: false } }))
    if (legacy) await heir.trySending(tenantId, legacy)
  }

  async #send(_id: string, notes: Note[]): Promise<void> {
    if (notes.length === 0) return
    await this.#insertRevocations(notes)
    const events = notes.flatMap((note) => workOf(note).events)
    await Promise.all(events.map((event) => this.#destinations.events.append(event as never)))
    await this.#drop({ _id }, notes)
  }

  async #insertRevocations(notes: Note[]): Promise<void> {
    for (const revocation of notes.flatMap((note) => workOf(note).revocations ?? []))
      await this.#destinations.revocations.insertOnce(revocation as never)
  }

  /** The field goes with its last note. */
  async #drop(filter: object, notes: Note[]): Promise<void> {
    const cond = { $not: { $in: ['$$this.id', notes.map(({ id }) => id)] } }
    const rest = { $filter: { input: { $ifNull: ['$outbox', []] }, cond } }
    const outbox = { $cond: [{ $eq: [rest, []] }, '$$REMOVE', rest] }
    await this.#table.runNative((rows) => rows.updateOne(filter, [{ $set: { outbox } }]))
  }

  #find(filter: object, options: object): Promise<StoredDocument[]> {
    const few = { projection: { _id: 1 }, limit: AT_ONCE, ...options }
    return this.#table.runNative((rows) => rows.find(filter, few).toArray())
  }
}
