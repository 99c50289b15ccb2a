import type { Stopping } from '@grantline/platform/contracts/jobs'
import { afterDeadline, DeadlineError } from '@grantline/platform/lib/deadline'

/** Longer than the slowest operation on MongoDB may take. */
const IDLE_MS = 15 * 60_000

/**
 * Gives up on a job that makes no progress, so that its place is free and a sweep repeats its work. A job may
 * run for hours, so long as it keeps asking whether to stop. One that was given up is told to, if it wakes.
 */
export function whileProgressing(
  stopping: Stopping,
  run: (stopping: Stopping) => Promise<void>,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let isGivenUp = false
    const timer = afterDeadline(IDLE_MS, () => {
      isGivenUp = true
      reject(new DeadlineError('A step of a job', IDLE_MS))
    })
    const watched = {
      get aborted() {
        timer.refresh()
        return isGivenUp || stopping.aborted
      },
    }
    run(watched)
      .then(resolve, reject)
      .then(() => clearTimeout(timer))
  })
}
