import { RevisedRepository } from './revised.ts'
import type { Filter, RevisedRow, Sort } from './table.ts'

/** Configuration that is addressed by a unique name. It is limited in number, so it can be held whole. */
export class NamedRepository<Row extends RevisedRow & { name: string }> extends RevisedRepository<Row> {
  byName(name: string): Promise<Row | undefined> {
    return this.findOne({ name } as Filter<Row>)
  }

  all(): Promise<Row[]> {
    return this.find({}, 0, { name: 1 } as Sort<Row>)
  }
}
