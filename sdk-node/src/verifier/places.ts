import { failure } from '../errors.ts'

const WAITING_PER_PLACE = 50

const busy = () =>
  failure(
    'issuer_unavailable',
    'Too many tokens are waiting to be introspected. Try again. If it is no flood of junk, raise maxIntrospections.',
    { retryAfterSeconds: 1 },
  )

/** Lets so many requests go at once. The others wait their turn, within bounds of number and time. */
export class Places {
  readonly #waiting = new Set<() => void>()
  readonly #count: number
  readonly #waitMs: number
  #taken = 0

  constructor(count: number, waitMs: number) {
    this.#count = count
    this.#waitMs = waitMs
  }

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#taken < this.#count) this.#taken++
    else await this.#handedOver()
    try {
      return await work()
    } finally {
      const [next] = this.#waiting
      if (next) next()
      else this.#taken--
    }
  }

  #handedOver(): Promise<void> {
    if (this.#waiting.size >= this.#count * WAITING_PER_PLACE) throw busy()
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.#waiting.delete(take)
        reject(busy())
      }, this.#waitMs)
      const take = () => {
        clearTimeout(timer)
        this.#waiting.delete(take)
        resolve()
      }
      this.#waiting.add(take)
    })
  }
}
