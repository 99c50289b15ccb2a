import { parse } from 'node-html-parser'
import { describe, expect, test } from 'vitest'
import { CATALOGUE } from '../../platform/src/contracts/errors/catalogue.ts'
import { LIMITS } from '../../platform/src/contracts/limits.ts'
import { basic, postForm, send } from '../support/http.ts'
import { createTenant, ORDERS_API } from '../support/tenant.ts'
import { BYE, CALLBACK, DAY, outcomeOf, useStage } from './stage.ts'

const stage = useStage()
const requestIdOf = ({ headers }) => headers.get('x-request-id')
const storyOf = async (response) => (await stage.tenant.refusalOf(response)).data

test('every cause in the catalogue has a page with its description and its fix', async () => {
  for (const [id, { description, fix }] of Object.entries(CATALOGUE)) {
    const { text } = parse((await send(`${stage.grantline.url}/errors/${id}`)).text).querySelector('main')
    for (const part of [id, description, fix]) expect(text).toContain(part)
  }
  for (const id of ['unheard_of', 'constructor'])
    expect((await send(`${stage.grantline.url}/errors/${id}`)).status).toBe(404)
})

test.each([
  ['token', 'grant_invalid', () => stage.app.refresh('unknown')],
  ['introspect', 'parameter_missing', () => stage.app.introspect('')],
  ['revoke', 'parameter_missing', () => stage.app.revoke('')],
  [
    'userinfo',
    'openid_scope_required',
    async () => stage.app.userinfo((await stage.signIn({ scope: 'email' })).access_token),
  ],
  ['authorize', 'scope_unknown', () => stage.authorize({ scope: 'nothing' })],
])(
  'a refusal at %s has its three fields, and an event under its request id',
  async (endpoint, id, refuse) => {
    const response = await refuse()
    const { error, error_description, error_uri } = response.body ?? response.params
    expect([error, error_uri]).toEqual([CATALOGUE[id].error, `${stage.grantline.publicUrl}/errors/${id}`])
    expect(await stage.tenant.refusalOf(response)).toMatchObject({
      requestId: requestIdOf(response),
      clientId: stage.app.clientId,
      ip: '127.0.0.1',
      data: {
        code: id,
        description: error_description,
        fix: CATALOGUE[id].fix,
        endpoint: expect.stringContaining(endpoint),
      },
    })
  },
)

test('a refusal’s page shows the fix and the request id, and what was sent only as text', async () => {
  const page = await stage.authorize({ client_id: '<b id="injected">' })
  const { text } = page.document.querySelector('main')
  for (const part of [CATALOGUE.client_unknown.fix, requestIdOf(page), '<b id="injected">'])
    expect(text).toContain(part)
  expect(page.document.querySelector('#injected')).toBeNull()
})

test('error_description keeps to the characters of RFC 6749 §5.2, and stays short', async () => {
  const { params } = await stage.authorize({ scope: `"\\é\n${'🙂'.repeat(500)}` })
  expect(params.error_description).toMatch(/^[\x20\x21\x23-\x5b\x5d-\x7e]{1,300}$/)
})

test('a caller cannot choose the request id', async () => {
  const headers = { 'x-request-id': 'chosen', 'request-id': 'chosen' }
  const ids = [await stage.app.call('token', {}, headers), await stage.app.call('token', {}, headers)].map(
    requestIdOf,
  )
  expect(new Set([...ids, 'chosen']).size).toBe(3)
})

describe('the event has the whole story', () => {
  test('the URI received beside the nearest registered one, which the page keeps to itself', async () => {
    const registered = ['https://admin.example.org/', CALLBACK, BYE]
    const app = await stage.tenant.webApp({ redirectUris: registered, postLogoutRedirectUris: registered })
    const received = 'https://app.example.com/calback'
    for (const page of [
      await stage.authorize({ redirect_uri: received }, app),
      await stage.browser.open(
        app.logoutUrl({ client_id: app.clientId, post_logout_redirect_uri: received }),
      ),
    ]) {
      expect(await storyOf(page)).toMatchObject({ received, expected: CALLBACK })
      expect(page.text).not.toContain(CALLBACK)
    }
  })

  test('when a code or a refresh token was spent, and by which request', async () => {
    const { app, grantline } = stage
    const [code, { refresh_token }] = [await stage.getCode(), await stage.signIn()]
    for (const spend of [() => app.redeem(code), () => app.refresh(refresh_token)]) {
      const [before, first, after] = [grantline.clock.now(), await spend(), grantline.clock.now()]
      grantline.clock.advance(31)
      const { subject, data } = await stage.tenant.refusalOf(await spend())
      expect([subject, data.redeemedByRequestId]).toEqual([stage.user.id, requestIdOf(first)])
      expect(new Date(data.redeemedAt)).toSatisfy((time) => before <= time && time <= after)
    }
  })

  test.each([
    { code_verifier: undefined },
    { code_verifier: 'a'.repeat(43) },
    { redirect_uri: BYE },
    { resource: 'https://other.example.com' },
  ])('whose code it was, when its redemption with %o fails', async (change) => {
    const response = await stage.app.redeem({ ...(await stage.getCode()), ...change })
    expect(await stage.tenant.refusalOf(response)).toMatchObject({
      subject: stage.user.id,
      data: { tokenId: expect.any(String), authorizationId: expect.any(String) },
    })
  })

  test('the scope or resource asked for beside those permitted', async () => {
    const app = await stage.tenant.machineApp()
    const [scope, resource] = ['orders:write', `${ORDERS_API}/`]
    expect(await storyOf(await app.clientCredentials({ scope }))).toMatchObject({
      received: scope,
      expected: ['orders:read'],
    })
    expect(await storyOf(await app.clientCredentials({ resource }))).toMatchObject({
      received: resource,
      expected: [ORDERS_API],
    })
  })

  test('what it was that ended above a token', async () => {
    const browser = stage.newBrowser()
    const { id_token, access_token, refresh_token } = await stage.app.signIn(stage.user, {}, browser)
    await browser.open(stage.app.logoutUrl({ id_token_hint: id_token }))
    for (const response of [await stage.app.refresh(refresh_token), await stage.app.userinfo(access_token)])
      expect((await storyOf(response)).ended).toBe('session')
  })
})

describe('what would help an attacker goes only into the event', () => {
  async function expectAlike(responses, seenIn) {
    const seen = Object.values(responses).map((response) =>
      JSON.stringify([response.status, seenIn(response)]),
    )
    expect(new Set(seen).size).toBe(1)
    for (const [cause, response] of Object.entries(responses))
      expect((await storyOf(response)).cause).toBe(cause)
  }

  test('why a client could not be authenticated', async () => {
    const { tenant, app, grantline } = stage
    const [disabled, open] = [
      await tenant.machineApp({ status: 'disabled' }),
      await tenant.webApp({ clientType: 'public' }),
    ]
    const expiresAt = new Date(grantline.clock.now().getTime() + 60_000).toISOString()
    const expired = await tenant.create(`/applications/${app.clientId}/secrets`, { expiresAt })
    grantline.clock.advance(60)
    const as = (id, secret) => postForm(`${tenant.issuer}/connect/revoke`, { token: 'a' }, basic(id, secret))
    const responses = {
      client_unknown: await as('nobody', 'a secret'),
      client_secret_wrong: await as(app.clientId, 'a secret'),
      client_secret_missing: await as(app.clientId),
      client_secret_expired: await as(app.clientId, expired.clientSecret),
      client_secret_unexpected: await as(open.clientId, 'a secret'),
      client_disabled: await as(disabled.clientId, disabled.clientSecret),
    }
    await expectAlike(responses, ({ text, headers }) => [text, headers.get('www-authenticate')])
  })

  test('whether an account exists, and why its password failed', async () => {
    const { tenant, user } = stage
    const [disabled, passwordless] = [
      await tenant.user({ status: 'disabled' }),
      await tenant.user({ password: undefined }),
    ]
    const browser = stage.newBrowser()
    const page = await stage.authorize({}, stage.app, browser)
    const as = (email, password = 'a wrong password') => browser.submit(page, { email, password })
    const responses = {
      user_unknown: await as('nobody@example.com'),
      password_wrong: await as(user.email),
      password_not_set: await as(passwordless.email),
      user_disabled: await as(disabled.email, disabled.password),
    }
    await expectAlike(responses, ({ text }) => text.replace(/[\w-]+@example\.com/, ''))
  })

  test('whether a refresh token is another client’s', async () => {
    const stranger = await stage.tenant.webApp()
    const responses = {
      grant_invalid: await stranger.refresh('unknown'),
      grant_of_another_client: await stranger.refresh((await stage.signIn()).refresh_token),
    }
    await expectAlike(responses, ({ text }) => text)
  })
})

test.each(['correct horse battery', 'p@ssw0rd'])(
  'the password %j, typed as the address, is not recorded',
  async (email) => {
    const browser = stage.newBrowser()
    const response = await browser.submit(await stage.authorize({}, stage.app, browser), {
      email,
      password: 'x',
    })
    const story = await storyOf(response)
    expect(story.cause).toBe('user_unknown')
    expect(JSON.stringify(story)).not.toContain(email)
  },
)

describe('refusal events', () => {
  test('are capped for each tenant: the oldest go, and the audit trail stays', async () => {
    const tenant = await createTenant(stage.grantline)
    const app = await tenant.machineApp()
    const refuse = () => app.clientCredentials({ scope: 'nothing' })
    const [oldest, older, ofAnotherTenant] = [
      await refuse(),
      await refuse(),
      await stage.app.refresh('unknown'),
    ]
    // Stands in for the thousands of refusals between these.
    const { id } = await stage.grantline.platform.store.tenants.bySlug(tenant.slug)
    await stage.grantline.platform.store
      .of(id)
      .counters.add('refusals', LIMITS.refusalEventsPerTenant - 2, new Date())
    const newest = await refuse()
    const kept = await Promise.all([oldest, older, newest].map((response) => tenant.refusalOf(response)))
    expect(kept.map(Boolean)).toEqual([false, true, true])
    expect(await stage.tenant.refusalOf(ofAnotherTenant)).toBeDefined()
    expect((await tenant.get('/events?type=tenant.created')).data).toHaveLength(1)
  })

  test('that cannot be stored do not change the answer', async () => {
    stage.spyOn('events', 'append').mockRejectedValue(new Error('Disk full'))
    expect(outcomeOf(await stage.app.refresh('unknown'))).toBe('400 invalid_grant grant_invalid')
  })

  test('expire after a week', async () => {
    const response = await stage.app.refresh('unknown')
    stage.grantline.clock.advance(7 * DAY - 60)
    expect(await stage.tenant.refusalOf(response)).toBeDefined()
    stage.grantline.clock.advance(60)
    expect(await stage.tenant.refusalOf(response)).toBeUndefined()
  })
})

test('a fault of the server’s own tells the operator’s log, and not the caller', async () => {
  stage.spyOn('tokens', 'get').mockRejectedValueOnce(new Error('A private detail'))
  const response = await stage.app.refresh('unknown')
  expect(outcomeOf(response)).toBe('500 server_error server_error')
  expect(response.text).not.toContain('A private detail')
  expect(stage.grantline.logs.find((line) => line.includes('A private detail'))).toContain(
    requestIdOf(response),
  )
})

test('a cross-origin call with the wrong method can read its refusal, which leaves an event', async () => {
  const origin = 'https://app.example.com'
  const response = await send(`${stage.tenant.issuer}/connect/token`, { headers: { origin } })
  expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([405, origin])
  expect(await storyOf(response)).toMatchObject({
    code: 'method_not_allowed',
    endpoint: `GET /t/${stage.tenant.slug}/connect/token`,
  })
})
