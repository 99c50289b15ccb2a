import { once } from 'node:events'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import { beforeAll, describe, expect, test } from 'vitest'
import { basic, form, postForm, send, sendJson } from '../support/http.ts'
import { outcomeOf, useStage } from './stage.ts'

const stage = useStage()
const FORM = 'application/x-www-form-urlencoded'
const FAILED = '401 invalid_client client_authentication_failed'
const CONFLICT = '400 invalid_request client_credentials_conflict'
const grant_type = 'client_credentials'
const urlOf = (endpoint) => `${stage.tenant.issuer}/connect/${endpoint}`
const askToken = async (fields, headers) =>
  outcomeOf(await postForm(urlOf('token'), { grant_type, ...fields }, headers))
let machine
let credentials

beforeAll(async () => {
  machine = await stage.tenant.machineApp({ permissions: { scopes: ['orders:read', 'orders:write'] } })
  credentials = basic(machine.clientId, machine.clientSecret)
})

describe('client credentials', () => {
  const formEncode = (text) => form({ '': text }).toString().slice(1)

  test.each([
    ['colons', 'colons', 'a:b:c:'],
    ['plus signs and spaces', 'a+b', 'a+b c/= '],
    ['what looks encoded', 'a%41', '%41%2B'],
    ['a stray percent sign', 'a%', '100%-%zz%FF'],
  ])('with %s work in Basic, form-encoded or raw, and in the form', async (_name, clientId, start) => {
    const clientSecret = start.padEnd(32, 'x')
    await stage.tenant.machineApp({ clientId, clientSecret })
    expect(await askToken({}, basic(clientId, clientSecret))).toBe('200')
    expect(await askToken({ client_id: clientId }, basic(clientId, clientSecret))).toBe('200')
    expect(await askToken({}, basic(formEncode(clientId), formEncode(clientSecret)))).toBe('200')
    expect(await askToken({}, basic(encodeURIComponent(clientId), encodeURIComponent(clientSecret)))).toBe(
      '200',
    )
    expect(await askToken({ client_id: clientId, client_secret: clientSecret })).toBe('200')
    expect(await askToken({}, basic(clientId, `${clientSecret}x`))).toBe(FAILED)
  })

  test('with a colon in the client id work in Basic, form-encoded or raw', async () => {
    const { clientId, clientSecret } = await stage.tenant.machineApp({ clientId: 'urn:example:app' })
    expect(await askToken({}, basic(formEncode(clientId), clientSecret))).toBe('200')
    expect(await askToken({}, basic(clientId, clientSecret))).toBe('200')
  })

  test('with an empty secret are a public client’s, and never a confidential one’s', async () => {
    const open = await stage.tenant.webApp({ clientType: 'public' })
    for (const [app, outcome] of [
      [open, '200'],
      [stage.app, FAILED],
    ]) {
      const redeem = async (fields, headers) =>
        askToken({ grant_type: 'authorization_code', ...(await stage.getCode({}, app)), ...fields }, headers)
      expect(await redeem({}, basic(app.clientId))).toBe(outcome)
      expect(await redeem({ client_id: app.clientId, client_secret: '' })).toBe(outcome)
      expect(await redeem({ client_id: app.clientId, client_secret: '' }, basic(app.clientId))).toBe(outcome)
    }
    expect(await askToken({}, basic(open.clientId, 'a secret'))).toBe(FAILED)
  })

  test('may be said twice, but two different ones are invalid_request', async () => {
    const { clientId: client_id, clientSecret: client_secret } = machine
    expect(await askToken({ client_id, client_secret }, credentials)).toBe('200')
    expect(await askToken({ client_id: stage.app.clientId }, credentials)).toBe(CONFLICT)
    expect(await askToken({ client_id, client_secret: 'another' }, credentials)).toBe(CONFLICT)
    expect(await askToken({ client_id, client_secret }, basic(client_id, 'another'))).toBe(CONFLICT)
  })

  test.each(['token', 'introspect', 'revoke', 'userinfo'])(
    'in two Authorization headers are invalid_request at %s',
    async (endpoint) => {
      // fetch would join the two into one line.
      const authorization = [
        credentials.authorization,
        basic(stage.app.clientId, stage.app.clientSecret).authorization,
      ]
      const sent = request(urlOf(endpoint), {
        method: 'POST',
        headers: { authorization, 'content-type': FORM },
      })
      const [response] = await once(sent.end(form({ grant_type, token: 'unknown' }).toString()), 'response')
      expect([response.statusCode, (await json(response)).error]).toEqual([400, 'invalid_request'])
    },
  )

  test('in the query are not taken', async () => {
    const query = form({ client_id: machine.clientId, client_secret: machine.clientSecret })
    const response = await postForm(`${urlOf('token')}?${query}`, { grant_type })
    expect(outcomeOf(response)).toBe('401 invalid_client client_credentials_missing')
  })

  test.each(['Basic', 'Basic !!!', `Basic ${btoa('no-colon')}`, `Basic ${btoa(':secret')}`, 'Bearer abc'])(
    'in the header %j are malformed',
    async (authorization) => {
      expect(await askToken({}, { authorization })).toBe('401 invalid_client client_credentials_malformed')
    },
  )

  test('that fail in Basic are challenged for Basic', async () => {
    const { headers } = await postForm(urlOf('token'), { grant_type }, basic(machine.clientId, 'wrong'))
    expect(headers.get('www-authenticate')).toMatch(/^Basic realm=/)
  })

  test('may hold either of two overlapping secrets, until one expires', async () => {
    const app = await stage.tenant.machineApp()
    const expiresAt = new Date(stage.grantline.clock.now().getTime() + 600_000).toISOString()
    const added = await stage.tenant.create(`/applications/${app.clientId}/secrets`, { expiresAt })
    const tryBoth = () =>
      Promise.all([app, added].map((one) => askToken({}, basic(app.clientId, one.clientSecret))))
    expect(await tryBoth()).toEqual(['200', '200'])
    stage.grantline.clock.advance(600)
    expect(await tryBoth()).toEqual(['200', FAILED])
  })
})

describe('spelling', () => {
  test.each(['BASIC', 'basic', 'Basic '])('%j is Basic', async (scheme) => {
    expect(await askToken({}, { authorization: credentials.authorization.replace('Basic', scheme) })).toBe(
      '200',
    )
  })

  test.each(['bearer', 'BEARER', 'Bearer '])('%j is Bearer', async (scheme) => {
    const headers = { authorization: `${scheme} ${(await stage.signIn()).access_token}` }
    expect(outcomeOf(await send(urlOf('userinfo'), { headers }))).toBe('200')
  })

  test.each([
    FORM,
    `${FORM}; charset=UTF-8`,
    `${FORM};charset="utf-8"`,
    `${FORM} ; charset=ISO-8859-1`,
    FORM.toUpperCase(),
  ])('%s is a form', async (type) => {
    expect(await askToken({}, { ...credentials, 'content-type': type })).toBe('200')
  })

  test('extra spaces in scope, or one scope twice, are the same set', async () => {
    const scope = '  orders:read   orders:write orders:read '
    const tokens = await stage.signIn({ scope })
    const responses = [
      await machine.clientCredentials({ scope }),
      await stage.app.refresh(tokens.refresh_token, { scope }),
    ]
    expect([tokens.scope, ...responses.map(({ body }) => body.scope)]).toEqual(
      Array(3).fill('orders:read orders:write'),
    )
  })

  test('an e-mail address in capitals or with spaces around it is the same user', async () => {
    const { access_token } = await stage.app.signIn({
      ...stage.user,
      email: `  ${stage.user.email.toUpperCase()}\t`,
    })
    expect((await stage.app.userinfo(access_token)).body.sub).toBe(stage.user.id)
  })
})

describe('parameters', () => {
  const empty = (names) => Object.fromEntries(names.split(' ').map((name) => [name, '']))

  test('an empty optional one is as if absent', async () => {
    const optional =
      'state nonce prompt max_age response_mode login_hint id_token_hint resource request request_uri'
    const code = await stage.getCode(empty(`${optional} code_challenge code_challenge_method`))
    const unused = empty('code_verifier scope resource client_id client_secret')
    const { body } = await stage.app.redeem({ ...code, ...unused })
    expect((await stage.app.refresh(body.refresh_token, unused)).body.scope).toBe('openid')
    expect((await machine.clientCredentials(unused)).body.scope).toBe('orders:read orders:write')
    expect((await machine.clientCredentials({ scope: ['', 'orders:read'] })).body.scope).toBe('orders:read')
    const logout = stage.app.logoutUrl(empty('id_token_hint client_id post_logout_redirect_uri state'))
    expect(outcomeOf(await stage.browser.open(logout))).toBe('Sign out?')
  })

  test.each([
    ['token', { grant_type: '' }, 'grant_type'],
    ['token', { grant_type: 'authorization_code', code: '' }, 'code'],
    ['token', { grant_type: 'refresh_token', refresh_token: '' }, 'refresh_token'],
    ['token', { grant_type: 'refresh_token', 'refresh_token[$ne]': 'x' }, 'refresh_token'],
    ['introspect', { token: '' }, 'token'],
    ['revoke', { 'token[$gt]': 'a' }, 'token'],
  ])('at %s, %j is missing its %s', async (endpoint, fields, name) => {
    const { body } = await stage.app.call(endpoint, fields)
    expect(body).toMatchObject({
      error: 'invalid_request',
      error_description: `The parameter ${name} is missing.`,
    })
  })

  test.each([
    ['token', 'grant_type'],
    ['token', 'refresh_token'],
    ['token', 'scope'],
    ['token', 'client_id'],
    ['token', 'client_secret'],
    ['introspect', 'token'],
    ['introspect', 'token_type_hint'],
    ['revoke', 'token'],
  ])('at %s, %s twice is invalid_request', async (endpoint, name) => {
    const fields = { grant_type: 'refresh_token', refresh_token: 'a', token: 'a', [name]: ['same', 'same'] }
    expect(outcomeOf(await stage.app.call(endpoint, fields))).toBe('400 invalid_request parameter_repeated')
  })
})

describe('bodies', () => {
  test.each(['token', 'introspect', 'revoke'])(
    'JSON at %s is told the right content type',
    async (endpoint) => {
      const response = await sendJson(
        'POST',
        urlOf(endpoint),
        { grant_type, token: { $ne: null } },
        credentials,
      )
      expect(outcomeOf(response)).toBe('400 invalid_request form_expected')
      expect(response.body.error_description).toContain(FORM)
    },
  )

  test.each(['text/plain', 'multipart/form-data; boundary=x', 'nonsense', `${FORM}-2`, undefined])(
    'a body of the type %s is told the same',
    async (type) => {
      const headers = { ...credentials, ...(type && { 'content-type': type }) }
      const response = await send(urlOf('token'), {
        method: 'POST',
        headers,
        body: Buffer.from(`grant_type=${grant_type}`),
      })
      expect(outcomeOf(response)).toBe('400 invalid_request form_expected')
    },
  )

  test('GET at the token endpoint is told to POST', async () => {
    const { status, headers } = await send(`${urlOf('token')}?grant_type=${grant_type}`, {
      headers: credentials,
    })
    expect([status, headers.get('allow')]).toEqual([405, 'POST'])
  })
})

describe('responses', () => {
  test('leave unset fields out', async () => {
    const endpoints = ['token', 'introspection']
    const app = await stage.tenant.machineApp({ permissions: { scopes: [], endpoints } })
    const { body } = await app.clientCredentials()
    expect(Object.keys(body)).toEqual(['access_token', 'token_type', 'expires_in'])
    const introspected = (await app.introspect(body.access_token)).body
    expect(Object.keys(introspected).join(' ')).toBe('active iss sub aud client_id token_type jti iat exp')
  })

  test('of the token endpoint are JSON that is not stored, refusals too', async () => {
    const redeemed = await stage.app.redeem(await stage.getCode())
    for (const { headers } of [
      redeemed,
      await stage.app.refresh(redeemed.body.refresh_token),
      await machine.clientCredentials(),
      await stage.app.refresh('unknown'),
    ]) {
      expect(headers.get('cache-control')).toBe('no-store')
      expect(headers.get('content-type')).toMatch(/^application\/json/)
    }
  })
})

describe('a browser’s cross-origin call', () => {
  const [OWN, ALLOWED, OTHER_APP] = [
    'https://spa.example.com',
    'https://extra.example.com:8443',
    'https://app.example.com',
  ]
  const allowed = ({ headers }) => headers.get('access-control-allow-origin')
  let spa
  beforeAll(async () => {
    const redirectUris = [`${OWN}/callback`, 'myapp://callback']
    spa = await stage.tenant.webApp({ clientType: 'public', redirectUris, allowedOrigins: [ALLOWED] })
  })

  async function revokedToken() {
    const { access_token } = await stage.signIn({}, spa)
    await spa.revoke(access_token)
    return access_token
  }

  test.each([
    [
      'a redemption',
      200,
      async (headers) =>
        spa.call('token', { grant_type: 'authorization_code', ...(await stage.getCode({}, spa)) }, headers),
    ],
    [
      'a refused refresh',
      400,
      (headers) => spa.call('token', { grant_type: 'refresh_token', refresh_token: 'a' }, headers),
    ],
    [
      'a failed authentication',
      401,
      (headers) => spa.call('revoke', { token: 'a', client_secret: 'b' }, headers),
    ],
    ['a revocation', 200, (headers) => spa.call('revoke', { token: 'a' }, headers)],
    ['userinfo', 200, async (headers) => spa.userinfo((await stage.signIn({}, spa)).access_token, headers)],
    ['refused userinfo', 401, async (headers) => spa.userinfo(await revokedToken(), headers)],
  ])('%s can be read from the application’s origins only', async (_name, status, call) => {
    for (const origin of [OWN, ALLOWED]) {
      const response = await call({ origin })
      expect([response.status, allowed(response), response.headers.get('vary')]).toEqual([
        status,
        origin,
        'Origin',
      ])
      expect(response.headers.get('access-control-expose-headers')).toMatch(/WWW-Authenticate.*X-Request-Id/)
      expect(response.headers.has('access-control-allow-credentials')).toBe(false)
    }
    for (const origin of [OTHER_APP, 'null', 'http://spa.example.com', `${OWN}.example.org`])
      expect(allowed(await call({ origin }))).toBeNull()
  })

  test.each([
    ['JSON', (headers) => sendJson('POST', urlOf('token'), {}, headers)],
    [
      'an unknown client',
      (headers) => postForm(urlOf('token'), { grant_type, client_id: 'nobody' }, headers),
    ],
    ['too large a body', (headers) => postForm(urlOf('token'), { padding: 'x'.repeat(66_000) }, headers)],
    ['an unknown access token', (headers) => spa.userinfo('unknown', headers)],
  ])(
    'the refusal of %s, which names no application, can be read from the tenant’s origins',
    async (_name, call) => {
      expect(allowed(await call({ origin: OWN }))).toBe(OWN)
      expect(allowed(await call({ origin: 'https://stranger.example.com' }))).toBeNull()
    },
  )

  test.each(['token', 'revoke', 'userinfo'])(
    'the preflight of %s passes for the tenant’s origins',
    async (endpoint) => {
      const preflight = (origin) =>
        send(urlOf(endpoint), {
          method: 'OPTIONS',
          headers: { origin, 'access-control-request-method': 'POST' },
        })
      const response = await preflight(ALLOWED)
      expect([response.status, allowed(response)]).toEqual([204, ALLOWED])
      expect(response.headers.get('access-control-allow-methods')).toContain('POST')
      expect(response.headers.get('access-control-allow-headers')).toContain('Authorization')
      expect(allowed(await preflight('https://stranger.example.com'))).toBeNull()
    },
  )

  test.each(['openid-configuration', 'oauth-authorization-server', 'jwks.json'])(
    '%s can be read from anywhere, even where the tenant is unknown',
    async (name) => {
      const headers = { origin: 'https://stranger.example.com' }
      for (const issuer of [stage.tenant.issuer, `${stage.grantline.url}/t/nobody`])
        for (const method of ['GET', 'OPTIONS'])
          expect(allowed(await send(`${issuer}/.well-known/${name}`, { method, headers }))).toBe('*')
    },
  )

  test('the hosted pages can be read from nowhere', async () => {
    const browser = stage.newBrowser({ origin: OWN })
    for (const overrides of [{}, { redirect_uri: OWN }])
      expect(allowed(await stage.authorize(overrides, spa, browser))).toBeNull()
  })
})
