import { execFileSync, spawn } from 'node:child_process'
import { randomBytes, randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { closeSync, openSync, readFileSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { createServer } from 'node:net'
import { tmpdir, totalmem } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { startMongo, startRedis } from '@grantline/infra/engines'
import { MongoClient } from 'mongodb'

// What MongoDB takes by default, as it would in production: half of the memory beyond the first gigabyte.
const FULL_CACHE = ['--wiredTigerCacheSizeGB', Math.max(0.25, (totalmem() / 2 ** 30 - 1) / 2).toFixed(2)]

const COMMAND = fileURLToPath(new URL('../../infra/bin/grantline.js', import.meta.url))

export async function until(condition, intervalMs = 50, limitSeconds = 900) {
  const deadline = performance.now() + limitSeconds * 1000
  while (!(await condition())) {
    if (performance.now() > deadline)
      throw new Error(`Still waiting after ${limitSeconds} s for ${condition}`)
    await sleep(intervalMs)
  }
}

/** How long the condition took to come true, as text. */
export async function secondsUntil(condition) {
  const start = performance.now()
  await until(condition, 50, 120)
  return ((performance.now() - start) / 1000).toFixed(1)
}

export const residentMegabytes = (pid) =>
  (Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) * 1024) / 1e6

/** All that the process has used so far, in any thread. */
export function processorSeconds(pid) {
  if (process.platform === 'linux') {
    const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').slice(11)
    return (Number(user) + Number(system)) / 100
  }
  const time = String(execFileSync('ps', ['-o', 'time=', '-p', String(pid)]))
  return time.split(':').reduce((seconds, part) => seconds * 60 + Number(part), 0)
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/**
 * Runs `work` against the built product as it ships: fresh engines, and `grantline serve` in a process
 * of its own. What it is given also serves as the `grantline` of the tests' tenants and clients.
 */
export async function withInstallation(work, overrides = {}) {
  const folder = await mkdtemp(join(tmpdir(), 'grantline-bench-'))
  const cleanups = [() => rm(folder, { recursive: true, force: true })]
  try {
    const engines = {}
    const mongoWithFullCache = (options) => startMongo({ ...options, args: FULL_CACHE })
    for (const [name, start] of Object.entries({ mongo: mongoWithFullCache, redis: startRedis })) {
      engines[name] = await start({ dataDir: join(folder, name) })
      cleanups.unshift(() => engines[name].stop())
    }
    const port = await freePort()
    const url = `http://127.0.0.1:${port}`
    const env = {
      PATH: process.env.PATH,
      PORT: String(port),
      PUBLIC_URL: url,
      MONGODB_URI: engines.mongo.url,
      REDIS_URL: engines.redis.url,
      GRANTLINE_MASTER_KEY: randomBytes(32).toString('base64'),
      GRANTLINE_RATE_LIMIT_FACTOR: '1000',
      ...overrides,
    }
    /** Runs Node, and answers its process once it has logged `ready`. Logs go to a file, which nothing has to read. */
    async function startProcess(args, ready, settings) {
      const path = join(folder, `${randomUUID()}.log`)
      const log = openSync(path, 'w')
      const child = spawn(process.execPath, args, { env: settings, stdio: ['ignore', log, 'inherit'] })
      closeSync(log)
      const exited = once(child, 'exit')
      const stop = () => child.kill() && exited
      cleanups.unshift(stop)
      await until(() => {
        if (child.exitCode !== null) throw new Error(`${args.join(' ')} ended`)
        return readFileSync(path).includes(ready)
      }, 10)
      return { pid: child.pid, stop }
    }
    const startServer = () => startProcess([COMMAND, 'serve'], 'listening', env)
    const server = await startServer()
    const mongo = await MongoClient.connect(env.MONGODB_URI)
    cleanups.unshift(() => mongo.close())
    return await work({
      url,
      publicUrl: url,
      env,
      server,
      mongo,
      mongoPid: Number((await mongo.db().admin().serverStatus()).pid),
      db: mongo.db('grantline'),
      clock: { now: () => new Date() },
      local: String,
      startProcess,
      startServer,
      startWorker: () => startProcess([COMMAND, 'worker'], 'Workers are running', env),
    })
  } finally {
    for (const cleanup of cleanups) await cleanup()
  }
}
