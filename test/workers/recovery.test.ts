import { join } from 'node:path'
import { startRedis } from '@grantline/infra/engines'
import { Redis } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { grantline as command, stop } from '../launcher/command.ts'
import { scratchFolder } from '../launcher/scratch.ts'
import { followFeed } from '../support/feed.ts'
import { startGrantline } from '../support/grantline.ts'
import { createTenant } from '../support/tenant.ts'
import { answering, cascadesFinished, runWorkers, startReceiver, storedRows } from '../support/workers.ts'
import { copyToken } from './seeding.ts'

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
    revoke: () => tenant.create(`/applications/${app.clientId}/revoke`),
    stillValid: () =>
      tenant.grantline.db.collection('tokens').countDocuments({ tenantId, applicationId, status: 'valid' }),
  }
}

const untilMidway = (tenant) =>
  expect
    .poll(() => storedRows(tenant, 'revocations', { progress: { $exists: true } }), { interval: 5 })
    .toHaveLength(1)

test('a cascade finishes after its worker is killed midway', async () => {
  const { grantline, tenant } = await install()
  const holder = await holderOfTokens(tenant, 40_000)
  await holder.revoke()
  const startWorker = () => command(['worker'], { ...grantline.env, PUBLIC_URL: grantline.publicUrl })
  const doomed = startWorker()
  await untilMidway(tenant)
  await stop(doomed, 'SIGKILL')
  expect(await holder.stillValid()).toBeGreaterThan(0)

  const successor = startWorker()
  await expect.poll(holder.stillValid, { timeout: 90_000, interval: 500 }).toBe(0)
  await cascadesFinished(tenant)
  expect(await stop(successor)).toMatchObject({ code: 0, stderr: '' })
})

test('a cascade and a webhook’s retry both finish after Redis is emptied under running workers', async () => {
  const { grantline, tenant, emptyRedis } = await install()
  const holder = await holderOfTokens(tenant, 30_000)
  const receiver = await startReceiver(answering(500))
  await tenant.create('/webhooks', { url: receiver.url, eventTypes: ['application.revoked'] })
  await runWorkers(grantline)
  await holder.revoke()
  await untilMidway(tenant)
  await emptyRedis()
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
    await holderOfTokens(tenant, 40_000),
    await holderOfTokens(await createTenant(grantline), 10),
  ]
  // More revocations than a worker has places, all ahead in the queue.
  for (let count = 0; count < 12; count++) await huge.revoke()
  await small.revoke()
  await runWorkers(grantline)
  await expect.poll(small.stillValid, { interval: 5 }).toBe(0)
  expect(await storedRows(tenant, 'revocations', { dueAt: { $exists: true } })).toHaveLength(12)
})
