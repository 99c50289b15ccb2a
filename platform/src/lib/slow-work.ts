import { availableParallelism } from 'node:os'
import { Refusal } from '../contracts/errors/refusal.ts'
import { afterDeadline, LONGEST_WAIT_MS } from './deadline.ts'

// Node's thread pool also makes RSA signatures, checks JWTs and looks up hosts, first come first served.
const POOL = Number(process.env.UV_THREADPOOL_SIZE) || 4
const KEPT_FREE = 2

/** About three seconds of our own password hashes. */
const MOST_WAITING = 100

/** Whose work it is. */
export interface Asker {
  tenantId: string
  /** Who waits for the answer. Work that has no caller is never refused, so it must be asked for one piece at a time. */
  caller?: { address: string; hasLeft(): boolean }
}

interface Piece extends Asker {
  /** Within a tenant, each address has one piece in each round. */
  round: number
  begin(): Promise<unknown>
  refuse(): void
}

const least = (pieces: Piece[], rank: (piece: Piece) => number) =>
  pieces.reduce((best, piece) => (rank(piece) < rank(best) ? piece : best))

/**
 * Gives each tenant that is waiting the same time, and not the same number of turns, since one hash can cost
 * thirty times another. This is start-time fair queueing: a tenant that has just come goes next.
 */
export class FairQueue {
  readonly #slots: number
  readonly #now: () => number
  #running = 0
  #waiting: Piece[] = []
  /** How much time each tenant has had, since the queue was last idle. */
  readonly #had = new Map<string, number>()
  /** What the tenant served last had had. None counts as having had less, so being idle saves nothing up. */
  #level = 0

  constructor(slots: number, now = () => performance.now()) {
    this.#slots = slots
    this.#now = now
  }

  run<Result>(asker: Asker, work: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const piece: Piece = {
        ...asker,
        round: this.#roundFor(asker),
        async begin() {
          clearTimeout(timer)
          try {
            resolve(await work())
          } catch (error) {
            reject(error)
          }
        },
        refuse() {
          clearTimeout(timer)
          reject(new Refusal('tenant_overloaded', { retryAfter: 1 }))
        },
      }
      const timer = asker.caller && afterDeadline(LONGEST_WAIT_MS, () => this.#drop((one) => one === piece))
      this.#waiting.push(piece)
      this.#trim(asker.tenantId)
      void this.#serve()
    })
  }

  #of(tenantId: string): Piece[] {
    return this.#waiting.filter((piece) => piece.tenantId === tenantId)
  }

  #roundFor({ tenantId, caller }: Asker): number {
    const own = this.#of(tenantId)
    const before = own.findLast((piece) => piece.caller?.address === caller?.address)
    if (before) return before.round + 1
    return own.length > 0 ? least(own, ({ round }) => round).round : 0
  }

  /** The address that has most waiting gives way, so that a stranger cannot fill a tenant's queue. */
  #trim(tenantId: string): void {
    const refusable = () => this.#of(tenantId).filter(({ caller }) => caller)
    if (refusable().length <= MOST_WAITING) return
    this.#dropAbandoned()
    const own = refusable()
    const last = own.length > MOST_WAITING && least(own.reverse(), ({ round }) => -round)
    this.#drop((piece) => piece === last)
  }

  #dropAbandoned(): void {
    this.#drop(({ caller }) => caller?.hasLeft() === true)
  }

  #drop(isDropped: (piece: Piece) => boolean): void {
    this.#waiting = this.#waiting.filter((piece) => {
      if (!isDropped(piece)) return true
      piece.refuse()
      return false
    })
  }

  #hadBy({ tenantId }: Piece): number {
    return Math.max(this.#level, this.#had.get(tenantId) ?? 0)
  }

  async #serve(): Promise<void> {
    if (this.#running >= this.#slots) return
    this.#running++
    for (this.#dropAbandoned(); this.#waiting.length > 0; this.#dropAbandoned()) {
      const { tenantId } = least(this.#waiting, (piece) => this.#hadBy(piece))
      const piece = least(this.#of(tenantId), ({ round }) => round)
      this.#waiting.splice(this.#waiting.indexOf(piece), 1)
      this.#level = this.#hadBy(piece)
      const began = this.#now()
      await piece.begin()
      this.#had.set(tenantId, this.#hadBy(piece) + this.#now() - began)
    }
    if (--this.#running === 0) this.#had.clear()
  }
}

const queue = new FairQueue(Math.max(1, Math.min(availableParallelism() - 1, POOL - KEPT_FREE)))

/** For password hashes and RSA key pairs. They queue here, so that a burst leaves a core and part of the pool free. */
export function slowly<Result>(
  work: () => Promise<Result>,
  asker: Asker = { tenantId: '' },
): Promise<Result> {
  return queue.run(asker, work)
}
