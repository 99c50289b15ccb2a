import { randomUUID } from 'node:crypto'
import { decodeJwt, exportJWK, generateKeyPair, SignJWT } from 'jose'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { followFeed } from '../support/feed.ts'
import { send } from '../support/http.ts'
import { createTenant } from '../support/tenant.ts'
import { tenantIdOf } from '../support/workers.ts'
import { createCluster } from './cluster.ts'
import { violationsIn } from './history.ts'
import { BOUNDS, Load } from './load.ts'
import { until } from './until.ts'

// One cluster goes through the faults in turn. Each lasts until its effects have been seen, never for a set time.

const cluster = await createCluster()
const { mongo, redis, servers, worker, db } = cluster
const load = new Load(cluster)
let tenant

beforeAll(async () => {
  await cluster.start()
  tenant = await createTenant(cluster)
  await load.start(tenant)
})
afterEach(() => expect(violationsIn(load.soFar, BOUNDS)).toEqual([]))
afterAll(() => Promise.all([load.stop(), cluster.stop()]))

const KINDS = ['sign-in', 'authorize', 'redeem', 'refresh', 'issue', 'revoke', 'introspect', 'verify']

/** Until requests sent from now on have had each of these: a kind or a server, and an outcome. */
function seen(...wanted) {
  const from = performance.now()
  return until(() => {
    const marks = load.history
      .filter(({ start }) => start > from)
      .flatMap(({ kind, server, outcome }) => [`${kind} ${outcome}`, `server ${server} ${outcome}`])
    expect(wanted.filter((mark) => !marks.includes(mark))).toEqual([])
  })
}

const everythingWorks = () =>
  seen(
    ...KINDS.map((kind) => `${kind} accepted`),
    ...['redeem', 'introspect', 'verify'].map((kind) => `${kind} refused`),
    ...servers.flatMap(({ isUp }, index) => (isUp ? `server ${index} accepted` : [])),
  )

/** While MongoDB is away, both servers must answer, and with nothing but 503. */
async function nothingWorks() {
  await cluster.readiness(503)
  const from = performance.now()
  await seen(
    'server 0 unknown',
    'server 1 unknown',
    'refresh unknown',
    'introspect unknown',
    'verify unknown',
  )
  const answers = load.history.filter(({ start, kind }) => start > from && kind !== 'verify')
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([503]))
  for (const { url } of servers) expect((await send(`${url}/healthz`)).status).toBe(200)
}

async function recovers() {
  await cluster.readiness(200)
  await everythingWorks()
}

const unfinishedRevocations = (createdAt) =>
  db.collection('revocations').countDocuments({ dueAt: { $exists: true }, createdAt: { $lte: createdAt } })

const workerCatchesUp = (now = new Date()) =>
  until(async () => expect(await unfinishedRevocations(now)).toBe(0))

test('the worker, Redis and a server are killed in turn, and the jobs that Redis lost get done', async () => {
  await everythingWorks()
  await worker.kill()
  await everythingWorks()
  await redis.kill()
  await everythingWorks()
  await cluster.readiness(200)
  await servers[0].kill()
  await Promise.all([seen('server 0 unknown'), everythingWorks()])

  expect(await unfinishedRevocations(new Date())).toBeGreaterThan(0)
  await Promise.all([redis, worker, servers[0]].map((one) => one.start()))
  await Promise.all([workerCatchesUp(), recovers()])
})

test('Redis hangs, and is then emptied under a running worker', async () => {
  redis.signal('SIGSTOP')
  await everythingWorks()
  await redis.kill()
  await redis.start()
  await Promise.all([workerCatchesUp(), everythingWorks()])
})

test('a write that the driver repeats does not take its own rows for another request’s', async () => {
  const { privateKey, publicKey } = await generateKeyPair('ES256')
  const claims = { jti: randomUUID(), htm: 'POST', htu: `${tenant.issuer}/connect/token` }
  const header = { alg: 'ES256', typ: 'dpop+jwt', jwk: await exportJWK(publicKey) }
  const dpop = await new SignJWT(claims).setProtectedHeader(header).setIssuedAt().sign(privateKey)
  const machine = await tenant.machineApp()
  const present = () => machine.call('token', { grant_type: 'client_credentials' }, { dpop })

  // The insert that marks the proof as used is made, and then answered as by a primary that steps down.
  const primary = await mongo.primary()
  const before = await mongo.failPoint(
    primary,
    'failCommand',
    { times: 1 },
    {
      failCommands: ['insert'],
      namespace: 'grantline.marks',
      writeConcernError: { code: 189, errmsg: 'Primary stepped down' },
      errorLabels: ['RetryableWriteError'],
    },
  )
  expect((await present()).status).toBe(200)
  expect(await mongo.failPoint(primary, 'failCommand', 'off')).toBe(before + 1)
  expect((await present()).body.error).toBe('invalid_dpop_proof')
})

test('a primary whose writes reach no secondary acknowledges nothing, and is killed', async () => {
  const [web, api, tenantId] = await Promise.all([tenant.webApp(), tenant.apiApp(), tenantIdOf(tenant)])
  const tokens = await web.signIn(load.user)
  const feed = await followFeed(api)
  const primary = await mongo.primary()
  const secondaries = mongo.members.filter((member) => member !== primary)
  const stall = (mode) =>
    Promise.all(secondaries.map((one) => mongo.failPoint(one, 'stopReplProducer', mode)))
  await stall('alwaysOn')

  // What first attempts to revoke have left on the primary alone. A retry must not take it for done.
  const { jti, lineage } = decodeJwt(tokens.access_token)
  const alone = { writeConcern: { w: 1 } }
  const rows = { _id: { $in: [jti, ...Object.keys(lineage)].map((id) => `${tenantId}:${id}`) } }
  for (const name of ['tokens', 'authorizations'])
    await db.collection(name).updateMany(rows, { $set: { status: 'revoked' } }, alone)
  // A new primary has such a row too, which it does not yet know to have been acknowledged.
  const unsettled = { _id: `${tenantId}:unsettled`, tenantId, number: 1e9 }
  await db.collection('revocations').insertOne(unsettled, alone)
  const unsettledFrom = Date.now()

  const retries = await Promise.all([web.revoke(tokens.access_token), web.revoke(tokens.refresh_token)])
  expect.soft(retries.map(({ status }) => status)).toEqual([503, 503])
  expect.soft(feed.events.filter(({ data }) => data.time_ms > unsettledFrom)).toEqual([])

  await primary.kill()
  await stall('off')
  await mongo.elect()
  // Only now that a majority has moved on, or the new primary could still catch up from the old.
  await everythingWorks()
  await Promise.all([primary.start(), mongo.electWithin(1500)])
  expect(await until(() => web.isActive(tokens.access_token)), 'the writes were rolled back').toBe(true)
})

test('the primary is killed, and the others elect a new one', async () => {
  await mongo.whole()
  await (await mongo.primary()).kill()
  await recovers()
})

test('the majority is lost, then the last member, and all come back', async () => {
  const primary = await mongo.primary()
  await Promise.all(mongo.members.map((member) => member !== primary && member.kill()))
  await nothingWorks()
  await primary.kill()
  await nothingWorks()
  await Promise.all(mongo.members.map((member) => member.start()))
  await recovers()
})

test('every member hangs, with its connections open, and wakes again', async () => {
  for (const member of mongo.members) member.signal('SIGSTOP')
  await nothingWorks()
  for (const member of mongo.members) member.signal('SIGCONT')
  await recovers()
})

test('afterwards every token and revocation that was acknowledged is still there', async () => {
  await load.stop()
  const from = load.history.length
  await Promise.all([load.audit(), workerCatchesUp()])
  const audited = new Set(load.history.slice(from).map(({ kind, outcome }) => `${kind} ${outcome}`))
  for (const kind of ['introspect', 'verify', 'refresh'])
    expect([...audited]).toEqual(expect.arrayContaining([`${kind} accepted`, `${kind} refused`]))
  const numbers = await db.collection('revocations').distinct('number')
  expect(numbers).toEqual(numbers.map((_, index) => index + 1))
})
