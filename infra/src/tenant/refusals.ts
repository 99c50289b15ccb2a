import { setTimeout as sleep } from 'node:timers/promises'
import { GrantlineError, ManagementError } from '@grantline/node'
import { invalidFields } from '@grantline/platform/contracts/errors/refusal'
import { LaunchError } from '../launch-error.ts'
import type { Terminal } from '../terminal.ts'

const MAX_WAITS = 20
const MAX_WAIT_SECONDS = 120

/** The server's answer to a request that it turned down. */
export class ApiRefusal extends LaunchError {
  readonly status: number
  readonly code?: string
  readonly retryAfterSeconds?: number

  constructor(
    cause: string,
    facts: { status: number; code?: string; requestId?: string; retryAfterSeconds?: number },
  ) {
    super(facts.requestId ? `${cause} (${facts.requestId})` : cause)
    this.status = facts.status
    this.code = facts.code
    this.retryAfterSeconds = facts.retryAfterSeconds
  }
}

/** No whole answer came. */
class NoAnswer extends LaunchError {}

export const cutShort = (url: string, status: number) => new NoAnswer(notGrantline(url, status))

/** Whether the same request may well succeed later. */
export function isPassing(error: unknown): boolean {
  if (error instanceof ApiRefusal) return error.status >= 500 || error.status === 429 || error.status === 408
  return error instanceof NoAnswer || (error instanceof LaunchError && isPassing(error.cause))
}

export function causeOfFailure(error: unknown): string {
  const { cause, message } = error as Error & { cause?: NodeJS.ErrnoException }
  return cause?.message || cause?.code || message
}

export const unreachable = (url: string, error: unknown) =>
  new NoAnswer(`Could not reach ${new URL(url).origin}: ${causeOfFailure(error)}.`)

export const notGrantline = (url: string, status: number) =>
  status < 300
    ? `The answer of ${url} is cut short, or is not Grantline's.`
    : `${url} answered ${status}. Is that a Grantline server?`

/** An error of the SDK in the command's words. Any other is left as it is. */
export function explained(error: unknown, url: string): unknown {
  if (!(error instanceof GrantlineError)) return error
  if (!(error instanceof ManagementError))
    return error.cause ? unreachable(url, error.cause) : new LaunchError(error.message)
  if (error.code === 'unexpected_response')
    return error.status < 300
      ? cutShort(url, error.status)
      : new ApiRefusal(notGrantline(url, error.status), error)
  // The advice for bad input says that nothing was changed, which need not hold for the whole run.
  const isBadInput = error.code === 'validation_failed'
  return new ApiRefusal(isBadInput ? invalidFields([...error.errors]).message : error.message, error)
}

/** Tries again after each 429. Unlike the SDK's own retries, it waits for long, and says so. */
export async function patiently<Result>(terminal: Terminal, attempt: () => Promise<Result>): Promise<Result> {
  for (let waits = 0; ; waits++) {
    try {
      return await attempt()
    } catch (error) {
      if (!(error instanceof ApiRefusal) || error.status !== 429) throw error
      const seconds = error.retryAfterSeconds || 1
      if (waits === MAX_WAITS || seconds > MAX_WAIT_SECONDS) throw error
      terminal.note(`The server's rate limit is reached. Waiting ${seconds} s.`)
      await sleep(seconds * 1000)
    }
  }
}
