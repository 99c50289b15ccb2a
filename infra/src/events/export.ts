import { open } from 'node:fs/promises'
import type { Writable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import type { ManagementClient } from '@grantline/node'
import { LIMITS } from '@grantline/platform/contracts/limits'
import { aboutFile } from '../file-failure.ts'
import type { Connection } from '../tenant/connection.ts'
import { ApiRefusal, isPassing } from '../tenant/refusals.ts'
import type { Terminal } from '../terminal.ts'
import { untilAborted } from '../until-aborted.ts'
import { readCursor, saveCursor } from './cursor-file.ts'

type Query = NonNullable<Parameters<ManagementClient['events']['list']>[0]>

interface ExportOptions {
  filters?: Pick<Query, 'since' | 'until' | 'type' | 'subject' | 'clientId'>
  /** Holds the place that was reached, from one run to the next. */
  cursorFile?: string
  follow?: boolean
  /** Ends it between two pages, so that the cursor file matches what was written. */
  signal?: AbortSignal
  /** Between two looks for news, and before the first retry. */
  pauseMs?: number
}

const LONGEST_PAUSE_MS = 30_000

/** The lines are on the disk before the cursor that passes them. Only the file's user can read it. */
async function appendTo(path: string, lines: string): Promise<void> {
  const file = await open(path, 'a+', 0o600)
  try {
    const stats = await file.stat()
    // A crash or a full disk may have cut the last line short, and it must not spoil the next.
    const last = stats.isFile() && stats.size > 0 && (await file.read(Buffer.alloc(1), 0, 1, stats.size - 1))
    await file.appendFile(last && String(last.buffer) !== '\n' ? `\n${lines}` : lines)
    if (stats.isFile()) await file.datasync()
  } finally {
    await file.close()
  }
}

/** Answers whether the reader, such as `head`, wants more. */
async function write(output: string | Writable, lines: string): Promise<boolean> {
  if (typeof output === 'string') return aboutFile(output, appendTo(output, lines)).then(() => true)
  const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
    output.write(lines, done),
  )
  if (error && error.code !== 'EPIPE') throw error
  return !error
}

/** Writes each event as a line of JSON, oldest first. */
export async function exportEvents(
  api: Connection,
  output: string | Writable,
  terminal: Terminal,
  { filters, cursorFile, follow, signal, pauseMs = 2000 }: ExportOptions = {},
): Promise<void> {
  const limit = LIMITS.pageSize
  const pause = (ms: number) => sleep(ms, undefined, { signal }).catch(() => signal?.throwIfAborted())

  async function pageAt(cursor: string | undefined) {
    const query = { ...filters, order: 'oldest', limit, cursor } as const
    for (let failures = 0; ; failures++) {
      try {
        return await untilAborted(
          api.call(({ events }) => events.list(query).page()),
          signal,
        )
      } catch (error) {
        const { status, retryAfterSeconds = 0 } =
          error instanceof ApiRefusal ? error : ({} as Partial<ApiRefusal>)
        // The first reader of a long log is asked to come back, until the server has put it in order.
        const isAskedBack = status === 503 && retryAfterSeconds > 0 && failures < 10
        // After a 401 the connection gets a new token, and fails for good if it is given none.
        if (!isAskedBack && !(follow && (status === 401 || isPassing(error)))) throw error
        const ms = Math.max(
          Math.min(pauseMs * 2 ** failures, LONGEST_PAUSE_MS),
          retryAfterSeconds * 1000 || 0,
        )
        terminal.note(`${(error as Error).message} Trying again in ${Math.ceil(ms / 1000)} s.`)
        await pause(ms)
      }
    }
  }

  // `write` hears of each failure, which would otherwise end the process too.
  if (typeof output !== 'string') output.on('error', () => undefined)
  else await write(output, '')
  const { type, subject, clientId } = filters ?? {}
  const log = JSON.stringify({ tenant: api.slug, type, subject, clientId })
  let cursor = cursorFile && (await readCursor(cursorFile, log))
  // A file that cannot be written is found out before any event is.
  if (cursorFile) await saveCursor(cursorFile, log, cursor)
  for (;;) {
    const { data, nextCursor = cursor } = await pageAt(cursor)
    const lines = data.map((event) => `${JSON.stringify(event)}\n`).join('')
    if (lines && !(await write(output, lines))) return
    if (cursorFile && nextCursor !== cursor) await saveCursor(cursorFile, log, nextCursor)
    cursor = nextCursor
    if (data.length === limit) continue
    if (!follow) return
    await pause(pauseMs)
  }
}
