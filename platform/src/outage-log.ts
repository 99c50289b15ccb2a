import type { LogFn, Logger } from 'pino'
import { isOutage } from './data/core/mongo-errors.ts'
import { DeadlineError } from './lib/deadline.ts'

const PERIOD_MS = 30_000

interface Outage {
  timer: NodeJS.Timeout
  /** The lines held back since the last count, by their message. */
  counts?: Record<string, number>
}

/** Another system's silence is an outage of its own, which one of MongoDB must not hide. */
function causeOf(error: unknown): string | undefined {
  if (!isOutage(error)) return undefined
  return error instanceof DeadlineError && !error.what.includes('MongoDB') ? error.what : 'MongoDB'
}

/**
 * Stands between a logger and its lines. An outage fails every request and job in the same way, so its first
 * error is logged whole and the others are counted. It is over after a period in which nothing has failed.
 */
export class OutageLog {
  readonly #outages = new Map<string, Outage>()
  readonly #root: () => Logger

  constructor(root: () => Logger) {
    this.#root = root
  }

  /** Pino's `logMethod` hook. */
  write(log: Logger, line: Parameters<LogFn>, method: LogFn, level: number): void {
    const [facts, message] = line as unknown[]
    const isProblem = level >= (log.levels.values.warn as number)
    const cause = isProblem ? causeOf((facts as { err?: unknown } | undefined)?.err) : undefined
    const outage = cause && this.#outages.get(cause)
    if (outage) {
      outage.counts ??= {}
      outage.counts[String(message)] = (outage.counts[String(message)] ?? 0) + 1
    } else if (cause && level < (log.levels.values.error as number)) {
      // Whatever met it first, it is an error, for it stands for all that follow.
      log.error(...line)
    } else {
      if (cause) this.#outages.set(cause, { timer: setInterval(() => this.#count(cause), PERIOD_MS).unref() })
      method.apply(log, line)
    }
  }

  #count(cause: string): void {
    const outage = this.#outages.get(cause) as Outage
    if (outage.counts) {
      const count = Object.values(outage.counts).reduce((sum, one) => sum + one)
      this.#root().warn({ cause, count, failures: outage.counts }, 'More failed in the same outage')
      outage.counts = undefined
    } else {
      clearInterval(outage.timer)
      this.#outages.delete(cause)
    }
  }

  /** Logs what has been counted so far. */
  close(): void {
    while (this.#outages.size > 0) for (const cause of this.#outages.keys()) this.#count(cause)
  }
}
