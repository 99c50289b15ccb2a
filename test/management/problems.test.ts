import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { beforeAll, expect, test } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { bearer, send } from '../support/http.ts'
import { createTenant } from '../support/tenant.ts'
import { sendRaw } from './raw-request.ts'
import { invalid, verdict } from './refusals.ts'

const grantline = useGrantline()
let tenant
beforeAll(async () => {
  tenant = await createTenant(grantline)
})

const MIB = 1024 * 1024
const SCOPE = '{"name":"a"}'

async function call({ method = 'POST', path = '/scopes', headers, body }) {
  const all = { ...bearer(await tenant.token()), 'content-type': 'application/json', ...headers }
  return sendRaw(grantline, { method, path: `/v1/tenants/${tenant.slug}${path}`, headers: all, body })
}

test.for([
  ['no token', '401 access_token_missing', { headers: { authorization: '' } }],
  ['an unknown address', '404 route_not_found', { path: '/nothing', headers: { accept: 'text/html' } }],
  ['an unknown id', '404 not_found', { method: 'GET', path: '/users/nobody' }],
  ['a wrong method', '405 method_not_allowed', { method: 'PUT', body: SCOPE }],
  ['a badly encoded address', '400 request_malformed', { method: 'GET', path: '/users/%E0%A4%A' }],
  ['an endless id', '400 request_malformed', { method: 'GET', path: `/users/${'a'.repeat(2000)}` }],
  ['broken JSON', '400 request_malformed', { body: '{"name":' }],
  ['bytes that are not UTF-8', '400 request_malformed', { body: Buffer.from('{"name":"\xff"}', 'latin1') }],
  ['no body', invalid('name'), {}],
  ['an array as the body', invalid(), { body: '[]' }],
  ['null as the body', invalid(), { body: 'null' }],
  [
    'a deeply nested body',
    invalid('name'),
    { body: `{"name":${'['.repeat(200_000)}${']'.repeat(200_000)}}` },
  ],
  ['an operator', invalid('name'), { body: '{"name":{"$ne":null}}' }],
  ['__proto__', invalid('__proto__'), { body: '{"name":"a","__proto__":{"resources":[]}}' }],
  ['a body where none is taken', invalid('reason'), { path: '/users/nobody/revoke', body: '{"reason":"x"}' }],
  [
    'a query where none is taken',
    invalid('dryRun'),
    { method: 'DELETE', path: '/scopes/nothing?dryRun=true' },
  ],
  ['a body of exactly 1 MiB', invalid('name'), { body: '{}'.padEnd(MIB) }],
  ['a body over 1 MiB', '413 request_too_large', { headers: { 'content-length': MIB + 1 } }],
  [
    'a form',
    '415 json_expected',
    { headers: { 'content-type': 'application/x-www-form-urlencoded' }, body: 'name=a' },
  ],
  ['an unreadable content type', '415 json_expected', { headers: { 'content-type': ';;' }, body: SCOPE }],
  ['headers over 64 KiB', '431 headers_too_large', { headers: { padding: 'x'.repeat(65 * 1024) } }],
])('%s is an RFC 9457 problem: %s', async ([, expected, request]) => {
  const response = await call(request)
  const { status, headers, body } = response
  expect(verdict(response)).toBe(expected)
  expect(headers).toMatchObject({
    'content-type': expect.stringMatching(/^application\/problem\+json/),
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  })
  expect(body).toMatchObject({
    type: `${grantline.url}/errors/${body.code}`,
    title: expect.stringMatching(/\w/),
    detail: expect.stringMatching(/\w/),
    status,
    requestId: headers['x-request-id'],
  })
  expect((await send(body.type)).status).toBe(200)
})

test('405 lists the methods that work, and 401 the scheme', async () => {
  expect((await call({ method: 'PUT', path: '/scopes/a' })).headers.allow).toBe('GET, PATCH, DELETE')
  expect((await call({ headers: { authorization: '' } })).headers['www-authenticate']).toMatch(/^Bearer /)
})

test('each bad field is named with what is wrong, up to 20 of them', async () => {
  const body = { displayName: 7, permissions: { grantTypes: ['client_credentials', 'password'] } }
  expect((await tenant.api('POST', '/applications', body)).body.errors).toEqual([
    { path: 'clientType', message: 'is required' },
    { path: 'displayName', message: 'must be of type string' },
    {
      path: 'permissions.grantTypes[1]',
      message: expect.stringContaining('must be one of authorization_code'),
    },
  ])
  expect(
    (await tenant.api('POST', '/scopes', { name: 'a', resources: Array(90).fill(0) })).body.errors,
  ).toHaveLength(20)
  const permissions = {
    grantTypes: [],
    scopes: Array.from({ length: 90 }, (_, index) => `grantline:${index}`),
  }
  const broken = { displayName: 'Orders', clientType: 'public', permissions }
  expect((await tenant.api('POST', '/applications', broken)).body.errors).toHaveLength(20)
})

test('broken JSON is not quoted back', async () => {
  const { body } = await call({ path: '/users', body: '{"password": hunter2hunter2}' })
  expect(body.detail).toMatch(/^The body is not valid JSON( at position \d+)?\.$/)
})

test('a charset, capitals and a byte-order mark are taken', async () => {
  const headers = { 'content-type': 'Application/JSON; charset=UTF-8' }
  expect(verdict(await call({ headers, body: '\ufeff{"name":"marked"}' }))).toBe('201')
})

test('links never come from the Host header', async () => {
  const headers = { host: 'other.example', 'x-forwarded-host': 'other.example' }
  expect((await call({ method: 'GET', path: '', headers })).body.issuer).toBe(tenant.issuer)
  expect((await call({ headers })).body.type).toBe(`${grantline.url}/errors/validation_failed`)
})

test('what is not HTTP gets a problem too', async () => {
  const { hostname, port } = new URL(grantline.url)
  const socket = connect(Number(port), hostname)
  socket.write('GET /v1/tenants HTTP/1.1\r\nBad Header\r\n\r\n')
  expect(await text(socket)).toMatch(/^HTTP\/1.1 400 .*"code":"request_malformed"/s)
})
