import type { TObject } from 'typebox'
import { RevisedRepository } from './revised.ts'
import {
  contractFields,
  type Filter,
  type RevisedRow,
  requiredString,
  revisedFields,
  type Sort,
  type TableDefinition,
} from './table.ts'

export interface NamedRow extends RevisedRow {
  name: string
}

/** A table whose rows hold a contract's fields as they are. */
export function namedTable<Row extends NamedRow>(collection: string, shape: TObject): TableDefinition<Row> {
  const fields = { name: requiredString, ...contractFields(shape), ...revisedFields }
  return { collection, isCached: true, hasOutbox: true, fields: fields as TableDefinition<Row>['fields'] }
}

/** Configuration that is addressed by a unique name. It is limited in number, so it can be held whole. */
export class NamedRepository<Row extends NamedRow> extends RevisedRepository<Row> {
  byName(name: string): Promise<Row | undefined> {
    return this.findOne({ name } as Filter<Row>)
  }

  async storedBytes(): Promise<number> {
    const sum = { $group: { _id: null, bytes: { $sum: { $bsonSize: '$$ROOT' } } } }
    for await (const { bytes } of this.aggregate<{ bytes: number }>({}, [sum])) return bytes
    return 0
  }

  all(): Promise<Row[]> {
    return this.find({}, 0, { name: 1 } as Sort<Row>)
  }
}
