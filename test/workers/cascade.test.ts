import { decodeJwt } from 'jose'
import { expect, test } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { succeeded } from '../support/http.ts'
import { createTenant } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'
import { cascadesFinished, runWorkers, storedRows, tenantIdOf } from '../support/workers.ts'
import { copyToken } from './seeding.ts'

const grantline = useGrantline()

/** Two users and two applications, with a family for each way in which one can differ from the first. */
async function populate() {
  const tenant = await createTenant(grantline)
  const [app, otherApp, user, otherUser] = await Promise.all([
    tenant.webApp(),
    tenant.webApp(),
    tenant.user(),
    tenant.user(),
  ])
  const browser = new UserAgent(grantline)
  const signIns = {
    first: await app.signIn(user, {}, browser),
    sameBrowser: await app.signIn(user, {}, browser),
    offline: await app.signIn(user, { scope: 'openid offline_access' }, browser),
    otherApp: await otherApp.signIn(user, {}, browser),
    otherDevice: await app.signIn(user),
    otherUser: await app.signIn(otherUser),
  }
  const families = {}
  for (const [name, { access_token }] of Object.entries(signIns)) {
    families[name] = (await tenant.get(`/tokens/${decodeJwt(access_token).jti}`)).authorizationId
  }
  /** The names of the families whose stored rows are as `state` says. No family may be half way. */
  async function stored() {
    const states = { valid: [], revoked: [], removed: [] }
    for (const [name, id] of Object.entries(families)) {
      const [family] = await storedRows(tenant, 'authorizations', {
        _id: `${await tenantIdOf(tenant)}:${id}`,
      })
      const tokens = await storedRows(tenant, 'tokens', { authorizationId: id })
      const expected = family ? [family.status, family.status, family.status, 'redeemed'] : []
      expect(tokens.map(({ status }) => status).sort()).toEqual(expected.sort())
      states[family?.status ?? 'removed'].push(name)
    }
    return states
  }
  return { tenant, app, otherApp, user, browser, signIns, families, stored }
}

const ALL = ['first', 'sameBrowser', 'offline', 'otherApp', 'otherDevice', 'otherUser']
const OF_USER = ALL.filter((name) => name !== 'otherUser')
const OF_APP = ALL.filter((name) => name !== 'otherApp')

test.each([
  ['a family', ({ app, signIns }) => app.revoke(signIns.first.refresh_token), 'revoked', ['first']],
  [
    'a consent',
    async ({ tenant, families }) =>
      tenant.create(
        `/authorizations/${(await tenant.get(`/authorizations/${families.first}`)).consentId}/revoke`,
      ),
    'revoked',
    ['first', 'sameBrowser', 'offline', 'otherDevice'],
  ],
  [
    'a browser session',
    ({ app, browser, signIns }) => browser.open(app.logoutUrl({ id_token_hint: signIns.first.id_token })),
    'revoked',
    ['first', 'sameBrowser', 'otherApp'],
  ],
  ['a revoked user', ({ tenant, user }) => tenant.create(`/users/${user.id}/revoke`), 'revoked', OF_USER],
  [
    'a disabled user',
    ({ tenant, user }) => tenant.patch(`/users/${user.id}`, { status: 'disabled' }),
    'revoked',
    OF_USER,
  ],
  ['a deleted user', ({ tenant, user }) => tenant.api('DELETE', `/users/${user.id}`), 'removed', OF_USER],
  [
    'a revoked application',
    ({ tenant, app }) => tenant.create(`/applications/${app.clientId}/revoke`),
    'revoked',
    OF_APP,
  ],
  [
    'a disabled application',
    ({ tenant, app }) => tenant.patch(`/applications/${app.clientId}`, { status: 'disabled' }),
    'revoked',
    OF_APP,
  ],
  [
    'a deleted application',
    ({ tenant, app }) => tenant.api('DELETE', `/applications/${app.clientId}`),
    'removed',
    OF_APP,
  ],
])(
  '%s holds with the workers stopped, and then cascades to what is below it and no further',
  async (_name, revoke, state, reached) => {
    const world = await populate()
    await revoke(world)
    for (const name of ALL) {
      const { status } = await world.app.userinfo(world.signIns[name].access_token)
      expect([name, status]).toEqual([name, reached.includes(name) ? 401 : 200])
    }
    expect(await storedRows(world.tenant, 'tokens', { status: 'revoked' })).toEqual([])

    await runWorkers(grantline)
    await cascadesFinished(world.tenant)
    expect(await world.stored()).toEqual({
      revoked: [],
      removed: [],
      valid: ALL.filter((name) => !reached.includes(name)),
      [state]: reached,
    })
  },
)

test('a late cascade spares what was issued after the revocation, and consents', async () => {
  const { tenant, app, user } = await populate()
  await tenant.create(`/users/${user.id}/revoke`)
  await tenant.create(`/applications/${app.clientId}/revoke`)
  const later = await app.signIn(user)
  await runWorkers(grantline)
  await cascadesFinished(tenant)
  expect((await app.refresh(later.refresh_token)).status).toBe(200)
  expect(await storedRows(tenant, 'sessions', { userId: user.id, status: 'valid' })).toHaveLength(1)
  expect(await storedRows(tenant, 'authorizations', { type: 'permanent', status: 'valid' })).toHaveLength(3)
})

test('deleting a user removes their sessions and consents too', async () => {
  const { tenant, user } = await populate()
  await runWorkers(grantline)
  await tenant.api('DELETE', `/users/${user.id}`)
  await cascadesFinished(tenant)
  for (const collection of ['sessions', 'authorizations', 'tokens']) {
    const holders = new Set(
      (await storedRows(tenant, collection, { userId: { $exists: true } })).map(({ userId }) => userId),
    )
    expect(holders.size).toBe(1)
    expect(holders).not.toContain(user.id)
  }
})

test('deleting a tenant leaves its slug and its revocations, also when a request writes late, and spares its neighbour', async () => {
  const [{ tenant }, neighbour] = [await populate(), await populate()]
  await tenant.create('/webhooks', { url: 'https://hooks.example.com/in', eventTypes: ['key.rotated'] })
  const [straggler] = await storedRows(tenant, 'authorizations')
  await runWorkers(grantline)
  succeeded(await tenant.api('DELETE', ''))
  await cascadesFinished(tenant)
  await grantline.db.collection('authorizations').insertOne(straggler)
  grantline.clock.advance(61)
  await cascadesFinished(tenant)

  const left = []
  for (const { name } of await grantline.db.listCollections().toArray()) {
    const rows = await grantline.db.collection(name).find().toArray()
    if (rows.some(({ tenantId }) => tenantId === straggler.tenantId)) left.push(name)
  }
  expect(left.sort()).toEqual(['revocations', 'tenants'])
  expect((await neighbour.stored()).valid).toEqual(ALL)
})

test('a cascade goes through more families and more tokens than fit in a batch', async () => {
  const { tenant, app, user, browser, families } = await populate()
  for (let count = 0; count < 160; count++) await app.getCode(user, {}, browser)
  const [token] = await storedRows(tenant, 'tokens', {
    authorizationId: families.first,
    type: 'access_token',
  })
  await copyToken(grantline.db, token, 5200)
  await runWorkers(grantline)
  await tenant.create(`/authorizations/${token.consentId}/revoke`)
  await cascadesFinished(tenant)
  expect(await storedRows(tenant, 'tokens', { consentId: token.consentId, status: 'valid' })).toEqual([])
  expect(
    await storedRows(tenant, 'authorizations', { consentId: token.consentId, status: 'revoked' }),
  ).toHaveLength(164)
})

test.each(['user', 'authorization'])(
  'a sweep finishes the revocation of one %s whose request died after writing its row',
  async (kind) => {
    const { tenant, app, user, signIns, families } = await populate()
    const tenantId = await tenantIdOf(tenant)
    const target = kind === 'user' ? { targetId: user.id, generation: 1 } : { targetId: families.first }
    const now = grantline.clock.now()
    await grantline.db.collection('revocations').insertOne({
      _id: `${tenantId}:rev_1`,
      tenantId,
      number: 1,
      kind,
      ...target,
      createdAt: now,
      dueAt: now,
    })
    expect((await app.userinfo(signIns.first.access_token)).status).toBe(200)
    grantline.clock.advance(6)
    await runWorkers(grantline)
    await cascadesFinished(tenant)
    expect((await app.userinfo(signIns.first.access_token)).status).toBe(401)
  },
)

test('refreshes that race a revocation leave no live token', async () => {
  const tenant = await createTenant(grantline)
  const [app, user, other] = await Promise.all([tenant.webApp(), tenant.user(), grantline.addInstance()])
  await runWorkers(other)
  const revokers = [
    (first) => app.on(other).revoke(first.refresh_token),
    () => tenant.create(`/users/${user.id}/revoke`),
    () => tenant.create(`/applications/${app.clientId}/revoke`),
  ]
  for (const revoke of [...revokers, ...revokers, ...revokers]) {
    const issued = [await app.signIn(user)]
    const keepRefreshing = async (client) => {
      for (let turn = 0; turn < 500; turn++) {
        const response = await client.refresh(issued.at(-1).refresh_token)
        if (response.status !== 200) return response.body.error
        issued.push(response.body)
      }
    }
    const racers = [app, app, app.on(other), app.on(other)].map(keepRefreshing)
    await expect.poll(() => issued.length, { interval: 1 }).toBeGreaterThan(3)
    succeeded(await revoke(issued[0]))
    expect(await Promise.all(racers)).toEqual(Array(4).fill('invalid_grant'))
    const values = issued.flatMap(({ access_token, refresh_token }) => [access_token, refresh_token])
    expect(await Promise.all(values.map((value) => app.isActive(value)))).not.toContain(true)
    expect((await tenant.get(`/tokens?subject=${user.id}&status=valid`)).data).toEqual([])
  }
})
