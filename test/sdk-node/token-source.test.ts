import { createTokenSource } from '@grantline/node'
import { decodeJwt } from 'jose'
import { afterEach, beforeAll, expect, test, vi } from 'vitest'
import { createTenant, ORDERS_API } from '../support/tenant.ts'
import { answering } from '../support/workers.ts'
import { hangUp, useProxiedGrantline } from './proxy.ts'
import { credentialsOf } from './verifiers.ts'

const { grantline, proxy } = useProxiedGrantline()
const TOKEN = /connect\/token$/
let tenant, machine

beforeAll(async () => {
  tenant = await createTenant(grantline)
  await tenant.create('/scopes', { name: 'billing', resources: ['urn:billing'] })
  machine = await tenant.machineApp({
    permissions: { scopes: ['orders:read', 'orders:write', 'billing'] },
    lifetimes: { accessToken: 600 },
  })
})
afterEach(() => vi.restoreAllMocks())

const sourceWith = (options) =>
  createTokenSource({ ...credentialsOf(machine), timeoutMs: 60_000, ...options })

function skipSeconds(seconds) {
  vi.spyOn(Date, 'now').mockImplementation(() => performance.timeOrigin + performance.now() + seconds * 1000)
}

test('concurrent and later calls share one request', async () => {
  const source = sourceWith({ scopes: ['orders:read', 'billing'], resource: ORDERS_API })
  const tokens = await Promise.all(Array.from({ length: 20 }, source.getAccessToken))
  expect(new Set([...tokens, await source.getAccessToken()]).size).toBe(1)
  expect(decodeJwt(tokens[0]).aud).toBe(ORDERS_API)
  expect(decodeJwt(tokens[0]).scope).not.toContain('orders:write')
  expect(proxy.seen(TOKEN)).toHaveLength(1)
})

test('a token is renewed before it expires', async () => {
  const source = sourceWith()
  const first = await source.getAccessToken()
  skipSeconds(545)
  expect(await source.getAccessToken()).not.toBe(first)
})

test('in an outage the old token serves until it expires, and the failure is not kept', async () => {
  const source = sourceWith({ retries: 0 })
  const first = await source.getAccessToken()
  proxy.goDown()
  skipSeconds(545)
  expect(await source.getAccessToken()).toBe(first)
  skipSeconds(600)
  await expect(source.getAccessToken()).rejects.toMatchObject({ code: 'issuer_unavailable' })
  proxy.recover()
  expect(await source.getAccessToken()).not.toBe(first)
})

test('invalidating forgets only the token that is named', async () => {
  const source = sourceWith()
  const first = await source.getAccessToken()
  source.invalidate(first)
  const second = await source.getAccessToken()
  source.invalidate(first)
  expect([second === first, await source.getAccessToken()]).toEqual([false, second])
})

test('a passing failure is retried', async () => {
  proxy.intercept(/openid-configuration$/, hangUp, 1)
  proxy.intercept(TOKEN, answering(503), 1)
  expect(decodeJwt(await sourceWith().getAccessToken()).sub).toBe(machine.clientId)
})

test.each([
  [{ clientSecret: 'not-the-secret' }, /clientSecret/],
  [{ scopes: ['unheard-of'] }, /permissions.scopes/],
])('%o is refused once, with the fix and the request’s id', async (options, fix) => {
  const error = await sourceWith(options)
    .getAccessToken()
    .catch((error) => error)
  expect(error).toMatchObject({ code: 'client_refused', message: expect.stringMatching(fix) })
  expect((await tenant.get(`/events?requestId=${error.requestId}`)).data).toHaveLength(1)
  expect(proxy.seen(TOKEN)).toHaveLength(1)
})

test('a redirect is not followed with the credentials', async () => {
  proxy.intercept(TOKEN, answering(307, '', { location: '/elsewhere' }))
  await expect(sourceWith().getAccessToken()).rejects.toThrow('answered 307')
  expect(proxy.seen(/elsewhere/)).toEqual([])
})
