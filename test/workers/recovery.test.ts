import { join } from 'node:path'
import { startRedis } from '@grantline/infra/engines'
import { Redis } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { grantline as command, stop } from '../launcher/command.ts'
import { scratchFolder } from '../launcher/scratch.ts'
import { startMongoProxy } from '../storage/mongo-proxy.ts'
import { followFeed } from '../support/feed.ts'
import { startGrantline } from '../support/grantline.ts'
import { createTenant } from '../support/tenant.ts'
import { answering, cascadesFinished, runWorkers, startReceiver, storedRows } from '../support/workers.ts'
import { copyToken } from './seeding.ts'

const OVER_A_BATCH = 5010

/** With a Redis of its own, which the test may empty or stop. */
async function install() {
  const engine = await startRedis({ dataDir: join(await scratchFolder(), 'redis') })
  onTestFinished(() => engine.stop())
  const grantline = await startGrantline({ REDIS_URL: engine.url, GRANTLINE_OUTBOUND_ALLOW: '127.0.0.1' })
  onTestFinished(() => grantline.stop())
  async function emptyRedis() {
    const redis = new Redis({ path: engine.url.replace('unix://', '') })
    await redis.flushall()
    redis.disconnect()
  }
  return { grantline, engine, emptyRedis, tenant: await createTenant(grantline) }
}

async function holderOfTokens(tenant, count) {
  const app = await tenant.machineApp()
  await app.machineToken()
  const [token] = await storedRows(tenant, 'tokens', { clientId: app.clientId })
  await copyToken(tenant.grantline.db, token, count - 1)
  const { tenantId, applicationId } = token
  return {
    tenantId,
    revoke: () => tenant.create(`/applications/${app.clientId}/revoke`),
    stillValid: () =>
      tenant.grantline.db.collection('tokens').countDocuments({ tenantId, applicationId, status: 'valid' }),
  }
}

/** A way to MongoDB on which the holder's cascade does its first batch of tokens, and then waits. */
async function stallingMidway({ env }, { tenantId }) {
  const proxy = await startMongoProxy(env.MONGODB_URI)
  onTestFinished(proxy.close)
  let batches = 0
  proxy.holdIf((text) => /update.{5}tokens/s.test(text) && text.includes(tenantId) && ++batches > 1)
  return proxy
}

async function runWorkersThrough(proxy, grantline) {
  const instance = await grantline.addInstance({ MONGODB_URI: proxy.uri })
  await runWorkers(instance)
  // Workers finish their batch before they close.
  onTestFinished(proxy.restore)
}

async function untilMidway(tenant, proxy) {
  await expect.poll(proxy.isHolding).toBe(true)
  expect(await storedRows(tenant, 'revocations', { progress: { $exists: true } })).toHaveLength(1)
}

test('a cascade finishes after its worker is killed midway', async () => {
  const { grantline, tenant } = await install()
  const holder = await holderOfTokens(tenant, OVER_A_BATCH)
  await holder.revoke()
  const startWorker = (more) =>
    command(['worker'], { ...grantline.env, PUBLIC_URL: grantline.publicUrl, ...more })
  const proxy = await stallingMidway(grantline, holder)
  const doomed = startWorker({ MONGODB_URI: proxy.uri })
  await untilMidway(tenant, proxy)
  await stop(doomed, 'SIGKILL')
  expect(await holder.stillValid()).toBeGreaterThan(0)

  const successor = startWorker()
  await expect.poll(holder.stillValid, { timeout: 90_000, interval: 500 }).toBe(0)
  await cascadesFinished(tenant)
  expect(await stop(successor)).toMatchObject({ code: 0, stderr: '' })
})

test('a cascade and a webhook’s retry both finish after Redis is emptied under running workers', async () => {
  const { grantline, tenant, emptyRedis } = await install()
  const holder = await holderOfTokens(tenant, OVER_A_BATCH)
  const receiver = await startReceiver(answering(500))
  await tenant.create('/webhooks', { url: receiver.url, eventTypes: ['application.revoked'] })
  const proxy = await stallingMidway(grantline, holder)
  await runWorkersThrough(proxy, grantline)
  await holder.revoke()
  await untilMidway(tenant, proxy)
  await emptyRedis()
  proxy.restore()
  await expect.poll(() => receiver.requests.length).toBeGreaterThan(0)
  await emptyRedis()
  receiver.answer = answering(200)

  await expect.poll(holder.stillValid, { timeout: 90_000, interval: 500 }).toBe(0)
  grantline.clock.advance(3600)
  await expect
    .poll(async () => (await tenant.get('/deliveries')).data)
    .toMatchObject([{ status: 'succeeded' }])
})

test('a cascade whose job was lost before any worker saw it is found again', async () => {
  const { grantline, tenant, emptyRedis } = await install()
  const holder = await holderOfTokens(tenant, 10)
  await holder.revoke()
  await emptyRedis()
  await runWorkers(grantline)
  await expect.poll(holder.stillValid).toBe(0)
})

test('with Redis stopped, a revocation holds and reaches a reader on another instance, and workers still close', async () => {
  const { grantline, tenant, engine } = await install()
  const [app, api, other] = await Promise.all([tenant.machineApp(), tenant.apiApp(), grantline.addInstance()])
  const workers = await runWorkers(grantline)
  const feed = await followFeed(api.on(other))
  await engine.stop()
  const token = await app.machineToken()
  expect((await app.revoke(token)).status).toBe(200)
  expect(await api.on(other).isActive(token)).toBe(false)
  expect(await feed.current()).toMatchObject([{ kind: 'token' }])
  await workers.close()
})

test('one tenant’s huge cascade does not hold up another’s', async () => {
  const { grantline, tenant } = await install()
  const [huge, small] = [
    await holderOfTokens(tenant, OVER_A_BATCH),
    await holderOfTokens(await createTenant(grantline), 10),
  ]
  // More revocations than a worker has places, all ahead in the queue.
  for (let count = 0; count < 12; count++) await huge.revoke()
  await small.revoke()
  await runWorkersThrough(await stallingMidway(grantline, huge), grantline)
  await expect.poll(small.stillValid).toBe(0)
  expect(await storedRows(tenant, 'revocations', { dueAt: { $exists: true } })).toHaveLength(12)
})
