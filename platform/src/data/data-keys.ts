import type { mongo } from 'mongoose'
import { isDuplicateKey } from './core/mongo-errors.ts'

const ROW = { _id: 'installation' }

/** Whatever MONGODB_URI says: losing this write would lose every secret. */
const DURABLE = { writeConcern: { w: 'majority' } } as const

/** The installation's data keys, sealed under the master key as one value, so that one write changes that key. */
export class DataKeys {
  readonly #collection: mongo.Collection<{ _id: string; sealed: string; sealedAt: Date }>

  constructor(database: mongo.Db) {
    this.#collection = database.collection('dataKeys')
  }

  /** Keys that a failover could still roll back must not be built on. */
  async read(): Promise<string | undefined> {
    return (await this.#collection.findOne(ROW, { readConcern: { level: 'majority' } }))?.sealed
  }

  /** Does nothing if another process was first. */
  async create(sealed: string, sealedAt: Date): Promise<void> {
    await this.#collection.insertOne({ ...ROW, sealed, sealedAt }, DURABLE).catch((error) => {
      if (!isDuplicateKey(error)) throw error
    })
  }

  /** Does nothing if they have changed since they were read. */
  async replace(read: string, sealed: string, sealedAt: Date): Promise<boolean> {
    const change = { $set: { sealed, sealedAt } }
    return (await this.#collection.updateOne({ ...ROW, sealed: read }, change, DURABLE)).matchedCount > 0
  }
}
