import type { Static, TObject, TSchema } from 'typebox'
import type { EventType } from '../../contracts/events.ts'
import { patched } from '../../contracts/validation.ts'
import type { NamedRepository, NamedRow } from '../../data/core/named.ts'
import type { Page, PageRequest } from '../../data/core/paging.ts'
import type { NewRow, RevisedRow } from '../../data/core/table.ts'
import type { TenantStore } from '../../data/tenant-store.ts'
import { type IdKind, newId } from '../../lib/ids.ts'
import type { TenantContext } from '../context.ts'
import { changesOf } from '../events/changes.ts'
import { withEvent } from '../events/events.ts'
import { cachedConfiguration, insertWithinLimit } from '../rows/configuration.ts'
import { changeRow, firstRevision, found, type Precondition } from '../rows/revisions.ts'
import { withinBudget } from './budget.ts'

type Awaitable<Value> = Value | Promise<Value>

/** A word that has an id prefix, and the three event types. */
type Noun = {
  [Kind in IdKind]: `${Kind}.${'created' | 'updated' | 'deleted'}` extends EventType ? Kind : never
}[IdKind]

export interface Shapes {
  /** Those that can be changed. */
  fields: TObject
  created: TSchema
  patch: TSchema
  shown: TSchema
}

/** Without the last three, a row is stored, patched and shown with its contract's fields as they are. */
interface Kind<Row extends NamedRow, Contract extends Shapes> {
  noun: Noun
  /** For each tenant. */
  limit: number
  shapes: Contract
  rows(store: TenantStore): NamedRepository<Row>
  /** Checks a new one, and answers what to store. */
  toRow?(
    context: TenantContext,
    input: Static<Contract['created']>,
    id: string,
  ): Awaitable<Omit<Row, keyof RevisedRow>>
  /** Checks a merge patch, and answers what to change. It runs again if the row changes meanwhile. */
  toChange?(context: TenantContext, row: Row, patch: object): Awaitable<Partial<Row>>
  show?(context: TenantContext, row: Row): Awaitable<Static<Contract['shown']>>
}

/** A kind of configuration that is addressed by its name. A tenant has few, and they are cached whole. */
export class NamedEntity<Row extends NamedRow, Contract extends Shapes> {
  readonly kind: Kind<Row, Contract>
  /** By name. */
  readonly all: (context: TenantContext) => Promise<Row[]>

  constructor(kind: Kind<Row, Contract>) {
    this.kind = kind
    this.all = cachedConfiguration((store) => kind.rows(store).all())
  }

  page({ store }: TenantContext, request: PageRequest): Promise<Page<Row>> {
    return this.kind.rows(store).page({}, request)
  }

  async get({ store }: TenantContext, name: string): Promise<Row> {
    return found(await this.kind.rows(store).byName(name), this.kind.noun, name)
  }

  async show(context: TenantContext, row: Row): Promise<unknown> {
    return this.kind.show?.(context, row) ?? row
  }

  async create(context: TenantContext, input: Static<Contract['created']>): Promise<Row> {
    const { noun, limit, rows, toRow } = this.kind
    const id = newId(noun)
    const fields = toRow ? await toRow(context, input, id) : (input as object)
    const row = { id, ...fields, ...firstRevision(context.now()) } as NewRow<Row>
    const event = await withEvent(context, `${noun}.created`, { data: { name: row.name } })
    return withinBudget(context, { noun, rows: rows(context.store), after: row }, () =>
      insertWithinLimit(context, { rows: rows(context.store), noun, limit }, row, event),
    )
  }

  update(context: TenantContext, name: string, patch: object, precondition: Precondition): Promise<Row> {
    const { noun, shapes, rows, toChange } = this.kind
    return changeRow(
      () => this.get(context, name),
      precondition,
      async (row) => {
        const change = toChange ? await toChange(context, row, patch) : patched(shapes.fields, row, patch)
        const changes = changesOf(
          await this.#fieldsOf(context, row),
          await this.#fieldsOf(context, { ...row, ...change }),
        )
        const event = await withEvent(context, `${noun}.updated`, {
          data: { name, changed: Object.keys(patch), changes },
        })
        const growing = { noun, rows: rows(context.store), before: row, after: { ...row, ...change } }
        return withinBudget(context, growing, () =>
          rows(context.store).revise(row, change as Partial<Row>, context.now(), event),
        )
      },
    )
  }

  /** Other rows name it by id, so a new one of the same name inherits nothing. */
  async remove(context: TenantContext, name: string, precondition: Precondition): Promise<void> {
    const { noun, rows } = this.kind
    const event = await withEvent(context, `${noun}.deleted`, { data: { name } })
    await changeRow(
      () => this.get(context, name),
      precondition,
      (row) => rows(context.store).removeAsRead(row, event),
    )
  }

  /** As they are shown, so no secret is among them. */
  async #fieldsOf(context: TenantContext, row: Row): Promise<object> {
    const shown = Object.entries((await this.show(context, row)) as object)
    return Object.fromEntries(shown.filter(([name]) => name in this.kind.shapes.fields.properties))
  }
}
