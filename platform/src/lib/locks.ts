import { LONGEST_HOLD_MS, withDeadline } from './deadline.ts'

/**
 * Runs the work given under one key one piece at a time, within this process. Nothing may depend on a lock
 * for being right: other instances do not see it, and work that overruns its deadline loses it.
 */
export class Locks {
  readonly #last = new Map<string, Promise<unknown>>()

  /** Work that has waited too long for the lock is never begun. */
  hold<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
    const before = this.#last.get(key)
    const isFree = before ? withDeadline('Waiting for a lock', LONGEST_HOLD_MS, before) : Promise.resolve()
    const result = isFree.then(() => withDeadline('Work under a lock', LONGEST_HOLD_MS, work()))
    const settled: Promise<void> = Promise.allSettled([before, result]).then(() => {
      if (this.#last.get(key) === settled) this.#last.delete(key)
    })
    this.#last.set(key, settled)
    return result
  }
}
