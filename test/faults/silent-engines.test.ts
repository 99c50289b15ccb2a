import { connectRedis } from '@grantline/platform/gateways/redis'
import { startWorkers } from '@grantline/workers'
import { afterAll, inject, test, vi } from 'vitest'
import { Collection } from '../storage/driver.ts'
import { useGrantline } from '../support/grantline.ts'
import { causeOf, send } from '../support/http.ts'
import { createTenant } from '../support/tenant.ts'
import { storedRows } from '../support/workers.ts'
import { startSilentProxy } from './silent-proxy.ts'
import { until } from './until.ts'

// Calls that are never answered, while the engine's heartbeats go on. The limits are those that ship, so the tests
// wait side by side, each on an instance of its own.

const proxies = []
afterAll(() => proxies.forEach((proxy) => void proxy.close()))
const grantline = useGrantline()

async function instanceBehindProxy(setting, query = '') {
  const proxy = await startSilentProxy(grantline.env[setting])
  proxies.push(proxy)
  return { proxy, instance: await grantline.addInstance({ [setting]: proxy.url + query }) }
}

const readiness = async ({ url }) => (await send(`${url}/readyz`)).status

test.concurrent('a write that is never answered gets 503 and fails the probe, and may land later', async ({
  expect,
}) => {
  const { proxy, instance } = await instanceBehindProxy('MONGODB_URI')
  const tenant = await createTenant(grantline)
  const client = await tenant.webApp()
  const { refresh_token } = await client.signIn(await tenant.user())
  const refreshTokens = () => storedRows(tenant, 'tokens', { type: 'refresh_token' })

  proxy.silenceAt(/insert\0.{4}tokens/s)
  const refused = await client.on(instance).refresh(refresh_token)
  expect([refused.status, causeOf(refused)]).toEqual([503, 'service_unavailable'])
  expect(await readiness(instance)).toBe(503)
  expect(await readiness(grantline)).toBe(200)

  proxy.silenceAt()
  expect(await refreshTokens()).toHaveLength(1)
  proxy.deliverLate()
  await until(async () => expect(await refreshTokens()).toHaveLength(2))
  const repeated = await client.on(instance).refresh(refresh_token)
  expect(repeated.status).toBe(200)
  expect(await refreshTokens(), 'the family did not fork').toHaveLength(2)
  expect(await readiness(instance)).toBe(200)
})

test.concurrent('a command that cannot leave gives its pooled connection back', async ({ expect }) => {
  const { proxy, instance } = await instanceBehindProxy('MONGODB_URI', '?maxPoolSize=1')
  const { marks } = instance.platform.store.of('ten_large')
  const mark = (id, holder) => marks.claim(id, holder, new Date(), 60)

  proxy.silenceAt(/insert\0.{4}marks/s)
  await expect(mark('large', 'x'.repeat(15_000_000))).rejects.toThrow('did not answer within 8 seconds')
  proxy.silenceAt()
  expect(await mark('small', 'me')).toBe('me')
})

test.concurrent('a read whose connection has gone silent is repeated on another', async ({ expect }) => {
  const { proxy, instance } = await instanceBehindProxy('MONGODB_URI')
  let reads = 0
  proxy.silenceAt({ test: (command) => /find\0.{4}links/s.test(command) && ++reads === 1 })
  expect(await instance.platform.store.of('ten_none').links.get('a')).toBeUndefined()
  expect(reads).toBe(2)
})

test.concurrent('an operation that the driver never settles holds neither its batcher nor its caller', async ({
  expect,
}) => {
  const { store } = (await grantline.addInstance()).platform
  const { marks, roles } = store.of('ten_stuck')
  for (const method of ['insertMany', 'countDocuments']) {
    const original = Collection.prototype[method]
    let isFirst = true
    vi.spyOn(Collection.prototype, method).mockImplementation(function (first, ...rest) {
      if (!isFirst || [first].flat()[0].tenantId !== 'ten_stuck') return original.call(this, first, ...rest)
      isFirst = false
      return new Promise(() => {})
    })
  }
  const both = () => Promise.allSettled([marks.set('a', new Date(), 60), roles.count()])

  expect((await both()).map(({ reason }) => reason?.name)).toEqual(['DeadlineError', 'DeadlineError'])
  await expect(store.ping()).rejects.toThrow('running out of time')
  expect((await both()).map(({ value }) => value)).toEqual([true, 0])
  await store.ping()
})

test.concurrent('a server replaces its silent connections to Redis, also the one that only listens', async ({
  expect,
}) => {
  const { proxy, instance } = await instanceBehindProxy('REDIS_URL')
  const redis = await connectRedis(proxy.url, { warn() {} })
  proxies.push({ close: () => redis.disconnect() })
  const hearing = (id) =>
    until(() => {
      grantline.platform.revocationSignal.send(id)
      expect(heard).toContain(id)
    })
  const heard = []
  instance.platform.revocationSignal.listen((id) => heard.push(id))
  await Promise.all([hearing('ten_before'), until(() => redis.ping())])

  proxy.silenceAll()
  await expect(redis.ping()).rejects.toThrow()
  await Promise.all([hearing('ten_after'), until(() => redis.ping())])
})

test.concurrent('a worker replaces its silent connections to Redis', async ({ expect, onTestFinished }) => {
  const proxy = await startSilentProxy(inject('redisUrl'))
  proxies.push(proxy)
  const workers = await startWorkers((await grantline.addInstance({ REDIS_URL: proxy.url })).platform)
  onTestFinished(() => workers.close())
  const tenant = await createTenant(grantline)
  const { clientId } = await tenant.machineApp()
  async function cascade() {
    await tenant.create(`/applications/${clientId}/revoke`)
    await until(async () =>
      expect(await storedRows(tenant, 'revocations', { dueAt: { $exists: true } })).toEqual([]),
    )
  }

  await cascade()
  proxy.silenceAll()
  await cascade()
})
