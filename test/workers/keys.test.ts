import { rotateDueKeys } from '@grantline/platform/services/upkeep/key-reviews'
import { createLocalJWKSet, decodeProtectedHeader, jwtVerify } from 'jose'
import { expect, onTestFinished, test } from 'vitest'
import { followFeed } from '../support/feed.ts'
import { startGrantline } from '../support/grantline.ts'
import { causeOf, send } from '../support/http.ts'
import { createTenant } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'
import { runWorkers } from '../support/workers.ts'

const [HOUR, DAY] = [3600, 86_400]

async function install() {
  const grantline = await startGrantline()
  onTestFinished(() => grantline.stop())
  const tenant = await createTenant(grantline)
  const other = await grantline.addInstance()
  // Tokens and keys come from an instance that did not make the change.
  const machine = (await tenant.machineApp({ lifetimes: { accessToken: DAY } })).on(other)
  const keySet = async () => (await send(other.local(`${tenant.issuer}/.well-known/jwks.json`))).body
  return {
    grantline,
    tenant,
    machine,
    published: async () => (await keySet()).keys.map(({ kid }) => kid),
    signingKid: async () => decodeProtectedHeader(await machine.machineToken()).kid,
    verify: async (jwt) =>
      jwtVerify(jwt, createLocalJWKSet(await keySet()), { currentDate: grantline.clock.now() }),
    statuses: async () => (await tenant.get('/keys')).data.map(({ status }) => status),
    reviewAfter(seconds) {
      grantline.clock.advance(seconds)
      return rotateDueKeys(grantline.platform)
    },
  }
}

test('a new key is published before it signs, and the old one stays until its last token has expired', async () => {
  const { grantline, tenant, machine, published, signingKid, verify, statuses } = await install()
  const old = await signingKid()
  const [next] = (await tenant.create('/keys/rotate')).data
  expect([await published(), await signingKid(), await statuses()]).toEqual([
    [next.kid, old],
    old,
    ['next', 'current'],
  ])

  grantline.clock.advance(540)
  const last = await machine.machineToken()
  expect(decodeProtectedHeader(last).kid).toBe(old)
  grantline.clock.advance(60)
  expect([await signingKid(), await statuses()]).toEqual([next.kid, ['current', 'previous']])

  grantline.clock.advance(DAY - 120)
  expect((await verify(last)).protectedHeader.kid).toBe(old)
  grantline.clock.advance(HOUR)
  expect([await published(), await statuses()]).toEqual([[next.kid], ['current', 'retired']])
})

test('rotation covers each algorithm in use, and a retired key’s ID token still serves as a logout hint', async () => {
  const { grantline, tenant, published } = await install()
  const [app, user, browser] = [
    await tenant.webApp({ idTokenAlgorithm: 'RS256' }),
    await tenant.user(),
    new UserAgent(grantline),
  ]
  const { id_token } = await app.signIn(user, {}, browser)
  const { data } = await tenant.create('/keys/rotate', { activateAfter: 0 })
  expect(data.map(({ algorithm, status }) => `${algorithm} ${status}`).sort()).toEqual([
    'ES256 current',
    'ES256 previous',
    'RS256 current',
    'RS256 previous',
  ])
  grantline.clock.advance(10 * DAY)
  await rotateDueKeys(grantline.platform)
  expect(await published()).not.toContain(decodeProtectedHeader(id_token).kid)
  expect((await browser.open(app.logoutUrl({ id_token_hint: id_token }))).heading).toBe('You are signed out')
})

test('a key that is overtaken before it signs leaves the key set at once', async () => {
  const { tenant, statuses } = await install()
  await tenant.create('/keys/rotate')
  await tenant.create('/keys/rotate', { activateAfter: 0 })
  expect(await statuses()).toEqual(['current', 'retired', 'previous'])
})

test('an emergency rotation withdraws every earlier key at once, through the feed too, and signs nobody out', async () => {
  const { tenant, machine, published, verify } = await install()
  const [api, app, user] = await Promise.all([tenant.apiApp(), tenant.webApp(), tenant.user()])
  const [feed, token, { refresh_token }] = await Promise.all([
    followFeed(api),
    machine.machineToken(),
    app.signIn(user),
  ])
  await tenant.create('/keys/rotate')
  const before = await published()

  const { data } = await tenant.create('/keys/rotate', { emergency: true })
  expect(data).toMatchObject([{ status: 'current' }])
  expect(await published()).toEqual([data[0].kid])
  await expect(verify(token)).rejects.toMatchObject({ code: 'ERR_JWKS_NO_MATCHING_KEY' })
  expect(await api.isActive(token)).toBe(false)
  expect(causeOf(await tenant.api('GET', '/keys'))).toBe('access_token_invalid')
  expect((await feed.current()).map(({ kind, id }) => [kind, id])).toEqual(before.map((kid) => ['key', kid]))
  expect((await verify((await app.refresh(refresh_token)).body.access_token)).protectedHeader.kid).toBe(
    data[0].kid,
  )
})

test('a full key set refuses a planned rotation but not an emergency one, which takes no delay', async () => {
  const { tenant, published } = await install()
  for (let count = 1; count < 20; count++) await tenant.create('/keys/rotate')
  expect(causeOf(await tenant.api('POST', '/keys/rotate'))).toBe('limit_reached')
  expect(
    (await tenant.api('POST', '/keys/rotate', { emergency: true, activateAfter: 5 })).body.errors,
  ).toMatchObject([{ path: 'activateAfter' }])
  expect(await published()).toHaveLength(20)
  await tenant.create('/keys/rotate', { emergency: true })
  expect(await published()).toHaveLength(1)
})

test('the workers rotate keys after 90 days, with more than a day’s notice, and later forget the old ones', async () => {
  const { grantline, tenant, signingKid, statuses, reviewAfter } = await install()
  const old = await signingKid()
  await reviewAfter(89 * DAY)
  expect(await statuses()).toEqual(['current'])
  grantline.clock.advance(DAY + 1)
  const workers = await runWorkers(grantline)
  await expect.poll(statuses).toEqual(['next', 'current'])
  await workers.close()
  expect((await tenant.get('/events?type=key.rotated')).data).toMatchObject([
    { data: { reason: 'schedule' } },
  ])
  await reviewAfter(DAY)
  expect(await signingKid()).toBe(old)
  await reviewAfter(HOUR + 1)
  expect(await signingKid()).not.toBe(old)
  await reviewAfter(60 * DAY)
  expect(await statuses()).toEqual(['current'])
})

test('a tenant sets its own period, or none, and two workers at once make one key', async () => {
  const { grantline, tenant, statuses, reviewAfter } = await install()
  await tenant.patch('', { settings: { keyRotationDays: 0 } })
  await reviewAfter(400 * DAY)
  expect(await statuses()).toEqual(['current'])
  await tenant.patch('', { settings: { keyRotationDays: 7 } })
  const other = await grantline.addInstance()
  await Promise.all([rotateDueKeys(grantline.platform), rotateDueKeys(other.platform)])
  expect(await statuses()).toEqual(['next', 'current'])
  await reviewAfter(7 * DAY + 1)
  expect(await statuses()).toEqual(['next', 'current', 'retired'])
})
