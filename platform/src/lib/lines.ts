import { Refusal } from '../contracts/errors/refusal.ts'
import { afterDeadline, LONGEST_HOLD_MS, LONGEST_WAIT_MS } from './deadline.ts'

/** A line that is both this long and this far behind is no burst, and takes nobody more. */
const BACKLOG = { length: 200, ms: 1000 }

/** Ends a turn. It is safe to repeat. */
export type EndTurn = () => void

interface Waiter {
  since: number
  /** Answers whether it took the turn. */
  offer(): boolean
}

interface Line {
  working: number
  waiting: Waiter[]
}

const overloaded = () => new Refusal('tenant_overloaded', { retryAfter: 1 })

/** Lets only so many work at once under each key. The rest wait in order, where they cost the other keys nothing. */
export class Lines {
  readonly #lines = new Map<string, Line>()

  /** Answers a promise only if there is a wait. */
  enter(key: string, width: number, hasLeft: () => boolean): EndTurn | Promise<EndTurn> {
    const line = this.#lines.get(key) ?? { working: 0, waiting: [] }
    if (line.working === 0) this.#lines.set(key, line)
    if (line.working < width) return this.#begin(key, line)
    const { waiting } = line
    const since = performance.now()
    if (waiting.length >= BACKLOG.length && since - (waiting[0] as Waiter).since > BACKLOG.ms)
      throw overloaded()
    return new Promise((resolve, reject) => {
      const waiter = {
        since,
        offer: () => {
          clearTimeout(timer)
          const isThere = !hasLeft()
          if (isThere) resolve(this.#begin(key, line))
          else reject(overloaded())
          return isThere
        },
      }
      const timer = afterDeadline(LONGEST_WAIT_MS, () => {
        if (waiting.includes(waiter)) waiting.splice(waiting.indexOf(waiter), 1)
        reject(overloaded())
      })
      waiting.push(waiter)
    })
  }

  #begin(key: string, line: Line): EndTurn {
    let isOver = false
    const end = () => {
      if (isOver) return
      isOver = true
      clearTimeout(timer)
      line.working--
      while (line.waiting.length > 0) if (line.waiting.shift()?.offer()) return
      if (line.working === 0) this.#lines.delete(key)
    }
    const timer = afterDeadline(LONGEST_HOLD_MS, end)
    line.working++
    return end
  }
}
