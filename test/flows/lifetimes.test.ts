import { createLocalJWKSet, decodeJwt, decodeProtectedHeader, jwtVerify } from 'jose'
import { describe, expect, test } from 'vitest'
import { send } from '../support/http.ts'
import { createTenant, ORDERS_API } from '../support/tenant.ts'
import { DAY, outcomeOf, useStage } from './stage.ts'

const stage = useStage()
const advance = (seconds) => stage.grantline.clock.advance(seconds)
const lifetimeOf = ({ iat, exp }) => exp - iat
const OFFLINE = { scope: 'openid offline_access' }

describe('by default', () => {
  test('a code lives 5 minutes', async () => {
    const [early, late] = [await stage.getCode(), await stage.getCode()]
    advance(270)
    expect(outcomeOf(await stage.app.redeem(early))).toBe('200')
    advance(30)
    expect(outcomeOf(await stage.app.redeem(late))).toBe('400 invalid_grant code_expired')
  })

  test('an ID token lives 20 minutes', async () => {
    expect(lifetimeOf(decodeJwt((await stage.signIn()).id_token))).toBe(1200)
  })

  test.each(['jwt', 'reference'])('an access token as a %s lives an hour', async (accessTokenFormat) => {
    const app = await stage.tenant.webApp({ accessTokenFormat })
    const { access_token, expires_in } = await stage.signIn({}, app)
    expect([expires_in, lifetimeOf((await app.introspect(access_token)).body)]).toEqual([3600, 3600])
    advance(3570)
    expect(await app.isActive(access_token)).toBe(true)
    advance(30)
    expect(await app.isActive(access_token)).toBe(false)
  })

  test('a refresh token that is not used lives 14 days', async () => {
    const [early, late] = [await stage.signIn(OFFLINE), await stage.signIn(OFFLINE)]
    advance(14 * DAY - 60)
    expect(outcomeOf(await stage.app.refresh(early.refresh_token))).toBe('200')
    advance(60)
    expect(outcomeOf(await stage.app.refresh(late.refresh_token))).toBe(
      '400 invalid_grant refresh_token_expired',
    )
  })

  test('each refresh starts the 14 days anew, up to 90 days in all', async () => {
    let { refresh_token } = await stage.signIn(OFFLINE)
    for (const seconds of [...Array(6).fill(13 * DAY), 12 * DAY - 60]) {
      advance(seconds)
      const response = await stage.app.refresh(refresh_token)
      expect(outcomeOf(response)).toBe('200')
      refresh_token = response.body.refresh_token
    }
    advance(60)
    expect(outcomeOf(await stage.app.refresh(refresh_token))).toBe('400 invalid_grant refresh_token_expired')
    expect(await stage.app.isActive(refresh_token)).toBe(false)
  })

  test('a browser session lives 30 days, and tokens that depend on it no longer', async () => {
    const browser = stage.newBrowser()
    await stage.app.signIn(stage.user, {}, browser)
    advance(30 * DAY - 600)
    expect(outcomeOf(await stage.authorize({}, stage.app, browser))).toBe('code')
    const bound = await stage.app.signIn(stage.user, {}, browser)
    const offline = await stage.app.signIn(stage.user, OFFLINE, browser)
    expect(bound.expires_in).toBeLessThanOrEqual(600)
    expect(offline.expires_in).toBe(3600)
    advance(600)
    expect(outcomeOf(await stage.authorize({}, stage.app, browser))).toBe('Sign in')
    expect(outcomeOf(await stage.app.refresh(bound.refresh_token))).toBe('400 invalid_grant grant_revoked')
    expect(outcomeOf(await stage.app.refresh(offline.refresh_token))).toBe('200')
  })
})

describe('settings', () => {
  test('an application’s lifetime beats its tenant’s, which beats the default', async () => {
    const tenant = await createTenant(stage.grantline)
    const user = await tenant.user()
    const lifetimes = { authorizationCode: 60, accessToken: 600, idToken: 500, refreshToken: 4000 }
    await tenant.patch('', { settings: { lifetimes } })
    const own = { authorizationCode: 120, accessToken: DAY, refreshToken: 9000 }
    for (const given of [{}, own]) {
      const app = await tenant.webApp({ lifetimes: given })
      await app.signIn(user)
      const { data } = await tenant.get(`/tokens?clientId=${app.clientId}`)
      const seconds = ({ createdAt, expiresAt }) => (Date.parse(expiresAt) - Date.parse(createdAt)) / 1000
      const expected = { ...lifetimes, ...given }
      // Expiry is cut to whole seconds, and read a moment before the row is made.
      expect(Object.fromEntries(data.map((token) => [token.type, seconds(token)]))).toEqual({
        authorization_code: expect.closeTo(expected.authorizationCode, -1),
        access_token: expect.closeTo(expected.accessToken, -1),
        id_token: expect.closeTo(expected.idToken, -1),
        refresh_token: expect.closeTo(expected.refreshToken, -1),
      })
    }
  })

  test('a shortened total lifetime ends families that are already older', async () => {
    const app = await stage.tenant.webApp()
    const { refresh_token } = await stage.signIn(OFFLINE, app)
    advance(2 * DAY)
    await stage.tenant.patch(`/applications/${app.clientId}`, { lifetimes: { refreshTotal: DAY } })
    expect(outcomeOf(await app.refresh(refresh_token))).toBe('400 invalid_grant refresh_token_expired')
  })

  test.each([{ accessToken: DAY + 1 }, { accessToken: 0 }, { refreshReuse: 61 }, { refreshReuse: -1 }])(
    'neither an application nor a tenant can set %j',
    async (lifetimes) => {
      const { tenant, app } = stage
      const responses = [
        await tenant.api('PATCH', `/applications/${app.clientId}`, { lifetimes }),
        await tenant.api('PATCH', '', { settings: { lifetimes } }),
      ]
      expect(responses.map(({ body }) => body.code)).toEqual(['validation_failed', 'validation_failed'])
    },
  )
})

describe('formats', () => {
  const keysOf = async ({ issuer }) => createLocalJWKSet((await send(`${issuer}/.well-known/jwks.json`)).body)

  test('an access token is an RFC 9068 JWT signed ES256', async () => {
    const { access_token } = await stage.signIn({ scope: 'openid orders:read' })
    const { payload, protectedHeader } = await jwtVerify(access_token, await keysOf(stage.tenant))
    expect(protectedHeader).toEqual({ alg: 'ES256', typ: 'at+jwt', kid: expect.any(String) })
    expect(payload).toMatchObject({
      iss: stage.tenant.issuer,
      sub: stage.user.id,
      aud: ORDERS_API,
      client_id: stage.app.clientId,
      scope: 'openid orders:read',
      jti: expect.any(String),
      auth_time: expect.any(Number),
      exp: payload.iat + 3600,
    })
  })

  test('ID tokens are RS256 unless the application says ES256, and access tokens RS256 if the tenant says so', async () => {
    const tenant = await createTenant(stage.grantline)
    const user = await tenant.user()
    const [usual, elliptic] = [await tenant.webApp({ idTokenAlgorithm: undefined }), await tenant.webApp()]
    const keys = await keysOf(tenant)
    const algorithmsOf = ({ access_token, id_token }) =>
      Promise.all(
        [access_token, id_token].map(async (jwt) => (await jwtVerify(jwt, keys)).protectedHeader.alg),
      )
    expect(await algorithmsOf(await usual.signIn(user))).toEqual(['ES256', 'RS256'])
    await tenant.patch('', { settings: { accessTokenAlgorithm: 'RS256' } })
    const tokens = await elliptic.signIn(user)
    expect(await algorithmsOf(tokens)).toEqual(['RS256', 'ES256'])
    expect(await elliptic.isActive(tokens.access_token)).toBe(true)
  })

  test('a reference token is no JWT', async () => {
    const app = await stage.tenant.machineApp({ accessTokenFormat: 'reference' })
    const token = await app.machineToken()
    expect(() => decodeProtectedHeader(token)).toThrow()
    expect(await stage.api.isActive(token)).toBe(true)
  })
})

describe('storage', () => {
  test.each(['access_token', 'id_token', 'refresh_token'])(
    'no token leaves when the %s cannot be stored',
    async (type) => {
      const code = await stage.getCode()
      const append = stage.spyOn('tokens', 'append')
      append.mockImplementation(function (row) {
        return row.type === type ? Promise.reject(new Error('Disk full')) : append.original.call(this, row)
      })
      expect(outcomeOf(await stage.app.redeem(code))).toBe('500 server_error server_error')
    },
  )

  test('no code leaves when it cannot be stored: the client is told, and the log says why', async () => {
    await stage.signIn()
    stage.spyOn('tokens', 'append').mockRejectedValue(new Error('Disk full'))
    const consent = await stage.authorize({ prompt: 'consent' })
    for (const response of [
      await stage.authorize(),
      await stage.browser.submit(consent, { decision: 'allow' }),
    ]) {
      expect(outcomeOf(response)).toBe('redirect server_error server_error')
      expect(
        stage.grantline.logs.find((line) => line.includes(response.headers.get('x-request-id'))),
      ).toContain('Disk full')
    }
  })

  test('neither the database nor the log holds a code, token, cookie, secret or password', async () => {
    const { grantline, tenant, user } = stage
    const [app, browser] = [await tenant.webApp({ accessTokenFormat: 'reference' }), stage.newBrowser()]
    const code = await app.getCode(user, {}, browser)
    const first = (await app.redeem(code)).body
    const second = (await app.refresh(first.refresh_token)).body
    await stage.authorize({ id_token_hint: first.id_token, prompt: 'login' }, app, browser)
    await app.redeem(code)
    const { cookies } = await browser.jar.serialize()
    const secrets = [
      ...[first, second].flatMap((set) => [set.access_token, set.refresh_token, set.id_token]),
      ...cookies.map(({ value }) => value).filter(Boolean),
      code.code,
      code.code_verifier,
      app.clientSecret,
      user.password,
    ]
    const collections = await grantline.db.collections()
    const rows = await Promise.all(collections.map((one) => one.find().hint({ _id: 1 }).toArray()))
    const everything = JSON.stringify([rows, grantline.logs])
    expect(everything).toContain(app.clientId)
    expect(secrets.filter((secret) => everything.includes(secret.slice(-24)))).toEqual([])
  })
})
