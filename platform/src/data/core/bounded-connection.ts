import { createRequire } from 'node:module'
import type { Socket } from 'node:net'
import mongoose from 'mongoose'
import { afterDeadline } from '../../lib/deadline.ts'

// The driver has no deadline for a command (it ignores `timeoutMS`), and nothing public frees a pooled connection
// whose command never ends. So this extends its internal class. That is why mongoose, which pins the driver,
// is held to one minor version, and why the fault suite must pass before it moves.

interface Command {
  maxTimeMS?: number
  writeConcern?: { wtimeout?: number }
}

interface DriverConnection {
  readonly socketTimeoutMS: number
  command(namespace: unknown, command: Command, ...more: unknown[]): Promise<unknown>
  /** Fails the command under way, and closes the socket. */
  onError(error: Error): void
}

const { Connection } = createRequire(createRequire(import.meta.url).resolve('mongoose'))(
  'mongodb/lib/cmap/connection',
) as { Connection: new (socket: Socket, options: unknown) => DriverConnection }

const USUAL_MS = 5000
const GRACE_MS = 3000

/** MongoDB gets the time that the command itself allows, and then a little for its answer to arrive. */
export function commandDeadline(socketTimeoutMS: number, { maxTimeMS = 0, writeConcern }: Command): number {
  return maxTimeMS + (socketTimeoutMS || Math.max(USUAL_MS, writeConcern?.wtimeout ?? 0) + GRACE_MS)
}

/** A connection to MongoDB on which every command ends. */
export class BoundedConnection extends Connection {
  constructor(socket: Socket, options: unknown) {
    super(socket, options)
    // When `write` answers false, the driver waits for `drain` or `error`. A destroyed socket sends neither.
    // One that MongoDB closes is destroyed at once, but says so only at the end of that turn of the event loop,
    // after batches have left. Woken, the driver finds the connection's error and gives the connection back.
    socket.once('close', () => socket.emit('drain'))
  }

  override async command(namespace: unknown, command: Command, ...more: unknown[]): Promise<unknown> {
    const ms = commandDeadline(this.socketTimeoutMS, command)
    let isAnswered = false
    const timer = afterDeadline(ms, () => {
      // As a network error, it makes the driver leave that session alone, and repeat what is safe to repeat.
      if (!isAnswered) this.onError(timedOut(ms))
    })
    try {
      return await super.command(namespace, command, ...more)
    } finally {
      isAnswered = true
      clearTimeout(timer)
    }
  }
}

const timedOut = (ms: number) =>
  new mongoose.mongo.MongoNetworkTimeoutError(`MongoDB did not answer within ${ms / 1000} seconds`)
