import { ApiRefusal } from '../tenant/refusals.ts'
import { counted, SOME_ROWS_FAILED, type Terminal } from '../terminal.ts'
import { RowFault } from './rows.ts'

type Noun = 'scope' | 'application' | 'authorization'

/** Tells what comes of each row as it happens, and sums it up. */
export class Report {
  readonly terminal: Terminal
  readonly dryRun: boolean
  readonly #created = { scope: 0, application: 0, authorization: 0 }
  readonly #skipped = new Map<string, number>()
  #existing = 0
  #failed = 0

  constructor(terminal: Terminal, dryRun: boolean) {
    this.terminal = terminal
    this.dryRun = dryRun
  }

  created(noun: Noun, name?: string): void {
    this.#created[noun]++
    if (name) this.terminal.print(`+ ${noun} ${name}`)
    else this.terminal.progress(counted(this.#created[noun], noun))
  }

  existing(): void {
    this.#existing++
  }

  skipped(what: string): void {
    this.#skipped.set(what, (this.#skipped.get(what) ?? 0) + 1)
  }

  lost(place: string, subject: string, notes: string[]): void {
    for (const note of notes) this.terminal.print(`${place}: warning: ${subject}: ${note}.`)
  }

  failed(place: string, cause: string): void {
    this.#failed++
    this.terminal.print(`${place}: error: ${cause}`)
  }

  /** A fault of the row costs only that row. Any other failure ends the import. */
  async attempt(place: string, work: () => unknown): Promise<void> {
    try {
      await work()
    } catch (error) {
      const isRefused =
        error instanceof ApiRefusal && error.status < 500 && ![401, 429].includes(error.status)
      if (!isRefused && !(error instanceof RowFault)) throw error
      this.failed(place, (error as Error).message)
    }
  }

  /** Answers the exit code. */
  finish(): number {
    for (const [what, count] of this.#skipped) this.terminal.print(`Not carried over: ${what} (${count}).`)
    const created = Object.entries(this.#created).map(([noun, count]) => counted(count, noun))
    const verb = this.dryRun ? 'Dry run: would create' : 'Created'
    this.terminal.print(
      `${verb} ${created.join(', ')}; ${this.#existing} there already, ${this.#failed} failed.`,
    )
    return this.#failed > 0 ? SOME_ROWS_FAILED : 0
  }
}
