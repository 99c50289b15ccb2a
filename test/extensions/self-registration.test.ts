import { prune } from '@grantline/platform/services/upkeep/pruning'
import * as oidc from 'openid-client'
import { beforeAll, describe, expect, test } from 'vitest'
import { dump } from '../storage/dump.ts'
import { Client } from '../support/client.ts'
import { useGrantline } from '../support/grantline.ts'
import { bearer, causeOf, send, sendJson, succeeded } from '../support/http.ts'
import { createTenant, ORDERS_API } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'
import { answering, startReceiver } from '../support/workers.ts'
import {
  assertion,
  CALLBACK,
  DEVICE_GRANT,
  discover,
  EXCHANGE_GRANT,
  INSECURE,
  newKey,
  ON_LOOPBACK,
  outcome,
  signInWith,
  startWindow,
} from './scene.ts'

const grantline = useGrantline(ON_LOOPBACK)
const DAY = 86_400
const METADATA = {
  client_name: 'Agent',
  redirect_uris: [CALLBACK],
  grant_types: ['authorization_code', 'refresh_token'],
}
const GREEDY = {
  grant_types: ['authorization_code', 'client_credentials', DEVICE_GRANT, EXCHANGE_GRANT],
  scope: 'orders:write grantline:own',
  resources: [ORDERS_API],
  consentType: 'implicit',
  requirements: { pkce: false },
  permissions: { grantTypes: ['client_credentials'], endpoints: ['introspection'] },
}
let tenant, user, browser

const allow = (clientRegistration) => tenant.patch('', { settings: { clientRegistration } })
const post = (body, at = tenant) => sendJson('POST', `${at.issuer}/connect/register`, body)
const authorize = (client, overrides) => browser.open(client.authorizationRequest(overrides).url)
const described = async ({ issuer }) => (await send(`${issuer}/.well-known/oauth-authorization-server`)).body
const stored = ({ clientId }) => tenant.api('GET', `/applications/${encodeURIComponent(clientId)}`)
const change = ({ clientId }, patch) =>
  tenant.api('PATCH', `/applications/${encodeURIComponent(clientId)}`, patch)
const named = (clientId, fields, { issuer } = tenant) =>
  new Client(grantline, issuer, { clientId, redirectUris: [CALLBACK], ...fields })

async function register(fields) {
  const information = succeeded(await post({ ...METADATA, ...fields }))
  const { client_id, client_secret, redirect_uris, registration_client_uri, registration_access_token } =
    information
  const manage = (method, body, token = registration_access_token) =>
    sendJson(method, registration_client_uri, body, bearer(token))
  return named(client_id, { clientSecret: client_secret, redirectUris: redirect_uris, information, manage })
}

/** A client whose id is the address of a document on a server of the test's. */
async function publish(fields) {
  const server = await startReceiver()
  const serve = (changes) => {
    server.answer = answering(200, JSON.stringify({ client_id: server.url, ...METADATA, ...changes }))
  }
  serve(fields)
  return named(server.url, { server, serve })
}

beforeAll(async () => {
  tenant = await createTenant(grantline)
  user = await tenant.user()
  await allow({ dynamic: true, metadataDocuments: true, scopes: ['orders:read', 'not-made-yet'] })
  browser = new UserAgent(grantline)
  await browser.complete(`${tenant.issuer}/account`, user)
})

describe('dynamic registration', () => {
  test.each(['none', 'client_secret_post', 'private_key_jwt'])(
    'openid-client registers for %s, signs in and refreshes',
    async (method) => {
      const key = await newKey()
      const signs = method === 'private_key_jwt'
      const config = await oidc.dynamicClientRegistration(
        new URL(tenant.issuer),
        { ...METADATA, token_endpoint_auth_method: method, jwks: signs ? { keys: [key.jwk] } : undefined },
        signs ? oidc.PrivateKeyJwt(key.privateKey) : undefined,
        INSECURE,
      )
      expect(config.clientMetadata()).toMatchObject({ ...METADATA, token_endpoint_auth_method: method })
      expect('client_secret' in config.clientMetadata()).toBe(method === 'client_secret_post')
      const tokens = await signInWith(config, { browser, user, resource: ORDERS_API })
      expect((await oidc.refreshTokenGrant(config, tokens.refresh_token)).claims().sub).toBe(user.id)
    },
  )

  test('answers 201 to any origin, uncached, and stores no credential in clear', async () => {
    const { status, headers, body } = await post({
      ...METADATA,
      client_id: 'mine',
      logo_uri: null,
      software_id: 'x',
    })
    expect([status, headers.get('cache-control'), headers.get('access-control-allow-origin')]).toEqual([
      201,
      'no-store',
      '*',
    ])
    expect(body).toMatchObject({ client_id: expect.stringMatching(/^app_/), client_secret_expires_at: 0 })
    const kept = JSON.stringify([await dump(grantline), grantline.logs])
    for (const secret of [body.client_secret, body.registration_access_token])
      expect(kept).not.toContain(secret)
  })

  test.each([
    ...[
      undefined,
      [],
      CALLBACK,
      [null],
      ['http://app.example.com/'],
      ['javascript:alert(1)'],
      ['https-app://trusted.example.com/'],
      [`${CALLBACK}#x`],
    ].map((redirect_uris) => [{ redirect_uris }, 'invalid_redirect_uri']),
    ...[
      { grant_types: ['client_credentials'] },
      { response_types: ['token'] },
      { token_endpoint_auth_method: 'client_secret_jwt' },
      { token_endpoint_auth_method: 'private_key_jwt' },
      { token_endpoint_auth_method: 'private_key_jwt', jwks: { keys: [{ kty: 'oct', k: 'AAAA' }] } },
      { jwks_uri: 'not a URL' },
      { client_name: { $ne: 1 } },
      { client_name: 'a\0b' },
    ].map((fields) => [fields, 'invalid_client_metadata']),
  ])('refuses %j with %s', async (fields, error) => {
    const { status, body } = await post({ ...METADATA, ...fields })
    expect([status, body.error]).toEqual([400, error])
  })

  test('refuses more than 16 KiB to store', async () => {
    const redirect_uris = [...'123456789'].map((path) => `https://app.example.com/${path.repeat(1900)}`)
    expect((await post({ ...METADATA, redirect_uris })).body.error_description).toContain('16384 bytes')
  })

  test('refuses a body that is no JSON object', async () => {
    const headers = { 'content-type': 'application/json' }
    for (const init of [
      {},
      { body: 'a=b' },
      ...['{', 'null', '[]', '1', '{"__proto__":1}'].map((body) => ({ body, headers })),
    ]) {
      const { status, body } = await send(`${tenant.issuer}/connect/register`, { method: 'POST', ...init })
      expect([status, body.error], init.body).toEqual([
        400,
        expect.stringMatching(/^invalid_(client_metadata|redirect_uri)$/),
      ])
    }
  })

  test('a client reads, replaces and deletes its registration, and its tokens go with it', async () => {
    const client = await register()
    const { client_secret, ...information } = client.information
    expect((await client.manage('GET')).body).toEqual(information)
    const { access_token } = await client.signIn(user, {}, browser)
    const next = { client_id: client.clientId, client_secret, redirect_uris: [`${CALLBACK}/new`] }
    expect((await client.manage('PUT', next)).body).toMatchObject({
      redirect_uris: next.redirect_uris,
      client_name: 'Unnamed application',
      grant_types: ['authorization_code'],
    })
    expect(causeOf(await authorize(client))).toBe('redirect_uri_mismatch')
    for (const wrong of [
      { client_id: undefined },
      { client_secret: 'chosen' },
      { client_secret: { toString: 1 } },
      { token_endpoint_auth_method: 'none' },
    ])
      expect((await client.manage('PUT', { ...next, ...wrong })).body.error).toBe('invalid_client_metadata')
    expect((await client.manage('DELETE')).status).toBe(204)
    expect([(await client.manage('GET')).status, (await client.userinfo(access_token)).status]).toEqual([
      401, 401,
    ])
  })

  test('only its own token manages a registration, and none manages the tenant’s applications', async () => {
    const [client, other] = [await register(), await register()]
    const token = other.information.registration_access_token
    for (const method of ['GET', 'PUT', 'DELETE']) {
      const body = method === 'PUT' ? { ...METADATA, client_id: client.clientId } : undefined
      for (const wrong of [token, '', await tenant.token()]) {
        const { status, headers } = await client.manage(method, body, wrong)
        expect([status, headers.get('www-authenticate')]).toEqual([401, expect.stringMatching(/^Bearer/)])
      }
      for (const id of [tenant.manager.clientId, '%00'])
        expect(
          (await sendJson(method, `${tenant.issuer}/connect/register/${id}`, body, bearer(token))).status,
        ).toBe(401)
    }
  })

  test('neither PUT nor the management API gives it resources, introspection or the feed', async () => {
    const client = await register(GREEDY)
    succeeded(await client.manage('PUT', { ...METADATA, ...GREEDY, client_id: client.clientId }))
    for (const field of ['resources', 'permissions', 'consentType', 'requirements'])
      expect((await change(client, { [field]: GREEDY[field] })).body.errors).toMatchObject([{ path: field }])
    expect((await stored(client)).body).toMatchObject({
      selfRegistered: 'dynamic',
      resources: [],
      consentType: 'systematic',
    })
    for (const [endpoint, fields] of [
      ['introspect', { token: 'x' }],
      ['revocations', {}],
      ['device', { scope: 'openid' }],
      ...GREEDY.grant_types.slice(1).map((grant_type) => ['token', { grant_type }]),
    ])
      expect((await client.call(endpoint, fields)).body.error, endpoint).toBe('unauthorized_client')
    expect(
      causeOf(await authorize(client, { code_challenge: undefined, code_challenge_method: undefined })),
    ).toBe('code_challenge_required')
  })
})

describe.each([
  ['a registered client', 'dynamic', (fields) => register({ token_endpoint_auth_method: 'none', ...fields })],
  ['a client with a metadata document', 'metadataDocuments', publish],
])('%s', (_name, setting, make) => {
  test('gets only the scopes that the tenant lists now, which are also its default', async () => {
    const client = await make({ scope: GREEDY.scope })
    for (const scope of ['orders:write', 'email', 'grantline:own'])
      expect((await authorize(client, { scope })).params.error).toBe('invalid_scope')
    const { scope, refresh_token } = await client.signIn(user, { scope: undefined }, browser)
    expect(scope).toBe('orders:read')
    await allow({ scopes: [] })
    const refused = await client.refresh(refresh_token)
    await allow({ scopes: ['orders:read', 'not-made-yet'] })
    expect(refused.body.error).toBe('invalid_scope')
  })

  test('always needs consent, which shows where access goes', async () => {
    const uris = [CALLBACK, 'http://127.0.0.1/cb', 'agent://trusted.example.com/cb']
    const client = await make({ redirect_uris: uris })
    await client.signIn(user, {}, browser)
    for (const [redirect_uri, shown] of [
      [CALLBACK, 'app.example.com'],
      ['http://127.0.0.1:8123/cb', '127.0.0.1:8123'],
      [uris[2], 'agent://trusted.example.com'],
    ]) {
      const page = await authorize(client, { redirect_uri })
      expect([page.heading, page.document.text]).toEqual([
        'Allow access?',
        expect.stringContaining(`access goes to ${shown}.`),
      ])
    }
    expect((await authorize(client, { prompt: 'none' })).params.error).toBe('consent_required')
  })

  test('stops when the tenant turns its kind off, or disables it', async () => {
    const client = await make()
    const { refresh_token } = await client.signIn(user, {}, browser)
    const attempts = async () => [
      causeOf(await authorize(client)),
      (await client.refresh(refresh_token)).body.error,
    ]
    await allow({ [setting]: false })
    const [whileOff, registering] = [await attempts(), await post(METADATA)]
    await allow({ [setting]: true })
    expect(whileOff).toEqual(['client_disabled', 'invalid_client'])
    expect(registering.status).toBe(setting === 'dynamic' ? 403 : 201)
    succeeded(await change(client, { status: 'disabled' }))
    await client.manage?.('PUT', {
      ...METADATA,
      client_id: client.clientId,
      token_endpoint_auth_method: 'none',
    })
    expect(await attempts()).toEqual(whileOff)
  })
})

test('both kinds are off, and out of discovery, until the tenant turns them on', async () => {
  const [fresh, { server }] = [await createTenant(grantline), await publish()]
  const offered = {
    registration_endpoint: `${tenant.issuer}/connect/register`,
    client_id_metadata_document_supported: true,
  }
  expect(await described(tenant)).toMatchObject(offered)
  for (const field of Object.keys(offered)) expect(await described(fresh)).not.toHaveProperty(field)
  expect(outcome(await post(METADATA, fresh))).toBe('403 access_denied client_registration_off')
  expect([causeOf(await authorize(named(server.url, {}, fresh))), server.requests]).toEqual([
    'client_unknown',
    [],
  ])
  const reserved = await fresh.api('PATCH', '', {
    settings: { clientRegistration: { scopes: ['grantline:read'] } },
  })
  expect(reserved.body.code).toBe('validation_failed')
})

describe('a metadata document', () => {
  test.each([false, true])(
    'lets openid-client sign in, pushing (%s), on one fetch and one write',
    async (push) => {
      const client = await publish()
      const tokens = await signInWith(await discover(client), { browser, user, push })
      expect(tokens.claims().aud).toBe(client.clientId)
      expect((await authorize(client)).document.text).toContain(
        `describes itself at 127.0.0.1:${client.server.port}`,
      )
      const { data } = await tenant.get(`/events?clientId=${encodeURIComponent(client.clientId)}`)
      expect(data.map(({ type }) => type).filter((type) => type.startsWith('application.'))).toEqual([
        'application.created',
      ])
      expect(client.server.requests).toHaveLength(1)
    },
  )

  test.each([
    ['another client_id', { client_id: 'https://other.example.com/client' }, 'not its own address'],
    ['a secret', { client_secret: 'shared' }, 'cannot have a secret'],
    [
      'a method that needs a secret',
      { token_endpoint_auth_method: 'client_secret_basic' },
      'cannot have a secret',
    ],
    ['no redirect URI', { redirect_uris: undefined }, 'redirect_uris'],
    ['too much in it', { more: 'x'.repeat(11_000) }, 'larger'],
    ['a redirect', answering(302, '', { location: '/other' }), 'answered 302'],
    ['no JSON', answering(200, '<html>'), 'not a JSON object'],
  ])('with %s is refused on a page, and works soon after it is mended', async (_name, fault, reason) => {
    const client = await publish(fault)
    if (typeof fault === 'function') client.server.answer = fault
    const page = await authorize(client)
    expect([page.status, causeOf(page), client.server.requests.length]).toEqual([
      400,
      'client_document_unusable',
      1,
    ])
    expect(page.text).not.toContain(reason)
    expect((await tenant.refusalOf(page)).data.reason).toContain(reason)
    expect((await stored(client)).status).toBe(404)
    client.serve()
    grantline.clock.advance(10)
    expect((await authorize(client)).heading).toBe('Allow access?')
  })

  test('is not fetched from an address with no path, dot segments, a fragment or a password', async () => {
    const { server } = await publish()
    const { origin, host } = new URL(server.url)
    for (const id of [
      origin,
      `${origin}/`,
      `${origin}/a/../in`,
      `${server.url}#x`,
      `http://a:b@${host}/in`,
      'https://',
    ])
      expect(causeOf(await authorize(named(id))), id).toBe('client_unknown')
    expect(server.requests).toEqual([])
  })

  test('does not replace an application that the tenant made under its address', async () => {
    const { server } = await publish()
    const own = await tenant.webApp({ clientId: server.url, consentType: 'implicit' })
    expect([(await authorize(own)).params.code, server.requests]).toEqual([expect.any(String), []])
  })

  test('that changes counts within five minutes, and no instance’s older copy undoes that', async () => {
    const [client, second] = [await publish(), await grantline.addInstance()]
    await authorize(client)
    client.serve({ redirect_uris: [`${CALLBACK}/new`] })
    grantline.clock.advance(60)
    expect((await authorize(client)).heading).toBe('Allow access?')
    expect(causeOf(await new UserAgent(second).open(client.authorizationRequest().url))).toBe(
      'redirect_uri_mismatch',
    )
    expect(causeOf(await authorize(client))).toBe('redirect_uri_mismatch')
    client.serve()
    grantline.clock.advance(300)
    expect((await authorize(client)).heading).toBe('Allow access?')
  })

  test('rotates its keys with no sign-in, and loses its tokens if it turns public', async () => {
    const [old, next] = await Promise.all([newKey(), newKey()])
    const keyed = ({ jwk }) => ({ token_endpoint_auth_method: 'private_key_jwt', jwks: { keys: [jwk] } })
    const client = await publish(keyed(old))
    const code = await client.getCode(user, {}, browser)
    expect((await client.redeem(code)).body.error).toBe('invalid_client')
    const first = succeeded(await client.redeem({ ...code, ...(await assertion(client, old)) }))
    client.serve(keyed(next))
    grantline.clock.advance(300)
    expect((await client.refresh(first.refresh_token, await assertion(client, old))).body.error).toBe(
      'invalid_client',
    )
    const { refresh_token } = succeeded(
      await client.refresh(first.refresh_token, await assertion(client, next)),
    )
    client.serve()
    grantline.clock.advance(300)
    expect(causeOf(await client.refresh(refresh_token))).toBe('grant_revoked')
  })
})

test('an address has one hourly allowance for registrations and new documents', async () => {
  const limited = await grantline.addInstance({ GRANTLINE_RATE_LIMIT_FACTOR: String(2 / 120) })
  const [known, unmet] = [await publish(), await publish()]
  const open = (client) => new UserAgent(limited).request(client.authorizationRequest().url)
  const registering = () => post(METADATA, { issuer: limited.local(tenant.issuer) })
  startWindow(grantline, 3600)
  expect([(await open(known)).status, (await registering()).status]).toEqual([303, 201])
  const pushing = unmet.on(limited).call('par', unmet.authorizationRequest().fields)
  for (const refused of [await pushing, await open(unmet), await registering()])
    expect(refused.status).toBe(429)
  expect([(await open(known)).status, unmet.server.requests]).toEqual([303, []])
})

test('self-registered applications use no quota, and are listed apart', async () => {
  const count = async (kind) =>
    (await tenant.get(`/applications?limit=200&selfRegistered=${kind}`)).data.length
  await Promise.all([register(), authorize(await publish())])
  expect((await tenant.get('/usage')).applications.used).toBe(await count('no'))
  for (const kind of ['dynamic', 'metadata_document']) expect(await count(kind)).toBeGreaterThan(0)
})

test('pruning removes those with no token after a day, and the others once their tokens are gone', async () => {
  const [unused, used, disabled, document] = [
    await register(),
    await register(),
    await register(),
    await publish(),
  ]
  await Promise.all([
    used.signIn(user, {}, browser),
    change(disabled, { status: 'disabled' }),
    authorize(document),
  ])
  async function leftAfter(seconds) {
    grantline.clock.advance(seconds)
    await prune(grantline.platform)
    await tenant.token()
    return (await Promise.all([unused, document, used, disabled].map(stored))).map(
      ({ status }) => status === 200,
    )
  }
  expect(await leftAfter(DAY - 600)).toEqual([true, true, true, true])
  expect(await leftAfter(600)).toEqual([false, false, true, true])
  expect(await leftAfter(30 * DAY)).toEqual([false, false, false, true])
})
