import { createWriteStream } from 'node:fs'
import { rename, rm, stat } from 'node:fs/promises'
import type { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { LEVELS } from '@grantline/platform/contracts/levels'
import { fileFailure } from '../file-failure.ts'
import { LaunchError } from '../launch-error.ts'
import type { Connection } from '../tenant/connection.ts'
import { causeOfFailure } from '../tenant/refusals.ts'
import type { Terminal } from '../terminal.ts'

interface ExportOptions {
  format?: 'jsonl' | 'csv'
  withSecrets?: boolean
}

async function* download(
  api: Connection,
  { format = 'jsonl', withSecrets }: ExportOptions,
): AsyncGenerator<Uint8Array> {
  if (withSecrets) await api.raiseTo(LEVELS.own)
  const response = withSecrets
    ? await api.stream('/exports/users-with-secrets', () => ({
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ format }),
      }))
    : await api.stream(`/exports/users?format=${format}`, () => ({}))
  const reader = response.body?.getReader()
  while (reader) {
    const { done, value } = await reader.read().catch((error) => {
      throw new LaunchError(
        `The download was cut short, so the export is not whole: ${causeOfFailure(error)}.`,
      )
    })
    if (done) return
    yield value
  }
}

/** The file gets its name only when it is whole, and only its user can read it. */
async function save(content: AsyncIterable<Uint8Array>, path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined)
  // A device or a pipe must not be replaced by a file.
  if (existing && !existing.isFile()) return pipeline(content, createWriteStream(path))
  const draft = `${path}.${process.pid}.partial`
  try {
    await pipeline(content, createWriteStream(draft, { flags: 'wx', mode: 0o600 }))
    await rename(draft, path)
  } finally {
    await rm(draft, { force: true })
  }
}

export async function exportUsers(
  api: Connection,
  output: string | Writable,
  terminal: Terminal,
  options: ExportOptions = {},
): Promise<void> {
  const content = download(api, options)
  if (typeof output === 'string')
    await save(content, output).catch((error) => Promise.reject(fileFailure(output, error)))
  else
    await pipeline(content, output, { end: false }).catch((error) => {
      // The reader, such as `head`, has had enough.
      if (error.code !== 'EPIPE') throw error
    })
  if (!options.withSecrets)
    terminal.note(
      'Left out: password hashes, authenticator seeds and upstream identities. --with-secrets adds them.',
    )
  terminal.note('These cannot move: passkeys, recovery codes, sessions, consents and tokens.')
}
