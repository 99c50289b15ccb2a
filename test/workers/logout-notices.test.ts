import { prune } from '@grantline/platform/services/upkeep/pruning'
import { createRemoteJWKSet, decodeJwt, jwtVerify } from 'jose'
import { expect, test } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { createTenant } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'
import { answering, cascadesFinished, runWorkers, startReceiver, storedRows } from '../support/workers.ts'

const grantline = useGrantline({ GRANTLINE_OUTBOUND_ALLOW: '127.0.0.0/8' })

async function signedIn(fields = {}) {
  const [tenant, receiver] = await Promise.all([createTenant(grantline), startReceiver()])
  const [app, user] = await Promise.all([
    tenant.webApp({ backchannelLogoutUri: receiver.url, ...fields }),
    tenant.user(),
  ])
  const browser = new UserAgent(grantline)
  const { id_token } = await app.signIn(user, {}, browser)
  const logoutTokens = () =>
    receiver.requests.map(({ body }) => new URLSearchParams(body).get('logout_token'))
  return {
    tenant,
    receiver,
    app,
    user,
    browser,
    sid: decodeJwt(id_token).sid,
    logoutTokens,
    signOut: () => browser.open(app.logoutUrl({ id_token_hint: id_token })),
    /** The claims of all that was sent, once nothing more is to come. */
    async notices() {
      await runWorkers(grantline)
      await cascadesFinished(tenant)
      await expect.poll(() => storedRows(tenant, 'deliveries', { status: 'pending' })).toEqual([])
      return logoutTokens().map(decodeJwt)
    },
  }
}

test('signing out sends a logout token that verifies, and that passes for no other token', async () => {
  const { tenant, receiver, app, user, sid, signOut, notices, logoutTokens } = await signedIn({
    idTokenAlgorithm: 'RS256',
  })
  await signOut()
  await notices()
  const [token] = logoutTokens()
  const keys = createRemoteJWKSet(new URL(`${tenant.issuer}/.well-known/jwks.json`))
  const { payload } = await jwtVerify(token, keys, {
    typ: 'logout+jwt',
    algorithms: ['RS256'],
    currentDate: grantline.clock.now(),
  })
  expect(payload).toEqual({
    iss: tenant.issuer,
    aud: app.clientId,
    sub: user.id,
    sid,
    iat: expect.any(Number),
    exp: payload.iat + 120,
    jti: expect.any(String),
    events: { 'http://schemas.openid.net/event/backchannel-logout': {} },
  })
  expect(receiver.requests[0].headers['content-type']).toBe('application/x-www-form-urlencoded')
  expect((await app.userinfo(token)).status).toBe(401)
  expect(
    (await new UserAgent(grantline).open(app.authorizationRequest({ id_token_hint: token }).url)).params
      .error,
  ).toBe('invalid_request')
})

test('each application of that session is told once, and none of another session', async () => {
  const { tenant, receiver, app, user, browser, sid, signOut, notices } = await signedIn()
  const listening = () => tenant.webApp({ backchannelLogoutUri: receiver.url })
  const [second, elsewhere, silent] = await Promise.all([listening(), listening(), tenant.webApp()])
  await app.signIn(user, {}, browser)
  await second.signIn(user, { scope: 'openid offline_access' }, browser)
  await silent.signIn(user, {}, browser)
  await elsewhere.signIn(user)
  await signOut()
  expect((await notices()).map(({ aud, sid: named }) => `${aud} ${named}`).sort()).toEqual(
    [`${app.clientId} ${sid}`, `${second.clientId} ${sid}`].sort(),
  )
})

test.each([
  ['revoking', (tenant, path) => tenant.create(`${path}/revoke`)],
  ['disabling', (tenant, path) => tenant.patch(path, { status: 'disabled' })],
  ['changing the password of', (tenant, path) => tenant.patch(path, { password: 'another long passphrase' })],
  ['deleting', (tenant, path) => tenant.api('DELETE', path)],
])('%s a user sends a notice for each of their sessions', async (_name, change) => {
  const { tenant, app, user, sid, notices } = await signedIn()
  const otherSid = decodeJwt((await app.signIn(user)).id_token).sid
  await app.signIn(await tenant.user())
  await change(tenant, `/users/${user.id}`)
  expect((await notices()).map((claims) => `${claims.sub} ${claims.sid}`).sort()).toEqual(
    [`${user.id} ${sid}`, `${user.id} ${otherSid}`].sort(),
  )
})

test('a notice that fails is tried again with a fresh token, and the log shows both attempts', async () => {
  const { tenant, receiver, app, signOut, logoutTokens } = await signedIn()
  receiver.answer = (response) => response.destroy()
  await runWorkers(grantline)
  await signOut()
  const log = async () => (await tenant.get(`/deliveries?clientId=${app.clientId}`)).data
  await expect
    .poll(log)
    .toMatchObject([{ type: 'logout', status: 'pending', attempts: [{ error: expect.any(String) }] }])
  receiver.answer = answering(200)
  grantline.clock.advance(600)
  await expect.poll(log).toMatchObject([{ status: 'succeeded' }])
  const sent = logoutTokens().map(decodeJwt)
  expect(sent.at(-1).iat).toBeGreaterThan(sent[0].exp)
  expect((await log())[0].attempts).toHaveLength(sent.length)
})

test('an application is told even after its family was pruned', async () => {
  const { tenant, user, sid, signOut, notices } = await signedIn({
    permissions: { grantTypes: ['authorization_code'] },
  })
  grantline.clock.advance(20 * 86_400)
  await prune(grantline.platform)
  expect(await storedRows(tenant, 'authorizations', { type: 'ad-hoc' })).toEqual([])
  await signOut()
  expect(await notices()).toMatchObject([{ sub: user.id, sid }])
})
