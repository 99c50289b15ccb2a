import type { Connection } from 'mongoose'
import { NoPrimaryError } from './mongo-errors.ts'

/**
 * The driver lets each operation wait for a primary. Operations queue behind each other, in a request, a
 * batch or a lock, so in an outage those waits would add up. Here the process waits once.
 */
export class PrimaryWatch {
  readonly #patienceMs: number
  #lostAt?: number

  constructor(connection: Connection) {
    const client = connection.getClient()
    // A little less than the driver's, so that what queued behind an operation that gave up does not begin to wait.
    this.#patienceMs = 0.9 * (client.options.serverSelectionTimeoutMS || Number.POSITIVE_INFINITY)
    client.on('topologyDescriptionChanged', ({ newDescription }) => {
      const hasPrimary = [...newDescription.servers.values()].some(({ isWritable }) => isWritable)
      this.#lostAt = hasPrimary ? undefined : (this.#lostAt ?? performance.now())
    })
  }

  /** Throws once the wait is over, until the driver's monitors find a primary again. */
  require(): void {
    if (this.#lostAt !== undefined && performance.now() - this.#lostAt >= this.#patienceMs)
      throw new NoPrimaryError()
  }
}
