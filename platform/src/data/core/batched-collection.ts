import { isDeepStrictEqual } from 'node:util'
import mongoose, { type mongo } from 'mongoose'
import { Batcher } from '../../lib/batcher.ts'
import { unique } from '../../lib/objects.ts'
import { DUPLICATE_KEY } from './mongo-errors.ts'
import type { Operations } from './operations.ts'

export type StoredDocument = { _id: string } & Record<string, unknown>
type Collection = mongo.Collection<StoredDocument>

// The hot paths. They go to the driver's collection, with no casting or hydration, and their
// batches span tenants, which is safe because every `_id` begins with its tenant.

/** Far above any id that we make, and low enough that a full batch's ids fit in one command. */
const LONGEST_KEY = 512

/** An id may come straight from a caller. One that no row can have is answered at once, and fails no one else's batch. */
function keyedBatches<Input, Output>(
  operations: Operations,
  keyOf: (input: Input) => string,
  impossible: () => Output,
  run: (inputs: Input[]) => Promise<(Output | Error)[]>,
) {
  const batcher = new Batcher(operations.watched(run))
  return {
    add: (input: Input): Promise<Output> =>
      keyOf(input).length > LONGEST_KEY ? Promise.resolve().then(impossible) : batcher.add(input),
  }
}

export function batchedReads(collection: Collection, operations: Operations, fields?: readonly string[]) {
  const projection = fields && Object.fromEntries(fields.map((field) => [field, 1]))
  return keyedBatches<string, StoredDocument | undefined>(
    operations,
    (key) => key,
    () => undefined,
    async (keys) => {
      const wanted = unique(keys)
      // MongoDB plans no query for one id. For more, a batch larger than can match closes the cursor at once.
      const cursor =
        wanted.length === 1
          ? collection.find({ _id: wanted[0] }, { projection })
          : collection.find({ _id: { $in: wanted } }, { projection, batchSize: wanted.length + 1 })
      const found = await cursor.toArray()
      const byKey = new Map(found.map((document) => [document._id, document]))
      return keys.map((key) => byKey.get(key))
    },
  )
}

interface Claim {
  _id: string
  condition: object
  claim: mongo.Document
}

/** Sets `claim` on each row that meets its condition. Each caller learns whether its own claim is the one that was set. */
export function batchedClaims(collection: Collection, operations: Operations) {
  return keyedBatches<Claim, boolean>(
    operations,
    ({ _id }) => _id,
    () => false,
    async (claims) => {
      const updates = claims.map(({ _id, condition, claim }) => ({
        updateOne: { filter: { ...condition, _id }, update: { $set: claim }, hint: { _id: 1 } },
      }))
      const { matchedCount } = await collection.bulkWrite(updates, { ordered: false })
      if (matchedCount === claims.length) return claims.map(() => true)
      // MongoDB tells only how many matched.
      const rows = await collection.find({ _id: { $in: claims.map(({ _id }) => _id) } }).toArray()
      const byKey = new Map(rows.map((row) => [row._id, row]))
      return claims.map(({ _id, claim }) =>
        Object.entries(claim).every(([field, value]) => isDeepStrictEqual(byKey.get(_id)?.[field], value)),
      )
    },
  )
}

/** Each caller learns whether its document was new (`true`) or already there (`false`). */
export function batchedInserts(collection: Collection, operations: Operations) {
  return keyedBatches<StoredDocument, boolean>(
    operations,
    ({ _id }) => _id,
    () => {
      throw new RangeError(`A row's key has at most ${LONGEST_KEY} characters`)
    },
    (documents) => insertEach(collection, documents),
  )
}

async function insertEach(collection: Collection, documents: StoredDocument[]): Promise<(boolean | Error)[]> {
  const outcomes: (boolean | Error)[] = documents.map(() => true)
  try {
    if (documents.length > 0)
      await collection.insertMany(documents, { ordered: false, ignoreUndefined: true })
  } catch (error) {
    // One document that cannot be encoded keeps the whole command, with other tenants' rows, from leaving.
    const faults = documents.map(encodingFault)
    if (faults.some(Boolean)) {
      const rest = await insertEach(
        collection,
        documents.filter((_, index) => !faults[index]),
      )
      return faults.map((fault) => fault ?? (rest.shift() as boolean | Error))
    }
    for (const { index, code, errmsg } of failuresOfSingleDocuments(error, documents.length)) {
      // The code tells an outage, such as that of one shard, from a fault.
      outcomes[index] = code === DUPLICATE_KEY ? false : new mongoose.mongo.MongoServerError({ code, errmsg })
    }
  }
  return outcomes
}

function encodingFault(document: StoredDocument): Error | undefined {
  try {
    mongoose.mongo.BSON.serialize(document)
    return undefined
  } catch (error) {
    return error as Error
  }
}

/** Rethrows unless MongoDB acknowledged the outcome of every document. */
function failuresOfSingleDocuments(error: unknown, sent: number): mongo.WriteError[] {
  if (!(error instanceof mongoose.mongo.MongoBulkWriteError)) throw error
  const failures = error.result.getWriteErrors()
  const accountedFor = failures.length > 0 && error.result.insertedCount + failures.length === sent
  if (!accountedFor || error.result.getWriteConcernError()) throw error
  return failures
}
