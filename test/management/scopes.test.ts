import { decodeJwt } from 'jose'
import { beforeAll, expect, test } from 'vitest'
import { tenantIdOf } from '../storage/dump.ts'
import { useGrantline } from '../support/grantline.ts'
import { createTenant } from '../support/tenant.ts'
import { invalid, refused } from './refusals.ts'

const grantline = useGrantline()
let tenant
beforeAll(async () => {
  tenant = await createTenant(grantline)
})

test.for(['invoices:read', 'https://api.example.com/auth/invoices?a=%20#b', '$where', '__proto__'])(
  'the scope %s is made, read, changed and deleted',
  async (name) => {
    const path = `/scopes/${encodeURIComponent(name)}`
    const fields = { name, displayName: 'Invoices', description: 'Two\nlines', resources: ['urn:invoices'] }
    const { status, body } = await tenant.api('POST', '/scopes', fields)
    expect([status, body]).toEqual([
      201,
      { ...fields, createdAt: body.updatedAt, updatedAt: expect.any(String) },
    ])
    expect(await tenant.get(path)).toEqual(body)
    expect(await refused(tenant, 'POST', '/scopes', { name })).toBe('409 already_exists')

    const changed = await tenant.patch(path, { description: null, resources: null })
    expect(changed).toEqual({ ...body, description: undefined, resources: [], updatedAt: expect.any(String) })
    expect((await tenant.api('DELETE', path)).status).toBe(204)
    expect(await refused(tenant, 'GET', path)).toBe('404 not_found')
  },
)

test.for([
  'openid',
  'offline_access',
  'email',
  'grantline:own',
  'GRANTLINE:x',
  'two words',
  'a"b',
  'é',
  '',
  '..',
])('the name %j is refused', async (name) =>
  expect(await refused(tenant, 'POST', '/scopes', { name })).toBe(invalid('name')),
)

test('a resource is an absolute URI with no fragment, and never the management API', async () => {
  for (const resource of ['orders', 'https://a.example/#x', `${grantline.url}/v1`]) {
    const resources = [resource]
    expect(await refused(tenant, 'POST', '/scopes', { name: 'new', resources })).toBe(invalid('resources[0]'))
    expect(await refused(tenant, 'PATCH', '/scopes/orders:read', { resources })).toBe(invalid('resources[0]'))
  }
})

test('a scope cannot be renamed', async () => {
  expect(await refused(tenant, 'PATCH', '/scopes/orders:read', { name: 'other' })).toBe(invalid('name'))
})

test('its resources are the audience of the next token, and once deleted it is granted no more', async () => {
  await tenant.create('/scopes', { name: 'stock', resources: ['urn:old'] })
  const client = await tenant.machineApp({ permissions: { scopes: ['stock'] } })
  expect(decodeJwt(await client.machineToken()).aud).toBe('urn:old')
  await tenant.patch('/scopes/stock', { resources: ['urn:one', 'urn:two'] })
  expect(decodeJwt(await client.machineToken()).aud).toEqual(['urn:one', 'urn:two'])
  await tenant.api('DELETE', '/scopes/stock')
  expect((await client.clientCredentials({ scope: 'stock' })).body.error).toBe('invalid_scope')
})

test('a tenant has at most 1000 scopes, however many are asked for at once', async () => {
  const full = await createTenant(grantline)
  const { scopes } = grantline.platform.store.of(await tenantIdOf(grantline, full))
  const row = { resources: [], revision: 1, createdAt: new Date(), updatedAt: new Date() }
  await Promise.all(
    Array.from({ length: 997 }, (_, index) =>
      scopes.append({ ...row, id: `scp_${index}`, name: `s${index}` }),
    ),
  )
  const responses = await Promise.all(
    ['a', 'b', 'c', 'd'].map((name) => full.api('POST', '/scopes', { name })),
  )
  expect(responses.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409])
  expect(await refused(full, 'POST', '/scopes', { name: 'more' })).toBe('409 limit_reached')
})

const LONG_RESOURCES = Array.from({ length: 100 }, (_, index) => `urn:${index}:`.padEnd(2000, 'x'))

async function tenantWithLargeScopes(count) {
  const full = await createTenant(grantline)
  const { scopes } = grantline.platform.store.of(await tenantIdOf(grantline, full))
  const row = { resources: LONG_RESOURCES, revision: 1, createdAt: new Date(), updatedAt: new Date() }
  for (let index = 0; index < count; index++)
    await scopes.insert({ ...row, id: `scp_${index}`, name: `s${index}` })
  return full
}

test('a tenant’s scopes take at most 4 MiB, however many are added or enlarged at once', async () => {
  const full = await tenantWithLargeScopes(19)
  const responses = await Promise.all([
    ...['a', 'b'].map((name) => full.api('POST', '/scopes', { name, resources: LONG_RESOURCES })),
    full.api('PATCH', '/scopes/orders:read', { resources: LONG_RESOURCES }),
  ])
  expect(responses.flatMap(({ body }) => body.code ?? [])).toEqual(['limit_reached', 'limit_reached'])
  await full.create('/scopes', { name: 'small' })
})

test('scopes that are stored beyond that are still read, granted, shrunk and deleted', async () => {
  const full = await tenantWithLargeScopes(23)
  expect(await refused(full, 'POST', '/scopes', { name: 'small' })).toBe('409 limit_reached')
  expect(await refused(full, 'PATCH', '/scopes/s0', { displayName: 'More' })).toBe('409 limit_reached')
  const client = await full.machineApp({ permissions: { scopes: ['s0'] } })
  expect(decodeJwt(await client.machineToken()).aud).toEqual((await full.get('/scopes/s0')).resources)
  await full.patch('/scopes/s0', { resources: ['urn:short'] })
  for (const name of ['s1', 's2']) expect((await full.api('DELETE', `/scopes/${name}`)).status).toBe(204)
  await full.create('/scopes', { name: 'small' })
})
