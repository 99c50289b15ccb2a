import { readFile, rename, writeFile } from 'node:fs/promises'
import { aboutFile } from '../file-failure.ts'
import { LaunchError } from '../launch-error.ts'

// The file's first line is the cursor. Its second says which events that is a place among.

/** A cursor of other events would skip some of these, without a sign. */
export async function readCursor(path: string, log: string): Promise<string | undefined> {
  const reading = readFile(path, 'utf8').catch((error) =>
    error.code === 'ENOENT' ? '' : Promise.reject(error),
  )
  const [cursor, itsLog] = (await aboutFile(path, reading)).split('\n').map((line) => line.trim())
  if (cursor && itsLog && itsLog !== log)
    throw new LaunchError(
      `${path} holds a place among other events: ${itsLog}. Use another cursor file for ${log}.`,
    )
  return cursor || undefined
}

/** By renaming, so that a crash leaves the old cursor or the new. */
export function saveCursor(path: string, log: string, cursor = ''): Promise<void> {
  const draft = `${path}.partial`
  return aboutFile(
    path,
    writeFile(draft, `${cursor}\n${log}\n`).then(() => rename(draft, path)),
  )
}
