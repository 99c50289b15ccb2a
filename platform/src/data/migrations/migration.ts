import type { mongo } from 'mongoose'

/**
 * A migration may be cut short, or overtaken when its process stalls, so it must be safe to repeat. Its writes may take
 * their time, but each batch that it reads has the usual deadline, so a read must not pass over many rows.
 */
export interface Migration {
  name: string
  run(database: mongo.Db): Promise<void>
}

export async function createIndexes(database: mongo.Db, indexes: Record<string, mongo.IndexDescription[]>) {
  for (const [collection, descriptions] of Object.entries(indexes)) {
    await database.collection(collection).createIndexes(descriptions)
  }
}

/** An index that holds only the rows which have the field. */
export function whereSet(field: string) {
  return { partialFilterExpression: { [field]: { $exists: true } } }
}

const newestFirst = { createdAt: -1, _id: -1 } as const
export const listed = { key: { tenantId: 1, ...newestFirst } }
export const listedBy = (field: string) => ({ key: { tenantId: 1, [field]: 1, ...newestFirst } })
export const listedByOptional = (field: string) => ({ ...listedBy(field), ...whereSet(field) })
export const selfExpiring = { key: { expiresAt: 1 }, expireAfterSeconds: 0 }
export const uniqueBy = (field: string) => ({ key: { tenantId: 1, [field]: 1 }, unique: true })
export const outbox = { key: { 'outbox.at': 1, tenantId: 1 }, name: 'outbox', ...whereSet('outbox.at') }
