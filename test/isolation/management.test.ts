import { afterAll, describe, expect, test } from 'vitest'
import { withoutChange } from '../storage/dump.ts'
import { bearer, send } from '../support/http.ts'
import { personToken } from '../support/tenant.ts'
import { startFullGrantline } from './full-grantline.ts'
import { furnishedTenant } from './furnished-tenant.ts'
import {
  deletesTenant,
  operationOf,
  requireAccepted,
  sampleRequest,
  sendSample,
  takesCursor,
  tenantRoutes,
} from './sample-requests.ts'
import { BODIES, FILTERS, TENANTLESS } from './samples.ts'
import { seedCustomer } from './stand-in-billing.ts'

const grantline = await startFullGrantline()
afterAll(() => grantline.stop())

/** The management clients have the same ids in every tenant. */
async function tenantWithTokens() {
  const tenant = await furnishedTenant(grantline)
  const tokenAs = async (accessTokenFormat) => {
    const permissions = { scopes: ['grantline:own'] }
    const client = await tenant.machineApp({ clientId: accessTokenFormat, accessTokenFormat, permissions })
    return client.machineToken({ scope: 'grantline:own' })
  }
  const [jwt, reference, person] = await Promise.all([
    tokenAs('jwt'),
    tokenAs('reference'),
    personToken(grantline, tenant.owner),
  ])
  return Object.assign(tenant, { tokens: { jwt, reference, person } })
}

/** A number, a switch, a choice or a time cannot name another tenant's row. */
const isFreeText = ({ type, format, enum: choices }) =>
  type === 'string' && !choices && format !== 'date-time'

// One after the other, since rows that share a name are told apart by when they were made.
const [a, b] = [await tenantWithTokens(), await tenantWithTokens()]
const routes = tenantRoutes(grantline)
const document = (await send(`${grantline.url}/openapi.json`)).body
const ID = /\b[a-z]{3}_[\w-]{32,}/g

test('every route names a tenant in its address, or is known to need none', () => {
  const others = grantline.server.routeTable.filter(({ url }) => !/(^\/v1\/tenants|\/t)\/:slug/.test(url))
  expect(
    [...new Set(others.map(({ url }) => url))].sort(),
    'test the new route’s isolation, then add it to TENANTLESS in test/isolation/samples.ts',
  ).toEqual(TENANTLESS.toSorted())
})

test.for(routes)('%s does not exist for another tenant’s tokens', async (route) => {
  const theirs = await sampleRequest(b, route)
  await withoutChange(grantline, async () => {
    for (const [kind, token] of Object.entries(a.tokens)) {
      const { status, body } = await sendSample(b, theirs, token)
      expect(status, kind).toBe(404)
      if (route.method !== 'HEAD') expect(body.code, kind).toBe('tenant_not_found')
    }
  })
  for (const kind of Object.keys(a.tokens)) {
    const home = deletesTenant(route) ? await tenantWithTokens() : a
    await requireAccepted(sendSample(home, await sampleRequest(home, route), home.tokens[kind]))
  }
})

test.for(routes.filter(({ path }) => path.includes(':')))(
  '%s does not find another tenant’s ids',
  async (route) => {
    const [ours, theirs] = [await sampleRequest(a, route), await sampleRequest(b, route)]
    const oneAtATime = ours.segments.flatMap((segment, index) =>
      segment === theirs.segments[index] ? [] : [theirs.segments.with(index, segment)],
    )
    await withoutChange(grantline, async () => {
      for (const segments of [ours.segments, ...oneAtATime])
        expect((await sendSample(b, { ...theirs, segments }, b.tokens.jwt)).status).toBe(404)
    })
    await requireAccepted(sendSample(a, ours, a.tokens.jwt))
    await requireAccepted(sendSample(b, theirs, b.tokens.jwt))
  },
)

test('no body can refer to another tenant’s ids', async () => {
  const tried = []
  for (const route of routes.filter(({ method, path }) => BODIES[`${method} ${path}`])) {
    const [ours, theirs] = [await sampleRequest(a, route), await sampleRequest(b, route)]
    for (const [field, value] of Object.entries(ours.body).filter(([, v]) => JSON.stringify(v).match(ID))) {
      const mixed = { ...theirs, body: { ...theirs.body, [field]: value } }
      const { status, body } = await withoutChange(grantline, () => sendSample(b, mixed, b.tokens.jwt))
      expect([status, body.errors?.[0].path], String(route)).toEqual([400, field])
      tried.push(field)
    }
    await requireAccepted(sendSample(b, theirs, b.tokens.jwt))
  }
  expect(tried).toEqual(expect.arrayContaining(['subject', 'clientId']))
})

describe.for(routes.filter((route) => takesCursor(operationOf(document, route))))('%s', (route) => {
  const list = async (tenant, request, query) =>
    (await requireAccepted(sendSample(tenant, request, tenant.tokens.jwt, `?${new URLSearchParams(query)}`)))
      .body

  test('lists only its own tenant’s rows, also after another tenant’s cursor', async () => {
    const [theirs, ours] = [await sampleRequest(b, route), await sampleRequest(a, route)]
    const nameOf = (item) =>
      `${item.id ?? item.kid ?? item.clientId ?? item.name ?? item.cause} ${item.createdAt}`
    const ourRows = (await list(a, ours, { limit: 200 })).data.map(nameOf)
    const { nextCursor } = await list(a, ours, { limit: 1 })
    for (const query of [{}, ...(nextCursor ? [{ cursor: nextCursor }] : [])]) {
      const theirRows = (await list(b, theirs, { limit: 200, ...query })).data.map(nameOf)
      expect(theirRows.filter((row) => ourRows.includes(row))).toEqual([])
    }
    expect(ourRows, 'give the list a row in test/isolation/furnished-tenant.ts').not.toEqual([])
  })

  const filters = operationOf(document, route).parameters.filter(
    ({ name, in: place, schema }) => place === 'query' && isFreeText(schema) && name !== 'cursor',
  )
  test.for(filters.map(({ name }) => name))('matches nothing by another tenant’s %s', async (name) => {
    if (!FILTERS[name])
      throw new Error(`No sample for '${name}': add it to FILTERS in test/isolation/samples.ts`)
    const query = { [name]: await FILTERS[name](a) }
    expect((await list(b, await sampleRequest(b, route), query)).data).toEqual([])
    expect((await list(a, await sampleRequest(a, route), query)).data).not.toEqual([])
  })
})

test.for(['jwt', 'reference', 'person'])(
  'GET /v1/tenants shows a %s token its own tenant alone',
  async (kind) => {
    const { body } = await send(`${grantline.url}/v1/tenants`, { headers: bearer(a.tokens[kind]) })
    expect(body.data.map(({ slug }) => slug)).toEqual([a.slug])
  },
)

test('a person cannot leave another’s tenant, and a client none at all', async () => {
  const leave = async (slug, token) =>
    (await send(`${grantline.url}/v1/memberships/${slug}`, { method: 'DELETE', headers: bearer(token) })).body
      .code
  await withoutChange(grantline, async () => {
    for (const slug of [b.slug, 'grantline'])
      expect(await leave(slug, a.tokens.person)).toBe('tenant_not_found')
    for (const slug of [a.slug, b.slug]) expect(await leave(slug, a.tokens.jwt)).toBe('person_required')
  })
  expect(await leave(a.slug, a.tokens.person)).toBe('last_owner')
})

test('a user cannot be given another tenant’s role, nor a role another tenant’s scope', async () => {
  const { name } = await a.create('/scopes', { name: 'only:ours' })
  for (const [path, body] of [
    ['/users', { email: 'holder@example.com', roles: [a.ownRole.name] }],
    ['/roles', { name: 'holder', scopes: [name] }],
  ]) {
    expect((await b.api('POST', path, body)).status).toBe(400)
    await a.create(path, body)
  }
})

test('usage, statistics and a subscription count for their own tenant alone', async () => {
  const read = (tenant) =>
    Promise.all(
      ['/usage', '/stats', '/billing'].map(async (path) => {
        const { body } = await requireAccepted(
          send(tenant.base + path, { headers: bearer(tenant.tokens.jwt) }),
        )
        return { ...body, asOf: undefined }
      }),
    )
  await seedCustomer(a)
  const [ours, theirs] = [await read(a), await read(b)]
  await Promise.all([a.machine.machineToken(), a.machineApp(), seedCustomer(a, 'scale')])
  expect(await read(b)).toEqual(theirs)
  for (const [index, now] of (await read(a)).entries()) expect(now).not.toEqual(ours[index])
})

test('a token that is altered to name another tenant is refused', async () => {
  const [header, payload, signature] = a.tokens.jwt.split('.')
  const claims = Buffer.from(payload, 'base64url').toString().replaceAll(a.slug, b.slug)
  const altered = [
    [header, Buffer.from(claims).toString('base64url'), signature].join('.'),
    a.tokens.reference.replace(a.slug, b.slug),
  ]
  for (const token of altered)
    expect((await send(b.base, { headers: bearer(token) })).body.code).toBe('access_token_invalid')
})

test('another tenant, the built-in tenant and a missing one look the same', async () => {
  for (const token of Object.values(a.tokens)) {
    const answers = new Set()
    for (const slug of [b.slug, 'grantline', 'nobody']) {
      const { body } = await send(`${grantline.url}/v1/tenants/${slug}`, { headers: bearer(token) })
      answers.add(`${body.status} ${body.code} ${body.detail.replace(slug, 'x')}`)
    }
    expect([...answers]).toEqual([expect.stringMatching(/^404 tenant_not_found/)])
  }
})

test('a refusal is told to the token’s own tenant, and not to the one that it tried', async () => {
  const response = await send(b.base, { headers: bearer(a.tokens.jwt) })
  expect(await a.refusalOf(response)).toMatchObject({ clientId: 'jwt', data: { code: 'tenant_not_found' } })
  expect(await b.refusalOf(response)).toBeUndefined()
})

test('changing and deleting what has the same name leaves the other tenant’s alone', async () => {
  const [one, other] = await Promise.all([furnishedTenant(grantline), furnishedTenant(grantline)])
  const { access_token } = await other.web.signIn(other.twin, { scope: 'openid orders:read' })
  for (const path of [
    '/providers/hub',
    '/applications/web',
    '/scopes/orders:read',
    `/users/${one.twin.id}`,
    '',
  ])
    expect((await one.api('DELETE', path)).status).toBe(204)
  expect((await other.get('/providers/hub')).status).toBe('active')
  expect(await other.web.isActive(access_token)).toBe(true)
  expect((await other.machine.clientCredentials()).body.scope).toBe('orders:read')
})
