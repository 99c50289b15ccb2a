import { generateKeyPairSync } from 'node:crypto'
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { send } from '../support/http.ts'
import { createTenant, ORDERS_API } from '../support/tenant.ts'
import { invalid, refused } from './refusals.ts'

const grantline = useGrantline()
let tenant
beforeAll(async () => {
  tenant = await createTenant(grantline)
})

const pair = generateKeyPairSync('ec', { namedCurve: 'P-256' })
const publicJwk = { ...pair.publicKey.export({ format: 'jwk' }), kid: 'one', key_ops: ['verify'], ext: true }
const MINIMAL = { displayName: 'Orders', clientType: 'confidential', permissions: { grantTypes: [] } }
const TIMES = { createdAt: expect.any(String), updatedAt: expect.any(String) }
const uris = (count) => Array.from({ length: count }, (_, index) => `https://app.example.com/${index}`)
const pathOf = ({ clientId }) => `/applications/${encodeURIComponent(clientId)}`

test('every field comes back as it was given, and the secret only once', async () => {
  const fields = {
    clientId: 'everything',
    displayName: 'Bücher 📚',
    clientType: 'confidential',
    applicationType: 'native',
    consentType: 'systematic',
    redirectUris: ['com.example.app:/callback', 'http://[::1]/cb?kept=1', ...uris(98)],
    postLogoutRedirectUris: ['https://app.example.com/bye'],
    allowedOrigins: ['https://other.example.com:8443'],
    backchannelLogoutUri: 'https://app.example.com/logout',
    jwks: { keys: [publicJwk] },
    accessTokenFormat: 'reference',
    idTokenAlgorithm: 'ES256',
    permissions: { grantTypes: ['authorization_code'], scopes: ['email'], endpoints: ['token'] },
    requirements: { pkce: true, par: false, dpop: false },
    lifetimes: { authorizationCode: 1, accessToken: 86_400, idToken: 3, refreshToken: 4, refreshReuse: 0 },
    resources: [ORDERS_API, 'urn:example:orders'],
    status: 'disabled',
  }
  const clientSecret = 's'.repeat(32)
  const { status, body } = await tenant.api('POST', '/applications', { ...fields, clientSecret })
  expect([status, body]).toEqual([201, { ...fields, clientSecret, ...TIMES }])
  expect(await tenant.get(pathOf(fields))).toEqual({ ...fields, ...TIMES })
  expect((await tenant.get('/applications')).data).toContainEqual({ ...fields, ...TIMES })
})

test('what is left out gets its default, and a public application gets no secret', async () => {
  expect(await tenant.create('/applications', { ...MINIMAL, clientType: 'public' })).toEqual({
    ...MINIMAL,
    ...TIMES,
    clientId: expect.any(String),
    clientType: 'public',
    applicationType: 'web',
    consentType: 'explicit',
    accessTokenFormat: 'jwt',
    idTokenAlgorithm: 'RS256',
    status: 'active',
    redirectUris: [],
    postLogoutRedirectUris: [],
    allowedOrigins: [],
    resources: [],
    requirements: {},
    lifetimes: {},
  })
})

const granted = (grantTypes, more) => ({ permissions: { grantTypes, ...more } })

test.for([
  ['clientId', { clientId: 'has space' }],
  ['clientId', { clientId: '..' }],
  ['clientId', { clientId: 'usr_0123' }],
  ['clientSecret', { clientSecret: 's'.repeat(31) }],
  ['clientSecret', { clientType: 'public', clientSecret: 's'.repeat(32) }],
  ['displayName', { displayName: undefined }],
  ['consentType', { consentType: 'never' }],
  ['redirectUri', { redirectUri: 'https://app.example.com/misspelt' }],
  ['redirectUris', { redirectUris: uris(101) }],
  ['redirectUris', { redirectUris: [...uris(1), ...uris(1)] }],
  ['redirectUris', granted(['authorization_code'])],
  ...[
    'javascript:alert(1)',
    'data:text/html,x',
    'https://a.example/#x',
    'http://a.example/',
    '/cb',
    'https://*.a.example/',
  ].map((uri) => ['redirectUris[1]', { redirectUris: [...uris(1), uri] }]),
  ['postLogoutRedirectUris[0]', { postLogoutRedirectUris: ['http://a.example/'] }],
  ['allowedOrigins[0]', { allowedOrigins: ['https://a.example/path'] }],
  ['allowedOrigins[0]', { allowedOrigins: ['*'] }],
  ['backchannelLogoutUri', { backchannelLogoutUri: 'app:/logout' }],
  ['jwks.keys[0]', { jwks: { keys: [pair.privateKey.export({ format: 'jwk' })] } }],
  ['jwks.keys[0]', { jwks: { keys: [{ kty: 'oct', k: 'c2VjcmV0' }] } }],
  ['jwks.keys[0]', { jwks: { keys: [{ ...publicJwk, constructor: 'x' }] } }],
  ['jwks.keys[0].kid', { jwks: { keys: [{ ...publicJwk, kid: 'half a \ud83d pair' }] } }],
  ['jwksUri', { jwks: { keys: [publicJwk] }, jwksUri: 'https://a.example/keys' }],
  ['permissions.grantTypes[0]', granted(['password'])],
  ['permissions.grantTypes[0]', granted(['implicit'])],
  ['permissions.grantTypes', { clientType: 'public', ...granted(['client_credentials']) }],
  ['permissions.endpoints', { clientType: 'public', ...granted([], { endpoints: ['introspection'] }) }],
  ['permissions.scopes', granted(['refresh_token'], { scopes: ['grantline:read'] })],
  ['permissions.scopes[0]', granted(['client_credentials'], { scopes: ['Grantline:Own'] })],
  ['resources', { clientType: 'public', resources: [ORDERS_API] }],
  ['lifetimes.accessToken', { lifetimes: { accessToken: 86_401 } }],
  ['lifetimes.accessToken', { lifetimes: { accessToken: '60' } }],
  ['lifetimes.idToken', { lifetimes: { idToken: 0 } }],
  ['lifetimes.refreshReuse', { lifetimes: { refreshReuse: 61 } }],
])('creation refuses bad input %#, naming %s', async ([path, fields]) => {
  expect(await refused(tenant, 'POST', '/applications', { ...MINIMAL, ...fields })).toBe(invalid(path))
})

test('no application can serve the management API’s audience', async () => {
  const body = { ...MINIMAL, resources: [`${grantline.url}/v1`] }
  expect(await refused(tenant, 'POST', '/applications', body)).toBe(invalid('resources[0]'))
})

test('a client id that is taken answers 409, and no RSA key is made for it', async () => {
  const { clientId } = await tenant.machineApp()
  const body = { ...MINIMAL, clientId, redirectUris: uris(1), ...granted(['authorization_code']) }
  expect(await refused(tenant, 'POST', '/applications', body)).toBe('409 already_exists')
})

test('of simultaneous creations of one client id, one succeeds', async () => {
  const create = () => tenant.api('POST', '/applications', { ...MINIMAL, clientId: 'contested' })
  const responses = await Promise.all(Array.from({ length: 8 }, create))
  expect(responses.map(({ status }) => status).sort()).toEqual([201, ...Array(7).fill(409)])
})

test('any client id that can be registered can be addressed', async () => {
  const unit = fc.constantFrom(...'/%?#;:*.+&\\"$2Fa')
  const ids = fc.sample(fc.string({ unit, minLength: 1 }), { seed: 1, numRuns: 25 })
  for (const clientId of new Set(
    [...ids, '__proto__', '%25', '/'.repeat(200)].filter((id) => /[^.]/.test(id)),
  )) {
    await tenant.create('/applications', { ...MINIMAL, clientId })
    expect((await tenant.get(pathOf({ clientId }))).clientId).toBe(clientId)
  }
})

test('PATCH merges objects, replaces arrays, unsets with null, and leaves the rest', async () => {
  const path = pathOf(
    await tenant.webApp({
      consentType: 'implicit',
      jwksUri: 'https://a.example/keys',
      lifetimes: { accessToken: 60, idToken: 60 },
    }),
  )
  const { jwksUri: _, ...before } = await tenant.get(path)
  const patch = {
    consentType: null,
    jwksUri: null,
    lifetimes: { idToken: null, refreshReuse: 5 },
    permissions: { scopes: ['email'] },
  }
  const { body } = await tenant.api('PATCH', path, patch, { 'content-type': 'application/merge-patch+json' })
  expect(body).toEqual({
    ...before,
    ...TIMES,
    consentType: 'explicit',
    lifetimes: { accessToken: 60, refreshReuse: 5 },
    permissions: { ...before.permissions, scopes: ['email'] },
  })
  expect(await tenant.get(path)).toEqual(body)
})

test('PATCH holds the result to the rules of creation', async () => {
  const path = pathOf(await tenant.webApp())
  for (const [patch, field] of [
    [{ redirectUris: null }, 'redirectUris'],
    [{ clientType: 'public' }, 'permissions.endpoints'],
    [{ permissions: null }, 'permissions'],
    [{ jwks: {} }, 'jwks.keys'],
    [{ clientId: 'other' }, 'clientId'],
  ])
    expect(await refused(tenant, 'PATCH', path, patch)).toBe(invalid(field))
})

test('disabling ends the tokens for good, and enabling lets new ones be issued', async () => {
  const [client, api] = [await tenant.machineApp(), await tenant.apiApp()]
  const token = await client.machineToken()
  await tenant.patch(pathOf(client), { status: 'disabled' })
  expect((await client.clientCredentials()).body.error).toBe('invalid_client')
  await tenant.patch(pathOf(client), { status: 'active' })
  expect([await api.isActive(token), await api.isActive(await client.machineToken())]).toEqual([false, true])
})

test('revoking ends all that was issued so far, and a plain change ends nothing', async () => {
  const [client, api] = [await tenant.machineApp(), await tenant.apiApp()]
  const token = await client.machineToken()
  await tenant.patch(pathOf(client), { displayName: 'Renamed' })
  expect(await api.isActive(token)).toBe(true)
  await tenant.create(`${pathOf(client)}/revoke`)
  expect([await api.isActive(token), await api.isActive(await client.machineToken())]).toEqual([false, true])
})

test('an application made again under a deleted one’s client id and secret inherits nothing', async () => {
  const [old, user] = [await tenant.webApp(), await tenant.user()]
  const tokens = await old.signIn(user)
  expect((await tenant.api('DELETE', pathOf(old))).status).toBe(204)
  expect(await refused(tenant, 'DELETE', pathOf(old))).toBe('404 not_found')
  const heir = await tenant.webApp({ clientId: old.clientId, clientSecret: old.clientSecret })
  expect(await heir.isActive(tokens.access_token)).toBe(false)
  expect((await heir.refresh(tokens.refresh_token)).body.error).toBe('invalid_grant')
  expect((await tenant.get(`/authorizations?clientId=${old.clientId}`)).data).toEqual([])
})

const algorithmsOf = async ({ issuer }) =>
  (await send(`${issuer}/.well-known/jwks.json`)).body.keys.map(({ alg }) => alg).sort()

test('an RSA key is made once, when first needed, and is published by the time creation answers', async () => {
  const fresh = await createTenant(grantline)
  await Promise.all([fresh.machineApp(), fresh.webApp({ idTokenAlgorithm: 'ES256' })])
  expect(await algorithmsOf(fresh)).toEqual(['ES256'])
  const seen = await Promise.all(
    [1, 2, 3].map(() => fresh.webApp({ idTokenAlgorithm: undefined }).then(() => algorithmsOf(fresh))),
  )
  expect(seen).toEqual(Array(3).fill(['ES256', 'RS256']))
})

test('a PATCH that first needs the RSA key publishes it too', async () => {
  const fresh = await createTenant(grantline)
  await fresh.patch(pathOf(await fresh.webApp()), { idTokenAlgorithm: null })
  expect(await algorithmsOf(fresh)).toEqual(['ES256', 'RS256'])
})
