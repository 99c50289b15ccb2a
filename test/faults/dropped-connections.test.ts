import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { Agent, request } from 'node:http'
import { join } from 'node:path'
import { startMongo, startRedis } from '@grantline/infra/engines'
import { MongoClient } from 'mongodb'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { freePort } from '../launcher/command.ts'
import { quickestFolder } from '../support/engines.ts'
import { form, send } from '../support/http.ts'
import { createTenant } from '../support/tenant.ts'
import { engine, role } from './processes.ts'
import { until } from './until.ts'

// An engine dies while a server and a worker are paused, as if they were busy. When they go on, they learn of a
// request and of their closed connections in the same turn of the event loop.

const agent = new Agent({ keepAlive: true })
let folder, mongo, redis, server, worker, workerUrl, database, tenant, machine

beforeAll(async () => {
  folder = await mkdtemp(join(await quickestFolder(), 'grantline-faults-'))
  mongo = await engine(startMongo, join(folder, 'mongodb'))
  redis = await engine(startRedis, join(folder, 'redis'))
  const env = {
    MONGODB_URI: `mongodb://${mongo.host}/grantline`,
    REDIS_URL: `redis://${redis.host}`,
    GRANTLINE_MASTER_KEY: randomBytes(32).toString('base64'),
    GRANTLINE_RATE_LIMIT_FACTOR: '1000',
    LOG_LEVEL: 'warn',
  }
  const METRICS_PORT = await freePort()
  workerUrl = `http://127.0.0.1:${METRICS_PORT}`
  server = await role('serve', folder, env)
  worker = await role('worker', folder, { ...env, METRICS_PORT })
  database = new MongoClient(env.MONGODB_URI, { heartbeatFrequencyMS: 500 })
  await Promise.all([mongo.start(), redis.start()])
  await Promise.all([server.start(), worker.start()])
  await readiness(200, 200)
  tenant = await createTenant({
    url: server.url,
    local: (address) => server.url + new URL(address).pathname,
    clock: { now: () => new Date() },
  })
  machine = await tenant.machineApp()
})

afterAll(async () => {
  agent.destroy()
  await database?.close()
  await Promise.all([server, worker, mongo, redis].map((one) => one?.kill()))
  await rm(folder, { recursive: true, force: true })
})

const readiness = (...wanted) =>
  until(async () => {
    const probes = await Promise.all([server.url, workerUrl].map((url) => send(`${url}/readyz`)))
    expect(probes.map(({ status }) => status)).toEqual(wanted)
  })

/** `sent` settles once the request is with the system, which `fetch` does not tell. */
function askForToken() {
  const { clientId: client_id, clientSecret: client_secret } = machine
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  const call = request(`${server.url}/t/${tenant.slug}/connect/token`, { method: 'POST', headers, agent })
  call.end(String(form({ grant_type: 'client_credentials', client_id, client_secret })))
  const status = once(call, 'response').then(
    async ([response]) => (await response.toArray()) && response.statusCode,
  )
  return { sent: once(call, 'finish'), status }
}

const fiftyTokens = async () =>
  new Set(await Promise.all(Array.from({ length: 50 }, () => askForToken().status)))

/** Answers the status of the one request that was waiting. */
async function killWhilePaused(victim) {
  expect(await fiftyTokens()).toEqual(new Set([200]))
  for (const one of [server, worker]) one.signal('SIGSTOP')
  await victim.kill()
  const { sent, status } = askForToken()
  await sent
  for (const one of [server, worker]) one.signal('SIGCONT')
  return status
}

async function everythingWorksAgain() {
  await readiness(200, 200)
  expect(await fiftyTokens()).toEqual(new Set([200]))
  await tenant.create(`/applications/${machine.clientId}/revoke`)
  const unfinished = { dueAt: { $exists: true } }
  await until(async () =>
    expect(await database.db().collection('revocations').countDocuments(unfinished)).toBe(0),
  )
}

test('MongoDB dies as a request arrives: it gets 503, and the server and the worker go on once MongoDB is back', async () => {
  expect(await killWhilePaused(mongo)).toBe(503)
  await readiness(503, 503)
  await mongo.start()
  await everythingWorksAgain()
})

test('Redis dies as a request arrives: it gets its token, and the worker is not ready until Redis is back', async () => {
  expect(await killWhilePaused(redis)).toBe(200)
  await readiness(200, 503)
  await redis.start()
  await everythingWorksAgain()
})
