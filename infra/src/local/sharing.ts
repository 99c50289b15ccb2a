import { rm } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Settings } from '@grantline/platform'
import { readJsonFile, writeJsonFile } from '../json-file.ts'
import { LaunchError } from '../launch-error.ts'
import type { Lifetime } from '../lifetime.ts'
import { announcementPath, dataFolderFor, tryClaimDataFolder } from './data-folder.ts'
import { keptMasterKey } from './master-key.ts'
import { withLocalServices } from './services.ts'

type Announcement = Pick<Settings, 'publicUrl' | 'mongodbUri' | 'redisUrl'>

/** Lets other commands use the engines of this `start`. */
export function announce(lifetime: Lifetime, folder: string, given: Settings, running: Settings): void {
  // An address that was given may hold a password, so only our own are written down.
  const announcement: Announcement = {
    publicUrl: running.publicUrl,
    mongodbUri: given.mongodbUri ? undefined : running.mongodbUri,
    redisUrl: given.redisUrl ? undefined : running.redisUrl,
  }
  writeJsonFile(announcementPath(folder), announcement)
  lifetime.defer(() => rm(announcementPath(folder), { force: true }))
}

/**
 * Completes the settings of a short command: with the engines of the `start` that runs on the data
 * folder or, when none does, with engines that last as long as the command.
 */
export async function reachServices(lifetime: Lifetime, given: Settings): Promise<Settings> {
  const folder = dataFolderFor(given)
  if (!folder) return given

  if (given.mongodbUri) {
    // A key made here would not be the one that this database's servers hold.
    const masterKey = given.masterKey ?? (await keptMasterKey(folder))
    if (!masterKey) throw new LaunchError('MONGODB_URI is set, so GRANTLINE_MASTER_KEY must be set too.')
    if (given.redisUrl) return { ...given, masterKey }
  }

  for (let tries = 0; !(await tryClaimDataFolder(lifetime, folder)); tries++) {
    const announcement = readJsonFile<Announcement>(announcementPath(folder))
    if (announcement) return borrow(announcement, folder, given)
    if (tries === 0) console.error(`Waiting for the other grantline command on ${folder}`)
    await sleep(100)
    lifetime.signal.throwIfAborted()
  }
  return withLocalServices(lifetime, folder, given)
}

async function borrow(running: Announcement, folder: string, given: Settings): Promise<Settings> {
  function missing(setting: string): never {
    throw new LaunchError(`The Grantline running on ${folder} was given ${setting}. Set it here too.`)
  }
  return {
    ...given,
    // The issuer that we print has to be the one that answers.
    publicUrl: process.env.PUBLIC_URL ? given.publicUrl : running.publicUrl,
    mongodbUri: given.mongodbUri ?? running.mongodbUri ?? missing('MONGODB_URI'),
    redisUrl: given.redisUrl ?? running.redisUrl ?? missing('REDIS_URL'),
    masterKey: given.masterKey ?? (await keptMasterKey(folder)) ?? missing('GRANTLINE_MASTER_KEY'),
  }
}
