import { readFileSync, renameSync, writeFileSync } from 'node:fs'

/** Reads a note that an earlier run left. One that is missing or cut short counts as never written. */
export function readJsonFile<T>(path: string): T | undefined {
  try {
    return JSON.parse(readFileSync(path, 'utf8')) ?? undefined
  } catch (error) {
    if (error instanceof SyntaxError || (error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw error
  }
}

/** Replaces the file in one step, so that another process never reads half of it. */
export function writeJsonFile(path: string, value: object): void {
  const draft = `${path}.draft`
  writeFileSync(draft, `${JSON.stringify(value, null, 2)}\n`, { mode: 0o600 })
  renameSync(draft, path)
}
