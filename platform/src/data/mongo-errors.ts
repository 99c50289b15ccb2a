import mongoose from 'mongoose'

const { mongo } = mongoose

export const DUPLICATE_KEY = 11_000

export function isDuplicateKey(error: unknown): boolean {
  return error instanceof mongo.MongoServerError && error.code === DUPLICATE_KEY
}

// A server that is shutting down, stepping down, unreachable, or out of time.
const OUTAGE_CODES = new Set([6, 7, 50, 64, 89, 91, 189, 262, 9001, 10107, 11600, 11602, 13435, 13436])

const OUTAGE_NAMES =
  /^Mongo(ose)?(ServerSelection|Network|PoolCleared|WaitQueueTimeout|NotConnected|TopologyClosed|ServerClosed|PoolClosed|ClientClosed|WriteConcern|OperationTimeout)|^PoolCleared/

/** Whether the database was out of reach, so that the same request may succeed later. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false
  if (OUTAGE_NAMES.test(error.name)) return true
  if (!(error instanceof mongo.MongoError)) return false
  // A bulk write wraps the error that stopped it.
  const wrapped = error instanceof mongo.MongoServerError ? error.errorResponse : undefined
  return OUTAGE_CODES.has(Number(error.code)) || isOutage(wrapped)
}
