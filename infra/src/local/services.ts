import { join } from 'node:path'
import type { Settings } from '@grantline/platform'
import { startMongo, startRedis } from '../engines/index.ts'
import type { Lifetime } from '../lifetime.ts'
import { keptMasterKey, makeMasterKey } from './master-key.ts'

/** Fills in, from a data folder that the caller has claimed, each of the two addresses and the key that is unset. */
export async function withLocalServices(
  lifetime: Lifetime,
  folder: string,
  given: Settings,
): Promise<Settings> {
  async function run(start: typeof startMongo, subfolder: string): Promise<string> {
    const engine = await start({
      dataDir: join(folder, subfolder),
      signal: lifetime.signal,
      onProgress: (message) => console.error(message),
    })
    lifetime.defer(engine.stop)
    void engine.died.then(lifetime.fail)
    return engine.url
  }

  return {
    ...given,
    masterKey: given.masterKey ?? (await keptMasterKey(folder)) ?? (await makeMasterKey(folder)),
    mongodbUri: given.mongodbUri ?? (await run(startMongo, 'mongodb')),
    redisUrl: given.redisUrl ?? (await run(startRedis, 'redis')),
  }
}
