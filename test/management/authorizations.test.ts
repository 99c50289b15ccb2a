import { beforeEach, expect, test } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { createTenant } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'
import { idsOf } from './pages.ts'
import { invalid, refused } from './refusals.ts'

const grantline = useGrantline()
let tenant
let client
let user
beforeEach(async () => {
  tenant ??= await createTenant(grantline)
  client = await tenant.webApp()
  user = await tenant.user()
})

const consentTo = (scopes, { clientId } = client) => ({ subject: user.id, clientId, scopes })
const listed = async (query) => (await tenant.get(`/authorizations?subject=${user.id}&${query}`)).data

test('a created consent lets a user into an application with external consent', async () => {
  const external = await tenant.webApp({ consentType: 'external' })
  const outcome = async () =>
    (await new UserAgent(grantline).complete(external.authorizationRequest().url, user)).params
  expect((await outcome()).error).toBe('consent_required')
  const input = consentTo(['openid'], external)
  const { status, body } = await tenant.api('POST', '/authorizations', input)
  const made = { id: expect.any(String), type: 'permanent', status: 'valid', createdAt: expect.any(String) }
  expect([status, body]).toEqual([201, { ...input, ...made }])
  expect(await tenant.get(`/authorizations/${body.id}`)).toEqual(body)
  expect(await outcome()).toHaveProperty('code')
})

test('simultaneous consents add up to one, and one that adds nothing answers 409', async () => {
  const scopes = ['email', 'openid', 'orders:read', 'profile']
  await Promise.all(scopes.map((scope) => tenant.create('/authorizations', consentTo([scope]))))
  expect((await listed('')).map((consent) => consent.scopes.sort())).toEqual([scopes])
  expect(await refused(tenant, 'POST', '/authorizations', consentTo(['email']))).toBe('409 already_exists')
})

test('a consent needs a user, an application and scopes that exist', async () => {
  for (const [fields, path] of [
    [{ subject: user.email }, 'subject'],
    [{ clientId: 'nobody' }, 'clientId'],
    [{ scopes: [] }, 'scopes'],
    [{ scopes: ['openid', 'unknown'] }, 'scopes[1]'],
    [{ scopes: ['grantline:own'] }, 'scopes[0]'],
    [{ type: 'ad-hoc' }, 'type'],
  ])
    expect(await refused(tenant, 'POST', '/authorizations', { ...consentTo(['openid']), ...fields })).toBe(
      invalid(path),
    )
})

test('revoking a family ends its tokens, and leaves the consent and the other device', async () => {
  const [first, second] = [await client.signIn(user), await client.signIn(user)]
  const [newer, older] = await listed('type=ad-hoc')
  const revoked = await tenant.create(`/authorizations/${older.id}/revoke`)
  expect(revoked).toEqual({ ...older, status: 'revoked', revokedAt: expect.any(String) })
  expect([await client.isActive(first.access_token), await client.isActive(second.access_token)]).toEqual([
    false,
    true,
  ])
  expect((await listed('status=valid')).map(({ id }) => id)).toEqual([newer.id, newer.consentId])
  expect(await refused(tenant, 'POST', `/authorizations/${older.id}/revoke`)).toBe('200')
})

test('revoking a consent shows its families as revoked at once, and a new one revives none', async () => {
  const { refresh_token } = await client.signIn(user, { scope: 'openid offline_access' })
  const [family] = await listed('type=ad-hoc')
  await tenant.create(`/authorizations/${family.consentId}/revoke`)
  const next = await tenant.create('/authorizations', consentTo(['openid', 'offline_access']))
  expect((await tenant.get(`/authorizations/${family.id}`)).status).toBe('revoked')
  expect((await listed('status=revoked')).map(({ id }) => id).sort()).toEqual(
    [family.id, family.consentId].sort(),
  )
  expect(await listed('status=valid')).toEqual([next])
  expect(await client.isActive(refresh_token)).toBe(false)
})

test('filters narrow together, and an unknown value matches nothing', async () => {
  const [other, stranger] = [await tenant.webApp(), await tenant.user({ password: undefined })]
  const ids = []
  for (const input of [
    consentTo(['email']),
    consentTo(['email'], other),
    { ...consentTo(['email']), subject: stranger.id },
  ])
    ids.push((await tenant.create('/authorizations', input)).id)
  for (const [query, expected] of [
    [`subject=${user.id}`, [ids[1], ids[0]]],
    [`clientId=${client.clientId}`, [ids[2], ids[0]]],
    [`subject=${user.id}&clientId=${client.clientId}&type=permanent&status=valid`, [ids[0]]],
    [`subject=${user.id}&type=ad-hoc`, []],
    [`subject=${client.clientId}`, []],
    ['subject=nobody', []],
    ['clientId=nobody', []],
  ])
    expect(await idsOf(tenant, `/authorizations?${query}`), query).toEqual(expected)
})
