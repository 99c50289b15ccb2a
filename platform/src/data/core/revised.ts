import type { LRUCache } from 'lru-cache'
import { Repository } from './repository.ts'
import type { Filter, RevisedRow } from './table.ts'

export class RevisedRepository<Row extends RevisedRow> extends Repository<Row> {
  /** Applies the change only to the row as it was read. A field given as `undefined` is removed. */
  revise(read: Row, change: Partial<Row>, now: Date): Promise<Row | undefined> {
    const unchanged = {
      id: read.id,
      revision: read.revision,
      ...('generation' in read && { generation: read.generation }),
    }
    return this.assign(unchanged as Filter<Row>, { ...change, updatedAt: now }, { $inc: { revision: 1 } })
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
