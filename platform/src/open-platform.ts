import { type DestinationStream, pino } from 'pino'
import type { Settings } from './contracts/settings.ts'
import { Store } from './data/store.ts'
import { RateCounters } from './gateways/rate-counters.ts'
import { connectRedis } from './gateways/redis.ts'
import { Cipher } from './lib/cipher.ts'
import { type Clock, systemClock } from './lib/clock.ts'
import { StartupError } from './lib/startup-error.ts'
import { Turns } from './lib/turns.ts'
import { ensureBuiltInTenant } from './services/built-in-tenant.ts'
import type { Platform } from './services/context.ts'

export interface OpenPlatform extends Platform {
  appliedMigrations: string[]
  close(): Promise<void>
}

// A driver's error can carry the rows that it was writing, so only these parts reach the log.
const serializers = {
  err: ({ name, message, stack, code }: NodeJS.ErrnoException) => ({ type: name, message, stack, code }),
}

/** Connects, brings the database up to date, and makes sure of the built-in tenant. */
export async function openPlatform(
  settings: Settings,
  { clock = systemClock, logTo }: { clock?: Clock; logTo?: DestinationStream } = {},
): Promise<OpenPlatform> {
  const { mongodbUri, redisUrl, masterKey } = settings
  if (!mongodbUri || !redisUrl || !masterKey) {
    const needed = { MONGODB_URI: mongodbUri, REDIS_URL: redisUrl, GRANTLINE_MASTER_KEY: masterKey }
    const missing = Object.entries(needed).flatMap(([name, value]) => (value ? [] : name))
    throw new StartupError(`Set ${missing.join(', ')}.`)
  }
  const log = pino({ level: settings.logLevel, serializers }, logTo)
  const store = await Store.connect(mongodbUri)
  const redis = await connectRedis(redisUrl, log)
  const close = async () => {
    redis.disconnect()
    await store.close()
  }
  try {
    const platform = {
      settings,
      clock,
      log,
      store,
      cipher: new Cipher(masterKey),
      rateCounters: new RateCounters(redis),
      turns: new Turns(),
      appliedMigrations: await store.migrate(clock.now()),
      close,
    }
    await ensureBuiltInTenant(platform)
    return platform
  } catch (error) {
    await close()
    throw error
  }
}
