import { prune } from '@grantline/platform/services/upkeep/pruning'
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startGrantline } from '../support/grantline.ts'
import { sendJson } from '../support/http.ts'
import { createTenant, signUpBody } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'
import { cascadesFinished, runWorkers, storedRows } from '../support/workers.ts'
import { copyToken } from './seeding.ts'

const [HOUR, DAY] = [3600, 86_400]

async function install(env) {
  const grantline = await startGrantline(env)
  onTestFinished(() => grantline.stop())
  const tenant = await createTenant(grantline)
  const [app, user] = await Promise.all([tenant.webApp(), tenant.user()])
  const pruneAfter = (seconds) => {
    grantline.clock.advance(seconds)
    return prune(grantline.platform)
  }
  const tokenTypes = async () =>
    (await storedRows(tenant, 'tokens', { clientId: app.clientId })).map(({ type }) => type).sort()
  const finishCascades = async () => {
    const workers = await runWorkers(grantline)
    await cascadesFinished(tenant)
    await workers.close()
  }
  return { grantline, tenant, app, user, pruneAfter, tokenTypes, finishCascades }
}

test('the workers prune by themselves, batch after batch', async () => {
  const { grantline, tenant, app, user, tokenTypes } = await install()
  await app.signIn(user)
  const [token] = await storedRows(tenant, 'tokens', { type: 'id_token' })
  await copyToken(grantline.db, token, 4500)
  grantline.clock.advance(2 * DAY)
  await runWorkers(grantline)
  await expect.poll(tokenTypes).toEqual(['authorization_code', 'refresh_token'])
})

test('dead access and ID tokens are kept for a day, and the rest for 14 days', async () => {
  const { app, user, pruneAfter, tokenTypes } = await install()
  await app.signIn(user)
  await pruneAfter(DAY)
  expect(await tokenTypes()).toEqual(['access_token', 'authorization_code', 'id_token', 'refresh_token'])
  await pruneAfter(HOUR + 1)
  expect(await tokenTypes()).toEqual(['authorization_code', 'refresh_token'])
  await pruneAfter(13 * DAY)
  expect(await tokenTypes()).toEqual(['refresh_token'])
  await pruneAfter(13 * DAY)
  expect(await tokenTypes()).toEqual(['refresh_token'])
  await pruneAfter(DAY)
  expect(await tokenTypes()).toEqual([])
})

test('a revoked token’s time runs from its revocation, and a spent one stays to expose a replay', async () => {
  const { app, user, pruneAfter, tokenTypes, finishCascades } = await install({
    GRANTLINE_ACCESS_TOKEN_RETENTION: '1m',
    GRANTLINE_TOKEN_RETENTION: '2h',
  })
  const first = await app.signIn(user)
  const second = (await app.refresh(first.refresh_token)).body
  await pruneAfter(13 * DAY)
  expect(await tokenTypes()).toEqual(['refresh_token', 'refresh_token'])
  expect((await app.refresh(first.refresh_token)).body.error_uri).toMatch(/refresh_token_replayed$/)
  expect(await app.isActive(second.refresh_token)).toBe(false)
  await finishCascades()
  await pruneAfter(2 * HOUR + 1)
  expect(await tokenTypes()).toEqual(['refresh_token'])
})

test('a family goes after its last token, a revoked consent after its last family, and a valid consent never', async () => {
  const { tenant, app, user, pruneAfter, finishCascades } = await install()
  const other = await tenant.webApp()
  await Promise.all([app.signIn(user), other.signIn(user)])
  const left = async () =>
    (await storedRows(tenant, 'authorizations')).map(({ type, status }) => `${status} ${type}`).sort()
  const [consent] = (await tenant.get(`/authorizations?type=permanent&clientId=${other.clientId}`)).data
  await tenant.create(`/authorizations/${consent.id}/revoke`)
  await finishCascades()
  await pruneAfter(2 * DAY)
  expect(await left()).toEqual(['revoked ad-hoc', 'revoked permanent', 'valid ad-hoc', 'valid permanent'])
  await pruneAfter(13 * DAY)
  await pruneAfter(DAY)
  expect(await left()).toEqual(['valid ad-hoc', 'valid permanent'])
  await pruneAfter(400 * DAY)
  expect(await left()).toEqual(['valid permanent'])
})

test('a revoked authorization stays for a day, and for as long as its cascade has not run', async () => {
  const { tenant, app, user, pruneAfter, finishCascades } = await install()
  const grantAndRevoke = async () => {
    const { id } = await tenant.create('/authorizations', {
      subject: user.id,
      clientId: app.clientId,
      scopes: ['openid'],
    })
    await tenant.create(`/authorizations/${id}/revoke`)
  }
  await grantAndRevoke()
  await finishCascades()
  await grantAndRevoke()
  expect((await pruneAfter(DAY - 600)).authorizations).toBe(0)
  expect((await pruneAfter(10 * DAY)).authorizations).toBe(1)
  expect(await storedRows(tenant, 'authorizations')).toHaveLength(1)
  await finishCascades()
  await pruneAfter(DAY)
  expect(await storedRows(tenant, 'authorizations')).toEqual([])
})

test('sessions go a day after they end, and sign-ins and events when they expire', async () => {
  const { grantline, tenant, app, user, pruneAfter, finishCascades } = await install()
  const browser = new UserAgent(grantline)
  const [{ id_token }] = await Promise.all([app.signIn(user, {}, browser), app.signIn(user)])
  await browser.open(app.logoutUrl({ id_token_hint: id_token }))
  await browser.open(app.authorizationRequest().url)
  await app.refresh('unknown')
  const counts = async () => {
    const rows = await Promise.all(
      [
        ['sessions'],
        ['interactions'],
        ['events', { type: 'request.refused' }],
        ['events', { type: 'user.created' }],
      ].map((query) => storedRows(tenant, ...query)),
    )
    return rows.map(({ length }) => length)
  }
  await pruneAfter(HOUR)
  expect(await counts()).toEqual([2, 1, 1, 1])
  await pruneAfter(DAY)
  expect(await counts(), 'the revoked session awaits its cascade').toEqual([2, 0, 1, 1])
  await finishCascades()
  await pruneAfter(7 * DAY)
  expect(await counts()).toEqual([1, 0, 0, 1])
  await pruneAfter(83 * DAY)
  expect(await counts()).toEqual([0, 0, 0, 0])
})

test('revocations outlive the longest access token, and the newest stays, so that numbers go on', async () => {
  const { tenant, user, pruneAfter, finishCascades } = await install()
  const revoke = () => tenant.create(`/users/${user.id}/revoke`)
  const numbers = async () => (await storedRows(tenant, 'revocations')).map(({ number }) => number).sort()
  for (let count = 0; count < 3; count++) await revoke()
  await finishCascades()
  await pruneAfter(DAY)
  expect(await numbers()).toEqual([1, 2, 3])
  await pruneAfter(HOUR + 1)
  expect(await numbers()).toEqual([3])
  await revoke()
  await revoke()
  await pruneAfter(2 * DAY)
  expect(await numbers(), 'the last two await their cascades').toEqual([4, 5])
})

test('a sign-up whose process died is cleared away', async () => {
  const { grantline, pruneAfter } = await install()
  const body = signUpBody()
  await sendJson('POST', `${grantline.url}/v1/signup`, body)
  const { tenantId } = await grantline.db
    .collection('tenants')
    .findOneAndUpdate({ slug: body.tenant.slug }, { $set: { status: 'pending' } })
  expect((await pruneAfter(600)).signUps).toBe(0)
  expect((await pruneAfter(HOUR)).signUps).toBe(1)
  expect(await grantline.db.collection('tenants').findOne({ slug: body.tenant.slug })).toBeNull()
  expect(await grantline.db.collection('keys').findOne({ tenantId })).toBeNull()
})

test('pruning never removes a live token, nor anything that one stands on', async () => {
  const { grantline, tenant, pruneAfter } = await install({
    GRANTLINE_ACCESS_TOKEN_RETENTION: '1m',
    GRANTLINE_TOKEN_RETENTION: '1m',
  })
  const lifetimes = [
    {},
    { accessToken: DAY, refreshToken: 60 },
    { accessToken: 60, refreshToken: 200 * DAY, refreshTotal: 400 * DAY },
  ]
  const apps = await Promise.all(
    lifetimes.map((own, index) =>
      tenant.webApp({ lifetimes: own, accessTokenFormat: index ? 'reference' : 'jwt' }),
    ),
  )
  const step = fc.oneof(
    {
      weight: 3,
      arbitrary: fc.record({ act: fc.constant('signIn'), pick: fc.nat(), offline: fc.boolean() }),
    },
    {
      weight: 3,
      arbitrary: fc.record({
        act: fc.constantFrom('refresh', 'refresh', 'revoke', 'revokeConsent', 'signOut'),
        pick: fc.nat(),
      }),
    },
    {
      weight: 4,
      arbitrary: fc.record({
        act: fc.constant('prune'),
        wait: fc.constantFrom(0, 61, HOUR - 90, DAY - 90, DAY + 90, 13 * DAY, 29 * DAY, 80 * DAY),
      }),
    },
  )
  const seen = { live: 0, removed: 0 }

  const property = fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 20 }), async (steps) => {
    const [user, browser, held] = [await tenant.user(), new UserAgent(grantline), []]
    const live = async () => {
      const values = held.flatMap(({ app, access_token, refresh_token }) => [
        [app, access_token],
        [app, refresh_token],
      ])
      const answers = await Promise.all(values.map(([app, value]) => app.introspect(value)))
      return answers.filter(({ body }) => body.active).map(({ body }) => body)
    }
    for (const { act, pick, offline, wait } of steps) {
      const chosen = held[pick % held.length]
      if (act === 'signIn') {
        const app = apps[pick % apps.length]
        held.push({
          app,
          ...(await app.signIn(user, { scope: offline ? 'openid offline_access' : 'openid' }, browser)),
        })
      } else if (act === 'prune') {
        grantline.clock.advance(wait)
        const before = await live()
        seen.removed += (await pruneAfter(0)).tokens
        const after = (await live()).map(({ jti }) => jti)
        // Real time goes on meanwhile, and may run a token out.
        const lost = before.filter(
          ({ jti, exp }) => !after.includes(jti) && exp * 1000 > grantline.clock.now().getTime(),
        )
        expect(lost).toEqual([])
        seen.live += after.length
      } else if (act === 'refresh' && chosen) {
        const { status, body } = await chosen.app.refresh(chosen.refresh_token)
        if (status === 200) held.push({ app: chosen.app, ...body })
      } else if (act === 'revokeConsent' && chosen) {
        const { data } = await tenant.get(
          `/authorizations?type=permanent&subject=${user.id}&clientId=${chosen.app.clientId}`,
        )
        for (const { id } of data) await tenant.create(`/authorizations/${id}/revoke`)
      } else if (act === 'signOut' && chosen)
        await browser.open(chosen.app.logoutUrl({ id_token_hint: chosen.id_token }))
      else if (chosen) await chosen.app.revoke(chosen.access_token)
    }
  })
  await fc.assert(property, { seed: 20261221, numRuns: 25 })
  expect(seen.live).toBeGreaterThan(50)
  expect(seen.removed).toBeGreaterThan(50)
})

test('a stage that fails is reported, and the later ones still run', async () => {
  const { grantline, tenant, pruneAfter } = await install()
  const { sweeps } = grantline.platform.store
  vi.spyOn(sweeps, 'applicationsDueForReview').mockRejectedValue(new Error('Unreadable'))
  await expect(pruneAfter(100 * DAY)).rejects.toThrow('Unreadable')
  expect(await storedRows(tenant, 'events', { type: 'tenant.created' })).toEqual([])
})
