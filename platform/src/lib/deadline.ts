/** It is no verdict: the work was left to itself, and may still take effect. */
export class DeadlineError extends Error {
  override name = 'DeadlineError'
  readonly what: string

  constructor(what: string, ms: number) {
    super(`${what} took longer than ${ms / 1000} seconds`)
    this.what = what
  }
}

/**
 * The longest that work may hold what others wait for: a batch, a lock, a cache's entry. Each call to another
 * system has a shorter deadline of its own, so this one catches only what those have missed.
 */
export const LONGEST_HOLD_MS = 60_000

/** The longest that a request waits for its turn. */
export const LONGEST_WAIT_MS = 20_000

/** Calls back after `ms`, once the process has read what came meanwhile: it may have been paused, and the answer be there. */
export function afterDeadline(ms: number, expire: () => void): NodeJS.Timeout {
  return setTimeout(() => setImmediate(expire), ms).unref()
}

/** The outcome of `work`, or a `DeadlineError`. */
export function withDeadline<Result>(what: string, ms: number, work: PromiseLike<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = afterDeadline(ms, () => reject(new DeadlineError(what, ms)))
    work.then(resolve, reject).then(() => clearTimeout(timer))
  })
}
