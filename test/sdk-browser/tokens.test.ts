import { decodeJwt } from 'jose'
import { describe, expect, test } from 'vitest'
import { ORDERS_API } from '../support/tenant.ts'
import { BILLING_API, FAILED_REQUEST, useScene } from './scene.ts'
import { startRecordingApi } from './site.ts'
import { call, changesIn, holdTokenResponses, openTab, recordTokenRequests, shiftClock } from './tabs.ts'

const scene = useScene()

async function signedIn(options) {
  const made = await scene(options)
  await made.signIn()
  const token = await call(made.page, 'getAccessToken')
  return { ...made, token, requests: recordTokenRequests(made.page) }
}

const revokeAll = ({ tenant, clientId }) => tenant.create(`/applications/${clientId}/revoke`)

describe('getAccessToken', () => {
  test('keeps a token for each resource, and a refused resource signs nobody out', async () => {
    const { page, token, requests } = await signedIn()
    expect(await call(page, 'getAccessToken', { audience: ORDERS_API })).toMatchObject({
      code: 'invalid_options',
      message: 'Unknown option audience. Use resource, forceRefresh.',
    })
    const both = () =>
      Promise.all([ORDERS_API, BILLING_API].map((resource) => call(page, 'getAccessToken', { resource })))

    const tokens = await both()

    expect(tokens.map((one) => decodeJwt(one).aud)).toEqual([ORDERS_API, BILLING_API])
    expect(await both()).toEqual(tokens)
    expect(new Set(requests.map((request) => request.refresh_token)).size).toBe(2)
    expect(requests).toHaveLength(2)
    expect(await call(page, 'getAccessToken', { resource: 'https://other.example.com' })).toMatchObject({
      code: 'request_refused',
      oauthError: 'invalid_target',
      requestId: expect.any(String),
    })
    expect(await call(page, 'getAccessToken')).toBe(token)
  })

  test.each([-9, 9])('with a clock %i hours wrong, signs in and refreshes by `expires_in`', async (hours) => {
    const { page, signIn, isActive } = await scene()
    await shiftClock(page, hours * 60)
    expect(await signIn(page, { maxAge: 600 })).toHaveProperty('user.sub')
    const first = await call(page, 'getAccessToken')

    await shiftClock(page, hours * 60 + 50)
    expect(await call(page, 'getAccessToken')).toBe(first)
    await shiftClock(page, hours * 60 + 60)
    const second = await call(page, 'getAccessToken')
    expect(second).not.toBe(first)
    // Set back, the clock would make the token look young for hours.
    await shiftClock(page, hours * 60 - 300)
    const third = await call(page, 'getAccessToken')
    expect(third).not.toBe(second)
    expect(await isActive(third)).toBe(true)
  })

  test('signs out every tab when the refresh token is dead', async () => {
    const made = await signedIn()
    const other = await openTab(made.page, made.origin)
    await call(other, 'getUser')
    await revokeAll(made)

    const refusal = await call(made.page, 'getAccessToken', { forceRefresh: true })

    expect(refusal).toMatchObject({ code: 'sign_in_required', oauthError: 'invalid_grant' })
    await expect.poll(() => changesIn(other)).toEqual([null])
    expect(await call(other, 'getAccessToken')).toMatchObject({ code: 'sign_in_required' })
  })

  test('stays signed in through an outage, and uses a token to its end meanwhile', async () => {
    const { page, token, isActive } = await signedIn({ expectedErrors: FAILED_REQUEST })
    const headers = { 'access-control-allow-origin': '*' }
    const outages = [
      ['network_error', (route) => route.abort()],
      [
        'server_unavailable',
        (route) => route.fulfill({ status: 503, headers, json: { error: 'invalid_grant' } }),
      ],
      ['server_unavailable', (route) => route.fulfill({ status: 429, headers })],
      ['invalid_response', (route) => route.fulfill({ headers, body: '<h1>Hotel Wi-Fi</h1>' })],
    ]
    await page.route('**/connect/token', (route) => route.abort())
    const { iat } = decodeJwt(token)
    await page.context().clock.setFixedTime((iat + 3570) * 1000)
    expect(await call(page, 'getAccessToken')).toBe(token)

    await shiftClock(page, 61)
    for (const [code, answer] of outages) {
      await page.route('**/connect/token', answer)
      expect(await call(page, 'getAccessToken')).toMatchObject({ code })
    }
    await page.unrouteAll()
    expect(await isActive(await call(page, 'getAccessToken'))).toBe(true)
    expect(await changesIn(page)).not.toContain(null)
  })

  test('repeats at once a refresh whose answer was lost', async () => {
    const { page, requests, isActive } = await signedIn({ expectedErrors: FAILED_REQUEST })
    await page.route('**/connect/token', (route) => route.fetch().then(() => route.abort()), { times: 1 })

    expect(await isActive(await call(page, 'getAccessToken', { forceRefresh: true }))).toBe(true)
    expect(requests).toEqual([requests[0], requests[0]])
  })

  test('never sends a spent refresh token, however tabs interleave', async () => {
    // With no reuse window, one stale read would revoke the family.
    const { page, origin, requests, isActive } = await signedIn({
      application: { lifetimes: { refreshReuse: 0 } },
    })
    const tabs = [page, await openTab(page, origin), await openTab(page, origin)]
    const refreshOften = async () => {
      for (let round = 0; round < 8; round++) await auth.getAccessToken({ forceRefresh: true })
    }

    await Promise.all(tabs.map((tab) => tab.evaluate(refreshOften)))

    expect(requests.length).toBeGreaterThanOrEqual(8)
    expect(new Set(requests.map((request) => request.refresh_token)).size).toBe(requests.length)
    expect(await isActive(await call(page, 'getAccessToken'))).toBe(true)
  })

  test('without the refresh grant, names it, and signs out when the token expires', async () => {
    const { page } = await signedIn({ application: { permissions: { grantTypes: ['authorization_code'] } } })

    expect(await call(page, 'getAccessToken', { forceRefresh: true })).toMatchObject({
      code: 'refresh_unavailable',
    })
    await shiftClock(page, 61)
    expect(await call(page, 'getAccessToken')).toMatchObject({ code: 'sign_in_required' })
    expect(await call(page, 'getUser')).toBeNull()
  })
})

test('userinfo is current; listeners hear of changed claims, and not of a mere refresh', async () => {
  const { page, tenant, signIn } = await scene()
  const user = await tenant.user({ name: 'Before' })
  await signIn(page, {}, user)
  await page.evaluate(() => {
    window.names = []
    auth.onChange((user) => names.push(user.name))
    auth.onChange(() => names.push('stopped'))()
  })

  await call(page, 'getAccessToken', { forceRefresh: true })
  await tenant.patch(`/users/${user.id}`, { name: 'After' })
  await tenant.create(`/tokens/${decodeJwt(await call(page, 'getAccessToken')).jti}/revoke`)

  expect(await call(page, 'getUserInfo')).toMatchObject({ sub: user.id, name: 'After' })
  await expect.poll(() => page.evaluate(() => window.names)).toEqual(['After'])
})

describe('fetch', () => {
  const statusOf = (page, url, init) =>
    page.evaluate(
      ([url, init]) =>
        auth.fetch(url, init).then(
          ({ status }) => status,
          ({ code }) => code,
        ),
      [url, init],
    )

  async function withApi() {
    const api = await startRecordingApi()
    return { api, ...(await signedIn({ options: { apiOrigins: [api.origin] } })) }
  }

  test('sends tokens to the listed origins, and to no other', async () => {
    const { page, api, token, origin } = await withApi()
    const otherPort = await startRecordingApi()
    const own = page.waitForRequest(`${origin}/own`)

    await statusOf(page, `${api.origin}/orders`)
    await statusOf(page, api.origin.replace('localhost', '127.0.0.1'))
    await statusOf(page, api.origin, { headers: { authorization: 'Basic mine' } })
    await statusOf(page, api.origin, { resource: BILLING_API })
    await statusOf(page, `${otherPort.origin}/?${api.origin}`)
    await statusOf(page, '/own')

    const sent = api.requests.map((request) => request.authorization)
    expect(sent.slice(0, 3)).toEqual([`Bearer ${token}`, undefined, 'Basic mine'])
    expect(decodeJwt(sent[3].split(' ')[1]).aud).toBe(BILLING_API)
    expect(otherPort.requests).toEqual([{ body: '' }])
    expect((await own).headers()).not.toHaveProperty('authorization')
  })

  test('with no list, sends tokens to the page’s own origin alone', async () => {
    const { page, token, origin } = await signedIn()
    const api = await startRecordingApi()
    const own = page.waitForRequest(`${origin}/own`)
    const warning = page.waitForEvent('console', (message) => message.type() === 'warning')
    api.statusOf = () => 401

    await statusOf(page, '/own')
    expect(await statusOf(page, api.origin)).toBe(401)

    expect((await warning).text()).toContain(`${api.origin} is not in apiOrigins`)
    expect((await own).headers().authorization).toBe(`Bearer ${token}`)
    expect(api.requests).toEqual([{ body: '' }])
  })

  test('repeats refused requests with their bodies, after one refresh for all', async () => {
    const { page, api, token, requests } = await withApi()
    api.statusOf = ({ authorization }) => (authorization === `Bearer ${token}` ? 401 : 201)
    const post = (body) => statusOf(page, api.origin, { method: 'POST', body })

    expect(await Promise.all([post('a'), post('b')])).toEqual([201, 201])
    expect(requests).toHaveLength(1)
    const accepted = api.requests.filter((request) => api.statusOf(request) === 201)
    expect(accepted.map(({ body }) => body).sort()).toEqual(['a', 'b'])
  })

  test('repeats once and only a 401, which it returns if the sign-in has ended', async () => {
    const { api, ...made } = await withApi()
    const tries = async (status) => {
      Object.assign(api, { statusOf: () => status, requests: [] })
      return [await statusOf(made.page, api.origin), api.requests.length]
    }

    expect(await tries(403)).toEqual([403, 1])
    expect(await tries(401)).toEqual([401, 2])
    await revokeAll(made)
    expect(await tries(401)).toEqual([401, 1])
    expect(await tries(200)).toEqual(['sign_in_required', 0])
  })

  test('does not repeat one user’s request as another', async () => {
    const { page, api, origin, tenant, signIn } = await withApi()
    api.statusOf = async () => {
      await signIn(await openTab(page, origin), { prompt: 'login' }, await tenant.user())
      return 401
    }

    expect(await statusOf(page, api.origin)).toBe(401)
    expect(api.requests).toHaveLength(1)
  })

  test('can be aborted while it waits for a refresh', async () => {
    const { page, api } = await withApi()
    await shiftClock(page, 61)
    const gate = await holdTokenResponses(page)
    const outcome = page.evaluate((url) => {
      window.controller = new AbortController()
      return auth.fetch(url, { signal: controller.signal }).catch(({ name }) => name)
    }, api.origin)

    await gate.answered
    await page.evaluate(() => controller.abort())

    expect(await outcome).toBe('AbortError')
    gate.release()
    expect(await call(page, 'getAccessToken')).toEqual(expect.any(String))
  })
})

describe('signOut', () => {
  test('revokes, also an earlier sign-in’s offline tokens, and ends the session at Grantline', async () => {
    const { page, origin, signIn, isActive } = await scene()
    const tokens = []
    while (tokens.length < 2) {
      await signIn(page, { scope: 'orders:read offline_access' })
      tokens.push(await call(page, 'getAccessToken'))
    }
    expect(await Promise.all(tokens.map(isActive))).toEqual([true, true])

    await page.evaluate(() => void auth.signOut())
    await page.waitForURL(`${origin}/bye`)

    expect(await Promise.all(tokens.map(isActive))).toEqual([false, false])
    expect(await call(page, 'getUser')).toBeNull()
    expect(await signIn(page, { prompt: 'none' })).toMatchObject({ oauthError: 'login_required' })
  })

  test('is not undone by a refresh that finishes after it', async () => {
    const { page, origin, isActive } = await signedIn()
    const other = await openTab(page, origin)
    const gate = await holdTokenResponses(page)
    const refreshing = call(other, 'getAccessToken', { forceRefresh: true })
    const late = await gate.answered

    await call(page, 'signOut', { endSession: false })
    gate.release()

    expect(await refreshing).toMatchObject({ code: 'sign_in_required' })
    expect(await call(other, 'getUser')).toBeNull()
    expect(await isActive(late.access_token)).toBe(false)
  })

  test('without a network, forgets the user, stays on the page and says so', async () => {
    const { page, origin } = await signedIn({ expectedErrors: FAILED_REQUEST })
    await page.context().setOffline(true)

    expect(await call(page, 'signOut')).toMatchObject({ code: 'network_error' })
    expect(await call(page, 'getUser')).toBeNull()
    expect(page.url()).toBe(`${origin}/callback`)
  })

  test('reaches other tabs with memory storage, whose tokens are their own and never stored', async () => {
    const { page, origin, token, signIn, isActive } = await signedIn({ options: { storage: 'memory' } })
    const other = await openTab(page, origin)
    expect(await call(other, 'getUser')).toBeNull()
    await signIn(other)
    const stored = JSON.stringify(await page.context().storageState({ indexedDB: true }))
    expect(stored).toContain('returnTo')
    expect(stored).not.toMatch(/glrt_|eyJ/)

    await call(other, 'signOut', { endSession: false })

    await expect.poll(() => call(page, 'getUser')).toBeNull()
    await expect.poll(() => isActive(token)).toBe(false)
  })
})
