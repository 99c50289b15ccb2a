import { access, constants, mkdir, rm, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import type { Settings } from '@grantline/platform'
import { tryLockFolder } from '../folder-lock.ts'
import { LaunchError } from '../launch-error.ts'
import type { Lifetime } from '../lifetime.ts'

/** Where a running `start` leaves its addresses for other commands. */
export const announcementPath = (folder: string) => join(folder, 'running.json')

/** The data folder, or `undefined` when the settings leave nothing for it to hold. */
export function dataFolderFor({ mongodbUri, redisUrl, masterKey }: Settings): string | undefined {
  return mongodbUri && redisUrl && masterKey
    ? undefined
    : resolve(process.env.GRANTLINE_DATA_DIR || '.grantline')
}

export async function claimDataFolder(lifetime: Lifetime, folder: string): Promise<void> {
  if (await tryClaimDataFolder(lifetime, folder)) return
  throw new LaunchError(
    `Grantline is already running on ${folder}. Stop it, or set GRANTLINE_DATA_DIR to another folder.`,
  )
}

export async function tryClaimDataFolder(lifetime: Lifetime, folder: string): Promise<boolean> {
  await makeFolder(folder)
  const lock = await tryLockFolder(folder)
  if (!lock) return false
  lifetime.defer(lock.release)
  // Left by a start that was killed.
  await rm(announcementPath(folder), { force: true })
  return true
}

async function makeFolder(folder: string): Promise<void> {
  try {
    const isNew = await mkdir(folder, { recursive: true, mode: 0o700 })
    // It often lies inside someone's repository, and will hold the master key.
    if (isNew) await writeFile(join(folder, '.gitignore'), '*\n')
    await access(folder, constants.W_OK)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new LaunchError(
      `Cannot keep data in ${folder} (${code}). Set GRANTLINE_DATA_DIR to another folder.`,
    )
  }
}
