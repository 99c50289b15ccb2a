import { randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { readFile, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { LaunchError } from '../launch-error.ts'

const KEY_BYTES = 32
const keyPath = (folder: string) => join(folder, 'master-key')

/** The key that an earlier `start` made in this folder. */
export async function keptMasterKey(folder: string): Promise<Buffer | undefined> {
  const path = keyPath(folder)
  if (!existsSync(path)) return undefined
  const key = Buffer.from(await readFile(path, 'utf8'), 'base64')
  // Never replaced: a new key would leave every stored signing key unreadable.
  if (key.length !== KEY_BYTES) {
    throw new LaunchError(
      `${path} is damaged. Restore it, or set GRANTLINE_MASTER_KEY to the key that it held.`,
    )
  }
  return key
}

/** The caller holds the folder's lock. */
export async function makeMasterKey(folder: string): Promise<Buffer> {
  const key = randomBytes(KEY_BYTES)
  const draft = `${keyPath(folder)}.draft`
  // Whole and on the disk before anything is encrypted under it.
  await writeFile(draft, `${key.toString('base64')}\n`, { mode: 0o600, flush: true })
  await rename(draft, keyPath(folder))
  return key
}
