import { setTimeout as sleep } from 'node:timers/promises'
import { backoffMs } from './backoff.ts'
import { isOutage } from './errors.ts'
import { type Answer, isTransient, retryAfterOf } from './exchange.ts'

// A longer wait is the caller's to decide on, and the error tells them how long.
const LONGEST_RETRY_AFTER_SECONDS = 60

interface RetryPolicy {
  retries: number
  /** Whether no harm is done if an attempt that seemed to fail took effect. */
  repeatable: boolean
  signal?: AbortSignal
}

/** Answers the last attempt's outcome. A 429 comes before the request is acted on, so any request may follow it. */
export async function withRetries(attempt: () => Promise<Answer>, policy: RetryPolicy): Promise<Answer> {
  const { retries, repeatable, signal } = policy
  for (let failures = 0; ; failures++) {
    const isLast = failures >= retries
    const answer = await attempt().catch((error) => {
      if (isLast || !repeatable || !isOutage(error)) throw error
    })
    const retryAfter = (answer && retryAfterOf(answer.headers)) ?? 0
    if (answer) {
      const worthRetrying = repeatable ? isTransient(answer.status) : answer.status === 429
      if (isLast || !worthRetrying || retryAfter > LONGEST_RETRY_AFTER_SECONDS) return answer
    }
    await sleep(backoffMs(failures, retryAfter), undefined, { signal }).catch(() => signal?.throwIfAborted())
  }
}
