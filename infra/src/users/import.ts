import { createReadStream } from 'node:fs'
import { access, constants, stat } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Schemas } from '@grantline/node'
import { LEVELS } from '@grantline/platform/contracts/levels'
import { LIMITS } from '@grantline/platform/contracts/limits'
import { isEncoding } from '@grantline/platform/lib/text-files'
import { fileFailure } from '../file-failure.ts'
import { LaunchError } from '../launch-error.ts'
import type { Connection } from '../tenant/connection.ts'
import { jsonOf } from '../tenant/direct-request.ts'
import { counted, SOME_ROWS_FAILED, type Terminal } from '../terminal.ts'

type Job = Schemas['Import']

interface ImportOptions {
  dryRun?: boolean
  sendEvents?: boolean
  encoding?: string
  /** How long a job may wait for a worker before that is said, and before the command gives up. */
  patience?: { noteMs: number; giveUpMs: number }
}

const PATIENCE = { noteMs: 10_000, giveUpMs: 300_000 }

const percent = (share: number) => `${Math.floor(share * 100)}%`

async function sizeOf(path: string): Promise<number> {
  const file = await access(path, constants.R_OK)
    .then(() => stat(path))
    .catch((error) => Promise.reject(fileFailure(path, error)))
  // An upload that the server asks to be repeated has to be read again.
  if (!file.isFile()) throw new LaunchError(`${path}: This is a folder or a pipe, not a file.`)
  if (file.size === 0) throw new LaunchError(`${path}: The file is empty.`)
  if (file.size > LIMITS.importBytes)
    throw new LaunchError(`${path}: The file is larger than ${LIMITS.importBytes / 1024 ** 3} GiB. Split it.`)
  return file.size
}

async function upload(
  api: Connection,
  path: string,
  terminal: Terminal,
  { dryRun, sendEvents, encoding }: ImportOptions,
): Promise<Job> {
  const size = await sizeOf(path)
  async function* content() {
    const stream = createReadStream(path)
    for await (const piece of stream) {
      terminal.progress(`Uploading: ${percent(stream.bytesRead / size)}`)
      yield piece as Buffer
    }
  }
  await api.raiseTo(LEVELS.manage)
  const query = new URLSearchParams({
    ...(dryRun && { dryRun: 'true' }),
    ...(sendEvents && { sendEvents: 'true' }),
    ...(encoding && { encoding }),
  })
  const headers = { 'content-type': 'application/octet-stream' }
  return jsonOf(
    await api.stream(`/imports?${query}`, () => ({
      method: 'POST',
      headers,
      body: content(),
      duplex: 'half',
    })),
  )
}

async function follow(api: Connection, id: string, terminal: Terminal, patience = PATIENCE): Promise<Job> {
  const since = Date.now()
  let hasNoted = false
  for (let pause = 50; ; pause = Math.min(pause * 1.5, 1000)) {
    await sleep(pause)
    const job = await api.call(({ imports }) => imports.get(id))
    if (job.status === 'done' || job.status === 'failed') return job
    const { created, existing, failed } = job.counts
    terminal.progress(`Importing: ${percent(job.progress)}, ${counted(created + existing + failed, 'row')}`)
    const waited = job.status === 'queued' ? Date.now() - since : 0
    if (waited > patience.noteMs && !hasNoted) {
      hasNoted = true
      terminal.note('No worker has taken the import up yet. Is `grantline worker` running?')
    }
    if (waited > patience.giveUpMs)
      throw new LaunchError(`No worker took up the import ${id}. It stays queued, and runs when one does.`)
  }
}

/** Answers the exit code. */
export async function importUsers(
  api: Connection,
  path: string,
  terminal: Terminal,
  options: ImportOptions = {},
): Promise<number> {
  if (options.encoding !== undefined && !isEncoding(options.encoding))
    throw new LaunchError('--encoding must name an encoding, such as utf-8 or iso-8859-2.')
  const { id } = await upload(api, path, terminal, options)
  const job = await follow(api, id, terminal, options.patience)
  for await (const { line, severity, cause } of api.each(({ imports }, page) => imports.problems(id, page)))
    terminal.print(`${path}:${line}: ${severity}: ${cause}`)
  if (job.encoding) terminal.print(`Read as ${job.encoding}.`)
  if (job.ignoredFields.length > 0) terminal.print(`Ignored fields: ${job.ignoredFields.join(', ')}.`)
  const { created, existing, failed, warnings } = job.counts
  const made = `${options.dryRun ? 'Dry run: would create' : 'Created'} ${counted(created, 'user')}`
  terminal.print(`${made}; ${existing} there already, ${failed} failed, ${counted(warnings, 'warning')}.`)
  if (job.status === 'failed') throw new LaunchError(`${path}: ${job.error}`)
  return failed > 0 ? SOME_ROWS_FAILED : 0
}
