import { randomUUID } from 'node:crypto'
import mongoose, { type mongo } from 'mongoose'
import type { StoredDocument } from './batched-collection.ts'

const { BSON } = mongoose.mongo

/** What must follow a write. Each row has its id already, so that inserting it twice adds nothing. */
export interface Sequel {
  at: Date
  events: { id: string }[]
  /** Inserted before the events, and before a reserved change. */
  revocations?: { id: string }[]
  /** Keeps the writer from waiting for that, where the time would tell a stranger whether the write was made. */
  unwaited?: true
  /** Called if the writer itself gets the events written. */
  onSent?(): void
}

/** A change that may be made only once its revocation is on record, or a removal, which leaves no row to note anything in. */
export type Reservation = 'remove' | { set: object; unset: string[] }

export interface Work extends Pick<Sequel, 'events' | 'revocations'> {
  reservation?: Reservation
}

/** A sequel as it waits in the `outbox` of the row that was written. */
export interface Note {
  id: string
  at: Date
  /** Until the reservation is carried out. The row takes no other change meanwhile. */
  reserves?: true
  /** Encoded, so that no name in a user's data is read as an operator or a path. */
  work: mongo.Binary
}

export const HAS_NOTES = { 'outbox.at': { $exists: true } }
export const UNRESERVED = { 'outbox.reserves': { $exists: false } }

export function noteOf({ at, events, revocations }: Sequel, reservation?: Reservation): Note {
  const work = new BSON.Binary(
    BSON.serialize({ events, revocations, reservation }, { ignoreUndefined: true }),
  )
  return { id: randomUUID(), at, work, ...(reservation && { reserves: true }) }
}

export const workOf = ({ work }: Note) => BSON.deserialize(work.value()) as Work

export const notesIn = (document: StoredDocument | null) => (document?.outbox ?? []) as Note[]
