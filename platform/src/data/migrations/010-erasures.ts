import type { mongo } from 'mongoose'
import { createIndexes, listedByOptional, type Migration, whereSet } from './migration.ts'

const BATCH = 1000

/** A webhook's delivery named its user only inside its payload. */
async function addSubjects(database: mongo.Db): Promise<void> {
  const deliveries = database.collection<{ payload?: string; subject?: string }>('deliveries')
  const cursor = deliveries.find(
    {},
    { projection: { payload: 1, subject: 1 }, hint: { _id: 1 }, batchSize: BATCH },
  )
  while (await cursor.hasNext()) {
    const updates = cursor.readBufferedDocuments().flatMap(({ _id, payload, subject: known }) => {
      const subject = !known && payload && JSON.parse(payload).data?.subject
      return subject ? { updateOne: { filter: { _id }, update: { $set: { subject } } } } : []
    })
    if (updates.length > 0) await deliveries.bulkWrite(updates, { ordered: false })
  }
}

export const erasures: Migration = {
  name: 'erasures',
  async run(database) {
    await createIndexes(database, {
      deliveries: [listedByOptional('subject')],
      revocations: [{ key: { dueAt: 1 }, ...whereSet('erasure') }],
    })
    await addSubjects(database)
  },
}
