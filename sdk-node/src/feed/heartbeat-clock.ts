/**
 * Places one connection's heartbeats on this process's monotonic clock, without comparing wall clocks.
 *
 * When a heartbeat arrives says little: it may have sat in a proxy, or in our own socket while the event
 * loop was blocked. So the first counts from when the connection was asked for, and each later one only
 * adds what the server's clock has advanced since. Errors thus run toward stale, and reconnecting clears them.
 */
export class HeartbeatClock {
  #vouchedAt: number
  #serverTime?: number

  constructor(requestedAt: number) {
    this.#vouchedAt = requestedAt
  }

  /** Answers the local time before which every revocation has been received. */
  place(serverTime: number, arrivedAt: number): number {
    const advance = serverTime - (this.#serverTime ?? serverTime)
    this.#serverTime = serverTime
    this.#vouchedAt = Math.min(arrivedAt, this.#vouchedAt + advance)
    return this.#vouchedAt
  }
}
