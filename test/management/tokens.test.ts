import { decodeJwt } from 'jose'
import { beforeEach, expect, test } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { createTenant, ORDERS_API } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'
import { allPages, idsOf } from './pages.ts'
import { refused } from './refusals.ts'

const grantline = useGrantline()
let tenant
let client
let user
beforeEach(async () => {
  tenant ??= await createTenant(grantline)
  client = await tenant.webApp({ accessTokenFormat: 'reference' })
  user = await tenant.user()
})

const listed = async (query = '') => (await tenant.get(`/tokens?subject=${user.id}&${query}`)).data
const summary = async (query) => (await listed(query)).map(({ type, status }) => `${type} ${status}`).sort()

test('a sign-in leaves a row for its code and each token, and no value in any', async () => {
  const code = await client.getCode(user, { scope: 'openid orders:read', nonce: 'the-nonce' })
  const { access_token, refresh_token, id_token } = (await client.redeem(code)).body
  expect(await summary()).toEqual([
    'access_token valid',
    'authorization_code redeemed',
    'id_token valid',
    'refresh_token valid',
  ])

  const [[parent], [access]] = [await listed('type=authorization_code'), await listed('type=access_token')]
  expect(await tenant.get(`/tokens/${access.id}`)).toEqual({
    id: access.id,
    type: 'access_token',
    status: 'valid',
    clientId: client.clientId,
    subject: user.id,
    authorizationId: parent.authorizationId,
    parentId: parent.id,
    scopes: ['openid', 'orders:read'],
    audience: [ORDERS_API],
    createdAt: expect.any(String),
    expiresAt: expect.any(String),
  })
  const shown = JSON.stringify(await listed())
  for (const value of [code.code, access_token, refresh_token, id_token, 'the-nonce'])
    expect(shown).not.toContain(value.slice(-30))
  expect((await client.introspect(access.id)).body).toEqual({ active: false })
})

test('filters narrow together, and a machine token is found by its client as subject', async () => {
  const machine = await tenant.machineApp()
  const { jti } = decodeJwt(await machine.machineToken())
  await client.signIn(user)
  await client.signIn(user)
  const [{ authorizationId }] = await listed()
  expect(await listed(`authorizationId=${authorizationId}`)).toHaveLength(4)
  expect(await summary(`clientId=${client.clientId}&status=redeemed`)).toEqual(
    Array(2).fill('authorization_code redeemed'),
  )
  for (const [query, expected] of [
    [`subject=${machine.clientId}`, [jti]],
    [`clientId=${machine.clientId}&type=access_token&status=valid`, [jti]],
    [`subject=${machine.clientId}&clientId=${client.clientId}`, []],
    [`subject=${user.id}&clientId=${machine.clientId}`, []],
    [`subject=${client.clientId}`, []],
    ['authorizationId=nothing', []],
  ])
    expect(await idsOf(tenant, `/tokens?${query}`), query).toEqual(expected)
})

test('revoking an access token ends it alone, and a refresh token its whole family', async () => {
  const tokens = await client.signIn(user)
  const [[access], [refresh]] = [await listed('type=access_token'), await listed('type=refresh_token')]
  expect(await tenant.create(`/tokens/${access.id}/revoke`)).toEqual({
    ...access,
    status: 'revoked',
    revokedAt: expect.any(String),
  })
  expect([await client.isActive(tokens.access_token), await client.isActive(tokens.refresh_token)]).toEqual([
    false,
    true,
  ])
  expect(await refused(tenant, 'POST', `/tokens/${access.id}/revoke`)).toBe('200')

  expect((await tenant.create(`/tokens/${refresh.id}/revoke`)).status).toBe('revoked')
  expect(await listed('status=valid')).toEqual([])
  expect((await client.refresh(tokens.refresh_token)).body.error).toBe('invalid_grant')
})

test.for([
  ['its user is revoked', () => tenant.create(`/users/${user.id}/revoke`)],
  [
    'its application is disabled',
    () => tenant.patch(`/applications/${client.clientId}`, { status: 'disabled' }),
  ],
  ['its application is deleted', () => tenant.api('DELETE', `/applications/${client.clientId}`)],
  ['its browser signs out', (browser, id_token_hint) => browser.open(client.logoutUrl({ id_token_hint }))],
])('a token shows as revoked as soon as %s', async ([, end]) => {
  const browser = new UserAgent(grantline)
  const { id_token } = await client.signIn(user, {}, browser)
  await end(browser, id_token)
  expect(await summary('status=revoked')).toEqual([
    'access_token revoked',
    'id_token revoked',
    'refresh_token revoked',
  ])
  expect(await listed('status=valid')).toEqual([])
})

test('paging by status passes over any number of other rows, and misses none', async () => {
  const machine = await tenant.machineApp()
  const issue = (count) =>
    Promise.all(Array.from({ length: count }, async () => decodeJwt(await machine.machineToken()).jti))
  const revoked = await issue(3)
  await tenant.create(`/applications/${machine.clientId}/revoke`)
  const valid = await issue(25)
  for (const [status, expected] of Object.entries({ revoked, valid })) {
    const pages = await allPages((query) => tenant.get(`/tokens${query}`), {
      clientId: machine.clientId,
      status,
      limit: 2,
    })
    expect(
      pages
        .flat()
        .map(({ id }) => id)
        .sort(),
    ).toEqual(expected.sort())
    expect(Math.max(...pages.map((page) => page.length))).toBe(2)
  }
})
