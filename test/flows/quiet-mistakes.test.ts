import { expect, test } from 'vitest'
import { causeOf, send } from '../support/http.ts'
import { ORDERS_API } from '../support/tenant.ts'
import { useStage } from './stage.ts'

// Mistakes whose plain answer would leave a developer with no lead.

const stage = useStage()
const eventOf = (response) => expect.poll(() => stage.tenant.refusalOf(response))

test('an API whose resource is misspelt is told only "not active", and the event has both spellings', async () => {
  const [api, machine] = await Promise.all([
    stage.tenant.apiApp({ resources: [`${ORDERS_API}/`] }),
    stage.tenant.machineApp(),
  ])
  const response = await api.introspect(await machine.machineToken())
  expect(response.body).toEqual({ active: false })
  await eventOf(response).toMatchObject({
    clientId: api.clientId,
    data: { code: 'token_for_another_api', received: [ORDERS_API], expected: [`${ORDERS_API}/`] },
  })
})

test('revoking another client’s token answers 200, and the event says whose it is', async () => {
  const machine = await stage.tenant.machineApp()
  const response = await stage.app.revoke(await machine.machineToken())
  expect([response.status, response.text]).toEqual([200, ''])
  await eventOf(response).toMatchObject({
    data: { code: 'token_of_another_client', received: stage.app.clientId, expected: machine.clientId },
  })
})

test('a call or a preflight from an origin that is not allowed leaves an event, and one from an allowed origin none', async () => {
  const { access_token } = await stage.signIn()
  const origin = 'https://elsewhere.example.com'
  const data = { code: 'origin_not_allowed', received: origin }
  await eventOf(await stage.app.call('revoke', { token: 'unknown' }, { origin })).toMatchObject({
    clientId: stage.app.clientId,
    data,
  })
  await eventOf(await stage.app.userinfo(access_token, { origin })).toMatchObject({
    clientId: stage.app.clientId,
    data,
  })
  await eventOf(
    await send(`${stage.tenant.issuer}/connect/userinfo`, { method: 'OPTIONS', headers: { origin } }),
  ).toMatchObject({ data })
  expect(
    await stage.tenant.refusalOf(
      await stage.app.userinfo(access_token, { origin: 'https://app.example.com' }),
    ),
  ).toBeUndefined()
})

test('a machine whose only scope is misspelt is told so, instead of getting a token with none', async () => {
  const withScopes = async (scopes) =>
    (await stage.tenant.machineApp({ permissions: { scopes } })).clientCredentials()
  expect((await withScopes(['orders:raed'])).body).toMatchObject({
    error: 'invalid_scope',
    error_description: "The tenant has no scope 'orders:raed'.",
  })
  expect((await withScopes(['orders:raed', 'orders:read'])).body.scope).toBe('orders:read')
  expect((await withScopes(['offline_access', 'grantline:read'])).status).toBe(200)
})

test('JSON under the content type of a form is named as JSON', async () => {
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  const response = await send(`${stage.tenant.issuer}/connect/token`, {
    method: 'POST',
    headers,
    body: '{"grant_type":"client_credentials"}',
  })
  expect([causeOf(response), response.body.error_description]).toEqual([
    'form_expected',
    'The body is JSON, and must be encoded as application/x-www-form-urlencoded.',
  ])
})

test.each([
  ['/connect/token/', true],
  ['//.well-known/openid-configuration', true],
  ['/connect/tokens/', false],
])('the 404 of %s points at a stray slash only if that is the cause', async (path, isStray) => {
  const { status, body } = await send(stage.tenant.issuer + path)
  expect([status, body.error_description.includes('a slash too many')]).toEqual([404, isStray])
})
