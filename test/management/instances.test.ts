import { decodeJwt } from 'jose'
import { beforeAll, beforeEach, expect, test } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { send } from '../support/http.ts'
import { createTenant, ORDERS_API } from '../support/tenant.ts'
import { idsOf } from './pages.ts'

// Each change is made on the first instance, right after the second has used what it changes.
const grantline = useGrantline()
let second
let tenant
let client
let token

beforeAll(async () => {
  second = await grantline.addInstance()
})
beforeEach(async () => {
  tenant = await createTenant(grantline)
  client = (await tenant.machineApp({ clientId: 'machine', resources: [ORDERS_API] })).on(second)
  token = await client.machineToken()
  expect(await client.isActive(token)).toBe(true)
})

test('a tenant’s setting, an application’s setting and a scope’s resources hold at once', async () => {
  await tenant.patch('', { settings: { lifetimes: { accessToken: 600 } } })
  expect((await client.clientCredentials()).body.expires_in).toBe(600)
  await tenant.patch('/applications/machine', { lifetimes: { accessToken: 300 } })
  expect((await client.clientCredentials()).body.expires_in).toBe(300)
  await tenant.patch('/scopes/orders:read', { resources: ['urn:moved'] })
  expect(decodeJwt(await client.machineToken()).aud).toBe('urn:moved')
})

test('a new key is published at once', async () => {
  await tenant.webApp({ idTokenAlgorithm: 'RS256' })
  expect((await send(second.local(`${tenant.issuer}/.well-known/jwks.json`))).body.keys).toHaveLength(2)
})

test('a revocation holds at once', async () => {
  await tenant.create('/applications/machine/revoke')
  expect([await client.isActive(token), await client.isActive(await client.machineToken())]).toEqual([
    false,
    true,
  ])
})

test('a retired secret stops working at once', async () => {
  const [old] = await idsOf(tenant, '/applications/machine/secrets')
  await tenant.create('/applications/machine/secrets')
  await tenant.api('DELETE', `/applications/machine/secrets/${old}`)
  expect((await client.clientCredentials()).status).toBe(401)
})

test('an application that is made again replaces the deleted one at once', async () => {
  await tenant.api('DELETE', '/applications/machine')
  const heir = (await tenant.machineApp({ clientId: 'machine' })).on(second)
  expect([(await client.clientCredentials()).status, (await heir.clientCredentials()).status]).toEqual([
    401, 200,
  ])
})

test('a deleted scope and a deleted tenant are gone at once', async () => {
  await tenant.api('DELETE', '/scopes/orders:read')
  expect((await client.clientCredentials({ scope: 'orders:read' })).body.error).toBe('invalid_scope')
  await tenant.api('DELETE', '')
  expect((await client.introspect(token)).status).toBe(404)
})
