import type { LRUCache } from 'lru-cache'
import { withoutUnset } from '../../lib/objects.ts'
import { type Sequel, UNRESERVED } from './notes.ts'
import { Repository } from './repository.ts'
import type { Filter, RevisedRow } from './table.ts'

function asRead<Row extends RevisedRow>(read: Row): Filter<Row> {
  const { id, revision } = read
  return { id, revision, ...('generation' in read && { generation: read.generation }) } as Filter<Row>
}

/** Each of these acts only on the row as it was read, and answers nothing if it has changed since. */
export class RevisedRepository<Row extends RevisedRow> extends Repository<Row> {
  /** A field given as `undefined` is removed. */
  async revise(read: Row, change: Partial<Row>, now: Date, sequel?: Sequel): Promise<Row | undefined> {
    const fields = this.completed(read, { ...change, updatedAt: now })
    const row = await this.assign(
      { ...asRead(read), ...UNRESERVED },
      fields,
      { $inc: { revision: 1 } },
      sequel,
    )
    if (!row) await this.outbox.carryOut(read.id)
    return row
  }

  async removeAsRead(read: Row, sequel: Sequel): Promise<Row | undefined> {
    return (await this.remove(read.id, sequel, asRead(read))) ? read : undefined
  }

  /** Answers how to make the change or the removal, which is certain from now on. */
  async reserveAsRead(read: Row, change: Partial<Row> | 'remove', sequel: Sequel) {
    if (change === 'remove') {
      const finish = await this.reserve(asRead(read), change, sequel)
      return finish && (() => finish().then(() => read))
    }
    const fields = this.completed(read, { ...change, updatedAt: sequel.at })
    const unset = Object.entries(fields).flatMap(([name, value]) => (value === undefined ? name : []))
    const finish = await this.reserve(asRead(read), { set: withoutUnset(fields), unset }, sequel)
    return finish && (() => finish().then((row) => (row?.revision === read.revision ? undefined : row)))
  }

  /** For users and applications. A reserved change goes first, or the old password would open the new generation. */
  async raiseGeneration(id: string, generation: number): Promise<void> {
    const unreserved = { id, ...UNRESERVED } as Filter<Row>
    while (!(await this.update(unreserved, { $max: { generation } })) && (await this.outbox.carryOut(id)));
  }

  /** The change, with the fields that follow from it. */
  protected completed(_read: Row, change: Partial<Row>): Partial<Row> {
    return change
  }
}

/** Reads through a cache whose every hit is confirmed against MongoDB, so it is never stale. */
export async function readConfirmed<Row extends RevisedRow>(
  cache: LRUCache<string, Row>,
  key: string,
  source: { stamp(id: string): Promise<Partial<Row> | undefined>; load(): Promise<Row | undefined> },
): Promise<Row | undefined> {
  const cached = cache.get(key)
  const stamp = cached && (await source.stamp(cached.id))
  if (cached && stamp?.revision === cached.revision) return { ...cached, ...stamp }
  const loaded = await source.load()
  // Setting `undefined` deletes the entry.
  cache.set(key, loaded)
  return loaded
}
