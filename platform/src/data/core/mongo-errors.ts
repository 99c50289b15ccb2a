import mongoose from 'mongoose'
import { DeadlineError } from '../../lib/deadline.ts'

const { mongo } = mongoose

export const DUPLICATE_KEY = 11_000

export function isDuplicateKey(error: unknown): boolean {
  return error instanceof mongo.MongoServerError && error.code === DUPLICATE_KEY
}

export class NoPrimaryError extends Error {
  override name = 'NoPrimaryError'
  override message = 'MongoDB has no primary within reach'
}

const OUTAGE_CODES = new Set([
  ...[6, 7, 133, 9001], // A member or a shard is out of reach.
  ...[50, 64, 89, 202, 262], // Time ran out, also for a majority.
  ...[91, 189, 10107, 11600, 11602, 13435, 13436], // It is shutting down, or is no longer primary.
  ...[43, 134], // It has restarted, and has lost a cursor or has no majority view yet.
])

const OUTAGE_LABELS = ['RetryableWriteError', 'SystemOverloadedError', 'ResetPool']

const OUTAGE_NAMES =
  /^Mongo(ose)?(ServerSelection|Network|PoolCleared|WaitQueueTimeout|NotConnected|TopologyClosed|ServerClosed|PoolClosed|ClientClosed|WriteConcern|OperationTimeout)|^PoolCleared/

/** Whether the database was out of reach or out of time, so that the same request may succeed later. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false
  if (error instanceof NoPrimaryError || error instanceof DeadlineError || OUTAGE_NAMES.test(error.name))
    return true
  if (!(error instanceof mongo.MongoError)) return false
  if (OUTAGE_LABELS.some((label) => error.hasErrorLabel(label))) return true
  // A bulk write wraps the error that stopped it.
  const wrapped = error instanceof mongo.MongoServerError ? error.errorResponse : undefined
  return OUTAGE_CODES.has(Number(error.code)) || isOutage(wrapped)
}
