import { decodeJwt } from 'jose'
import { beforeAll, describe, expect, test } from 'vitest'
import { succeeded } from '../support/http.ts'
import { atOnce, outcomeOf, useStage } from './stage.ts'

const stage = useStage()
const REPLAYED = '400 invalid_grant refresh_token_replayed'
const REVOKED = '400 invalid_grant grant_revoked'
const advance = (seconds) => stage.grantline.clock.advance(seconds)
const refreshed = async ({ refresh_token }, fields, app = stage.app) =>
  succeeded(await app.refresh(refresh_token, fields))
let second

beforeAll(async () => {
  second = await stage.grantline.addInstance()
})

/** The statuses of the refresh tokens in an access token's family. */
async function refreshRowsOf({ access_token }) {
  const { authorizationId } = await stage.tenant.get(`/tokens/${decodeJwt(access_token).jti}`)
  const { data } = await stage.tenant.get(`/tokens?type=refresh_token&authorizationId=${authorizationId}`)
  return data.map(({ status }) => status).sort()
}

test('a refresh rotates the token, and leaves earlier access tokens active', async () => {
  const first = await stage.signIn()
  const next = await refreshed(first)
  const tokens = [first.refresh_token, next.refresh_token, first.access_token, next.access_token]
  expect(await Promise.all(tokens.map((token) => stage.app.isActive(token)))).toEqual([
    false,
    true,
    true,
    true,
  ])
})

test('50 simultaneous refreshes on two instances all succeed, with one successor', async () => {
  const first = await stage.signIn()
  const responses = await atOnce(50, [stage.app, stage.app.on(second)], (app) =>
    app.refresh(first.refresh_token),
  )
  expect(responses.map(outcomeOf)).toEqual(Array(50).fill('200'))
  expect(new Set(responses.map(({ body }) => body.refresh_token)).size).toBe(1)
  expect(await refreshRowsOf(first)).toEqual(['redeemed', 'valid'])
  expect(await Promise.all(responses.map(({ body }) => stage.app.isActive(body.access_token)))).not.toContain(
    false,
  )
  expect(outcomeOf(await stage.app.refresh(responses[0].body.refresh_token))).toBe('200')
})

test('tabs that each keep refreshing never fork the family', async () => {
  const first = await stage.signIn()
  await atOnce(6, [stage.app, stage.app.on(second)], async (app) => {
    let tokens = first
    for (let round = 0; round < 4; round++) tokens = await refreshed(tokens, {}, app)
  })
  expect((await refreshRowsOf(first)).filter((status) => status !== 'redeemed')).toEqual(['valid'])
})

describe('a repeat', () => {
  test('inside the window gets the family’s newest refresh token', async () => {
    const first = await stage.signIn()
    const newest = await refreshed(await refreshed(await refreshed(first)))
    advance(15)
    const repeat = await refreshed(first, {}, stage.app.on(second))
    expect(repeat.refresh_token).toBe(newest.refresh_token)
    expect(await stage.app.isActive(repeat.access_token)).toBe(true)
  })

  test('does not prolong the window, and after 30 s revokes that family alone', async () => {
    const [first, otherFamily] = [await stage.signIn(), await stage.signIn()]
    const next = await refreshed(first)
    advance(20)
    await refreshed(first)
    advance(11)
    expect(outcomeOf(await stage.app.refresh(first.refresh_token))).toBe(REPLAYED)
    expect(outcomeOf(await stage.app.refresh(next.refresh_token))).toBe(REVOKED)
    expect(await stage.app.isActive(next.access_token)).toBe(false)
    expect(outcomeOf(await stage.app.refresh(otherFamily.refresh_token))).toBe('200')
  })

  test('has the window that the application sets', async () => {
    const app = await stage.tenant.webApp({ lifetimes: { refreshReuse: 60 } })
    const first = await stage.signIn({}, app)
    await refreshed(first, {}, app)
    advance(45)
    expect(outcomeOf(await app.refresh(first.refresh_token))).toBe('200')
    advance(16)
    expect(outcomeOf(await app.refresh(first.refresh_token))).toBe(REPLAYED)
  })

  test('with a window of 0 is a replay, even a simultaneous one', async () => {
    const app = await stage.tenant.webApp({ lifetimes: { refreshReuse: 0 } })
    const { refresh_token } = await stage.signIn({}, app)
    const responses = await atOnce(20, [app, app.on(second)], (client) => client.refresh(refresh_token))
    const [won, ...lost] = responses.sort((a, b) => a.status - b.status)
    expect(won.status).toBe(200)
    expect(lost.map(({ body }) => body.error)).toEqual(Array(19).fill('invalid_grant'))
    expect(outcomeOf(await app.refresh(won.body.refresh_token))).toBe(REVOKED)
  })

  test('inside the window does not revive a revoked family', async () => {
    const first = await stage.signIn()
    await stage.app.revoke((await refreshed(first)).refresh_token)
    expect(outcomeOf(await stage.app.refresh(first.refresh_token))).toBe(REVOKED)
  })

  test('inside the window gets nothing once the newest refresh token has expired', async () => {
    const app = await stage.tenant.webApp({ lifetimes: { refreshToken: 20, refreshReuse: 60 } })
    const first = await stage.signIn({}, app)
    await refreshed(first, {}, app)
    advance(21)
    expect(outcomeOf(await app.refresh(first.refresh_token))).toBe('400 invalid_grant refresh_token_expired')
  })

  test('by another client revokes nothing', async () => {
    const [first, stranger] = [await stage.signIn(), await stage.tenant.webApp()]
    const next = await refreshed(first)
    advance(31)
    for (const { refresh_token } of [first, next])
      expect(outcomeOf(await stranger.refresh(refresh_token))).toBe('400 invalid_grant grant_invalid')
    expect(outcomeOf(await stage.app.refresh(next.refresh_token))).toBe('200')
  })
})

test.each([
  ['before the successor is stored', 'append', ['valid']],
  ['between storing the successor and spending the token', 'spend', ['valid', 'valid']],
])('a retry works, long after a crash %s', async (_when, method, rowsLeft) => {
  const first = await stage.signIn()
  await stage.tenant.token()
  const crash = stage.spyOn('tokens', method).mockRejectedValue(new Error('Crashed'))
  expect((await stage.app.refresh(first.refresh_token)).status).toBe(500)
  crash.mockRestore()
  expect(await refreshRowsOf(first)).toEqual(rowsLeft)
  advance(600)
  const retried = await refreshed(first, {}, stage.app.on(second))
  expect(await refreshRowsOf(first)).toEqual(['redeemed', 'valid'])
  expect(outcomeOf(await stage.app.refresh(retried.refresh_token))).toBe('200')
})

describe('scope', () => {
  const scope = 'openid orders:read orders:write'

  test('narrows the access token, and not the family', async () => {
    const narrow = await refreshed(await stage.signIn({ scope }), { scope: 'orders:read' })
    expect([narrow.scope, decodeJwt(narrow.access_token).scope]).toEqual(['orders:read', 'orders:read'])
    expect((await refreshed(narrow)).scope).toBe(scope)
  })

  test('narrows the audience with it', async () => {
    const narrow = await refreshed(await stage.signIn({ scope }), { scope: 'openid' })
    expect(decodeJwt(narrow.access_token).aud).toBe(stage.tenant.issuer)
  })

  test.each(['orders:write', 'orders:read offline_access', 'openid'])(
    'cannot widen to %s, though the user once consented to it, and the attempt spends nothing',
    async (wider) => {
      await stage.signIn({ scope: wider })
      const { refresh_token } = await stage.signIn({ scope: 'orders:read' })
      const response = await stage.app.refresh(refresh_token, { scope: wider })
      expect(outcomeOf(response)).toBe('400 invalid_scope scope_not_granted')
      expect(await stage.app.isActive(refresh_token)).toBe(true)
    },
  )
})

test('auth_time stays that of the sign-in, even after the browser signs in again', async () => {
  const first = await stage.signIn({ nonce: 'once' })
  const { auth_time, sub, sid, aud, iat } = decodeJwt(first.id_token)
  advance(600)
  await stage.signIn({ prompt: 'login' })
  const next = await refreshed(first)
  const claims = decodeJwt(next.id_token)
  expect(claims).toMatchObject({ auth_time, sub, sid, aud })
  expect(claims.iat).toBeGreaterThanOrEqual(iat + 600)
  // OpenID Connect Core §12.2
  expect(claims).not.toHaveProperty('nonce')
  expect(decodeJwt(next.access_token).auth_time).toBe(auth_time)
})
