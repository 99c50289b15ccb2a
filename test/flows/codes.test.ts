import { describe, expect, test } from 'vitest'
import { atOnce, CALLBACK, outcomeOf, useStage } from './stage.ts'

const stage = useStage()
const REPLAYED = '400 invalid_grant code_replayed'
const INVALID = '400 invalid_grant grant_invalid'

test('of 50 simultaneous redemptions on two instances, one gets tokens, and the replays revoke them', async () => {
  const { app, grantline } = stage
  const clients = [app, app.on(await grantline.addInstance())]
  const code = await stage.getCode()
  const responses = await atOnce(50, clients, (client) => client.redeem(code))
  const [won, ...lost] = responses.sort((a, b) => a.status - b.status)
  expect(won.status).toBe(200)
  expect(lost.map(({ status, body }) => [status, body.error])).toEqual(Array(49).fill([400, 'invalid_grant']))
  expect(await app.isActive(won.body.access_token)).toBe(false)
})

describe('a replay', () => {
  test('revokes its family, descendants included, and leaves the consent, the session and other devices', async () => {
    const { app, user } = stage
    const [sameBrowser, otherDevice] = [await stage.signIn(), await app.signIn(user)]
    const code = await stage.getCode()
    const first = (await app.redeem(code)).body
    const second = (await app.refresh(first.refresh_token)).body
    expect(outcomeOf(await app.redeem(code))).toBe(REPLAYED)
    for (const token of [first.access_token, second.access_token, second.refresh_token])
      expect(await app.isActive(token)).toBe(false)
    for (const { access_token, refresh_token } of [sameBrowser, otherDevice])
      expect([await app.isActive(access_token), await app.isActive(refresh_token)]).toEqual([true, true])
    expect(outcomeOf(await stage.authorize({ prompt: 'none' }))).toBe('code')
  })

  test('revokes its family also after the code has expired', async () => {
    const code = await stage.getCode()
    const { access_token } = (await stage.app.redeem(code)).body
    stage.grantline.clock.advance(600)
    expect(outcomeOf(await stage.app.redeem(code))).toBe(REPLAYED)
    expect(await stage.app.isActive(access_token)).toBe(false)
  })

  test('by someone who saw a public client’s code, but not its verifier, signs nobody out', async () => {
    const app = await stage.tenant.webApp({ clientType: 'public' })
    const code = await stage.getCode({}, app)
    const { access_token } = (await app.redeem(code)).body
    expect((await app.redeem({ ...code, code_verifier: 'a'.repeat(43) })).body.error).toBe('invalid_grant')
    expect(outcomeOf(await app.revoke(code.code))).toBe('200')
    expect(outcomeOf(await app.userinfo(access_token))).toBe('200')
  })
})

test('another client’s attempt neither spends a code nor revokes anything', async () => {
  const [stranger, code] = [await stage.tenant.webApp(), await stage.getCode()]
  expect(outcomeOf(await stranger.redeem(code))).toBe(INVALID)
  const { access_token } = (await stage.app.redeem(code)).body
  expect(outcomeOf(await stranger.redeem(code))).toBe(INVALID)
  expect(await stage.app.isActive(access_token)).toBe(true)
})

test('a code needs the redirect URI of its request, not just a registered one', async () => {
  const app = await stage.tenant.webApp({ redirectUris: [CALLBACK, `${CALLBACK}/2`] })
  const code = await stage.getCode({}, app)
  for (const redirect_uri of [undefined, `${CALLBACK}/2`, `${CALLBACK}/`])
    expect(outcomeOf(await app.redeem({ ...code, redirect_uri }))).toBe(
      '400 invalid_grant code_redirect_uri_mismatch',
    )
  expect(outcomeOf(await app.redeem(code))).toBe('200')
})

test('a native application’s code needs the port of its request', async () => {
  const app = await stage.tenant.webApp({ applicationType: 'native', redirectUris: ['http://127.0.0.1/cb'] })
  const code = await stage.getCode({ redirect_uri: 'http://127.0.0.1:51000/cb' }, app)
  const response = await app.redeem({ ...code, redirect_uri: 'http://127.0.0.1:51001/cb' })
  expect(outcomeOf(response)).toBe('400 invalid_grant code_redirect_uri_mismatch')
})

test('a scope sent with the code widens nothing', async () => {
  const { body } = await stage.app.redeem({ ...(await stage.getCode()), scope: 'openid orders:write' })
  expect(body.scope).toBe('openid')
})

test('no other token passes for a code, nor a code for another token', async () => {
  const app = await stage.tenant.webApp({ accessTokenFormat: 'reference' })
  const [tokens, fields] = [await stage.signIn({}, app), await stage.getCode({}, app)]
  for (const code of [tokens.access_token, tokens.refresh_token, tokens.id_token, `${fields.code}x`])
    expect(outcomeOf(await app.redeem({ ...fields, code }))).toBe(INVALID)
  for (const token of [fields.code, tokens.access_token])
    expect(outcomeOf(await app.refresh(token))).toBe(INVALID)
  expect(outcomeOf(await app.userinfo(fields.code))).toBe('401 invalid_token access_token_invalid')
})

test('only an application with the refresh grant gets a refresh token', async () => {
  const app = await stage.tenant.webApp({ permissions: { grantTypes: ['authorization_code'] } })
  expect(await stage.signIn({}, app)).not.toHaveProperty('refresh_token')
  expect(await stage.signIn()).toHaveProperty('refresh_token')
})
