import { LONGEST_HOLD_MS, withDeadline } from './deadline.ts'

const MOST_TURNS = 4

interface Waiter<Input, Output> {
  input: Input
  resolve(output: Output): void
  reject(error: unknown): void
}

/**
 * Joins calls into bulk operations, with no timer: while one operation is in flight, what arrives
 * waits for the next. A call never joins an operation already sent, so a read sees every write
 * that was acknowledged before it was asked for.
 */
export class Batcher<Input, Output> {
  readonly #run: (inputs: Input[]) => Promise<(Output | Error)[]>
  readonly #maxSize: number
  readonly #waiting: Waiter<Input, Output>[] = []
  #busy = false

  /** `run` answers each input in order; an `Error` in its place fails that caller alone. */
  constructor(run: (inputs: Input[]) => Promise<(Output | Error)[]>, maxSize = 500) {
    this.#run = run
    this.#maxSize = maxSize
  }

  add(input: Input): Promise<Output> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ input, resolve, reject })
      if (this.#busy) return
      this.#busy = true
      void this.#drain()
    })
  }

  async #drain(): Promise<void> {
    do {
      // An operation costs as much as many rows, so the event loop turns again while each turn brings more.
      for (let turns = 0, seen = 0; turns < MOST_TURNS && seen < this.#waiting.length; turns++) {
        seen = this.#waiting.length
        await new Promise(setImmediate)
      }
      await this.#send(this.#waiting.splice(0, this.#maxSize))
    } while (this.#waiting.length > 0)
    this.#busy = false
  }

  async #send(batch: Waiter<Input, Output>[]): Promise<void> {
    try {
      const running = this.#run(batch.map((waiter) => waiter.input))
      const outcomes = await withDeadline('A batch', LONGEST_HOLD_MS, running)
      batch.forEach((waiter, index) => {
        const outcome = outcomes[index]
        if (outcome instanceof Error) waiter.reject(outcome)
        else waiter.resolve(outcome as Output)
      })
    } catch (error) {
      for (const waiter of batch) waiter.reject(error)
    }
  }
}
