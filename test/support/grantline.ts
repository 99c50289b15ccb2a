import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { buildServer, openPlatform, readSettings } from '@grantline/platform'
import { MongoClient } from 'mongodb'
import { afterAll, beforeAll, inject } from 'vitest'
import { onEmptyDatabase } from './databases.ts'

/** Real time, plus however far a test has moved it. */
function movableClock() {
  let offset = 0
  return {
    now: () => new Date(Date.now() + offset),
    advance(seconds) {
      offset += seconds * 1000
    },
  }
}

/** The address must be known before the platform opens, so the port is taken first and handed over. */
async function takePort(host = '127.0.0.1') {
  const listener = createServer({ noDelay: true }).listen(0, '127.0.0.1')
  await once(listener, 'listening')
  const sockets = new Set()
  listener.on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))))
  return {
    url: `http://${host}:${listener.address().port}`,
    handTo: (server) => listener.on('connection', (socket) => server.emit('connection', socket)),
    close() {
      listener.close()
      for (const socket of sockets) socket.destroy()
    },
  }
}

async function startInstance(env, clock, host) {
  const port = await takePort(host)
  const logs = []
  try {
    const settings = readSettings({ PUBLIC_URL: port.url, ...env })
    const platform = await openPlatform(settings, { clock, logTo: { write: (line) => logs.push(line) } })
    const server = await buildServer(platform)
    await server.ready()
    port.handTo(server.server)
    return {
      /** Where this instance listens. */
      url: port.url,
      publicUrl: settings.publicUrl,
      platform,
      server,
      logs,
      /** The same address, on this instance. */
      local: (address) => String(address).replace(settings.publicUrl, port.url),
      async stop() {
        await server.close()
        port.close()
        await platform.close()
      },
    }
  } catch (error) {
    port.close()
    throw error
  }
}

/** A server with a database of its own, on the run's real MongoDB and Redis. Passkeys need the `host` `localhost`. */
export async function startGrantline(overrides = {}, { host } = {}) {
  const env = {
    REDIS_URL: inject('redisUrl'),
    GRANTLINE_MASTER_KEY: randomBytes(32).toString('base64'),
    // Every test comes from one address. Those about rate limits set their own.
    GRANTLINE_RATE_LIMIT_FACTOR: '1000',
    ...overrides,
  }
  const clock = movableClock()
  const startOn = (MONGODB_URI) => startInstance(Object.assign(env, { MONGODB_URI }), clock, host)
  const first = await (env.MONGODB_URI ? startOn(env.MONGODB_URI) : onEmptyDatabase(startOn))
  const instances = [first]
  const mongo = await MongoClient.connect(env.MONGODB_URI)
  return {
    ...first,
    env,
    clock,
    /** The database, through the plain driver. The server refuses queries that no index serves. */
    db: mongo.db(),
    /** Another instance behind the same public address, on the same database and clock. */
    async addInstance(more = {}) {
      const instance = await startInstance({ ...env, PUBLIC_URL: first.publicUrl, ...more }, clock)
      instances.push(instance)
      return instance
    },
    async stop() {
      await Promise.all(instances.map((instance) => instance.stop()))
      await mongo.close()
    },
  }
}

/** A server for the tests of one file or block. The object is filled in before they run. */
export function useGrantline(overrides = {}, options = {}) {
  const grantline = {}
  beforeAll(async () => void Object.assign(grantline, await startGrantline(overrides, options)))
  afterAll(() => grantline.stop?.())
  return grantline
}
