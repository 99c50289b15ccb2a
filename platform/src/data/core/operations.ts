import type { Connection } from 'mongoose'
import { withDeadline } from '../../lib/deadline.ts'
import { commandDeadline } from './bounded-connection.ts'
import { PrimaryWatch } from './primary-watch.ts'

/** For the few operations whose time grows with a tenant. MongoDB ends them by itself after this long. */
export const SLOW = { maxTimeMS: 600_000 }

export type TimeLimit = Partial<typeof SLOW>

/** A process that is not ready gets no requests to prove itself with, so after this long it tries again. */
const STALLED_FOR_MS = 15_000

/** Every operation on a table goes through here, and so has a deadline, whatever becomes of it in the driver. */
export class Operations {
  readonly #primary: PrimaryWatch
  readonly #commandMs: number
  readonly #operationMs: number
  /** By kind of batch, when its last one ran out of time. */
  readonly #stalls = new Map<unknown, number>()

  constructor(connection: Connection) {
    const { socketTimeoutMS, serverSelectionTimeoutMS, writeConcern } = connection.getClient().options
    this.#primary = new PrimaryWatch(connection)
    this.#commandMs = commandDeadline(socketTimeoutMS, { writeConcern })
    // The second is for the driver to repeat a command that has timed out, on another connection.
    this.#operationMs = serverSelectionTimeoutMS + this.#commandMs + 1000
  }

  /** Fails at once while MongoDB is known to be away. A write that fails with an outage may still take effect. */
  async run<Result>(
    operation: () => PromiseLike<Result>,
    { maxTimeMS = 0 }: TimeLimit = {},
  ): Promise<Result> {
    this.#primary.require()
    return withDeadline('An operation on MongoDB', this.#operationMs + maxTimeMS, operation())
  }

  async *stream<Item>(open: () => AsyncIterable<Item>, limit: TimeLimit): AsyncGenerator<Item> {
    const items = open()[Symbol.asyncIterator]()
    try {
      for (;;) {
        const { done, value } = await this.run(() => items.next(), limit)
        if (done) return
        yield value
      }
    } finally {
      // Not waited for, since it queues behind a `next` that has not ended.
      items.return?.().catch(() => undefined)
    }
  }

  /** For batches. They name their rows, so no tenant can make one slow, and all tenants' requests need them. */
  watched<Input, Result>(batch: (input: Input) => Promise<Result>): (input: Input) => Promise<Result> {
    return async (input) => {
      const began = performance.now()
      try {
        const result = await this.run(() => batch(input))
        this.#stalls.delete(batch)
        return result
      } catch (error) {
        if (performance.now() - began >= 0.9 * this.#commandMs) this.#stalls.set(batch, performance.now())
        throw error
      }
    }
  }

  /** Whether some kind of batch has lately run out of time, and has not succeeded since. */
  get isStalled(): boolean {
    return [...this.#stalls.values()].some((at) => performance.now() - at < STALLED_FOR_MS)
  }
}
