import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { newPerson, newTeam } from '../management/people.ts'
import { Client } from '../support/client.ts'
import { basic, bearer, causeOf, postForm, send, sendJson } from '../support/http.ts'
import { subscribe, useBilledGrantline } from '../support/stripe/billed-grantline.ts'
import { createTenant } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'
import { eventsOf, HOUR, MINUTE, newUser, stopClock, tally, times } from './scene.ts'

// Things are set up through an instance with room to spare, and tried on two with a fiftieth of each limit.
const LIMITED = { GRANTLINE_RATE_LIMIT_FACTOR: '0.02', TRUST_PROXY: '1' }
const [FREE, PRO, PER_USER, ANONYMOUS, FORMS, SIGN_UPS] = [12, 240, 6, 60, 6, 2]

const grantline = useBilledGrantline()
const nextWindow = () => grantline.clock.advance(MINUTE)
const from = (address) => ({ 'x-forwarded-for': address })
const CREDENTIALS = { grant_type: 'client_credentials' }

let one
let two
let tenant
let machine
let web

beforeAll(async () => {
  stopClock(grantline)
  one = await grantline.addInstance(LIMITED)
  two = await grantline.addInstance(LIMITED)
  tenant = await createTenant(grantline)
  machine = (await tenant.machineApp()).on(one)
  web = await tenant.webApp({ consentType: 'implicit' })
})
beforeEach(() => grantline.clock.advance(HOUR - ((grantline.clock.now() / 1000) % HOUR)))

describe('a tenant’s limit', () => {
  test('at ten times its rate, it gets exactly its allowance, while all of another tenant’s requests succeed', async () => {
    const neighbour = (await (await createTenant(grantline)).machineApp()).on(one)
    const [flood, calm] = await Promise.all([
      times(10 * FREE, () => machine.clientCredentials()),
      times(FREE, () => neighbour.clientCredentials()),
    ])
    expect([tally(flood), tally(calm)]).toEqual([{ 200: FREE, tenant_rate_limited: 9 * FREE }, { 200: FREE }])
    expect(await eventsOf(tenant, 'request.refused')).toMatchObject([
      { code: 'tenant_rate_limited', limit: 'machines', expected: FREE },
    ])
    expect((await tenant.get('/usage')).machineTokens.used).toBe(FREE)
  })

  test('is shared by the instances, and is whole again after Retry-After', async () => {
    grantline.clock.advance(20)
    const answers = await times(2 * FREE, (index) => machine.on(index % 2 ? one : two).clientCredentials())
    expect(tally(answers)).toEqual({ 200: FREE, tenant_rate_limited: FREE })
    expect((await machine.clientCredentials()).headers.get('retry-after')).toBe('40')
    grantline.clock.advance(39)
    expect((await machine.clientCredentials()).headers.get('retry-after')).toBe('1')
    grantline.clock.advance(1)
    expect((await machine.clientCredentials()).status).toBe(200)
  })

  test('follows its plan at once', async () => {
    const growing = await createTenant(grantline)
    const app = (await growing.machineApp()).on(one)
    expect(tally(await times(FREE + 1, () => app.clientCredentials()))).toEqual({
      200: FREE,
      tenant_rate_limited: 1,
    })
    await subscribe(growing)
    expect(tally(await times(PRO - FREE, () => app.clientCredentials()))).toEqual({
      200: PRO - FREE - 1,
      tenant_rate_limited: 1,
    })
  })

  test('is not used up by strangers with wrong secrets, a public client’s id or junk tokens', async () => {
    const { clientId } = await tenant.webApp({ clientType: 'public' })
    const tokens = await (await newUser(tenant)).signIn(web, { scope: 'openid offline_access' })
    const token = await tenant.token()
    nextWindow()
    const connect = one.local(`${tenant.issuer}/connect`)
    const wrong = basic(machine.clientId, 'x'.repeat(48))
    const attempts = [
      (headers) => postForm(`${connect}/token`, CREDENTIALS, { ...wrong, ...headers }),
      (headers) => postForm(`${connect}/introspect`, { token: 'junk' }, { ...wrong, ...headers }),
      (headers) => postForm(`${connect}/token`, { ...CREDENTIALS, client_id: clientId }, headers),
      (headers) =>
        postForm(
          `${connect}/token`,
          { grant_type: 'refresh_token', refresh_token: 'junk', client_id: clientId },
          headers,
        ),
      (headers) => postForm(`${connect}/revoke`, { token: 'junk', client_id: clientId }, headers),
      (headers) => postForm(`${connect}/introspect`, { token: 'junk', client_id: clientId }, headers),
      (headers) => send(`${connect}/userinfo`, { headers: { ...bearer('junk'), ...headers } }),
      (headers) => send(one.local(tenant.base), { headers: { ...bearer('junk'), ...headers } }),
    ]
    for (const [index, attempt] of attempts.entries()) {
      const answers = await times(FREE + 1, () => attempt(from(`203.0.113.${index}`)))
      expect(answers.map(({ status }) => status)).not.toContain(429)
    }
    const own = [
      await machine.clientCredentials(),
      await web.on(one).introspect(tokens.access_token),
      await web.on(one).userinfo(tokens.access_token),
      await web.on(one).refresh(tokens.refresh_token),
      await send(one.local(tenant.base), { headers: bearer(token) }),
    ]
    expect(tally(own)).toEqual({ 200: own.length })
  })

  test('holds for each kind of request apart, answers in each endpoint’s format, and stops no sign-in', async () => {
    const users = await times(3, () => newUser(tenant))
    const tokens = await Promise.all(
      users.map((user) => user.signIn(web, { scope: 'openid offline_access' })),
    )
    const headers = bearer(await tenant.token())
    nextWindow()
    const app = web.on(one)
    const oauth = ['application/json', { error: 'temporarily_unavailable' }]
    for (const [request, [type, body]] of [
      [() => machine.clientCredentials(), oauth],
      [() => app.introspect(tokens[0].access_token), oauth],
      [(index) => app.userinfo(tokens[index % 3].access_token), oauth],
      [
        () => send(one.local(tenant.base), { headers }),
        ['application/problem+json', { status: 429, code: 'tenant_rate_limited' }],
      ],
    ]) {
      const answers = await times(FREE + 1, request)
      expect(tally(answers)).toEqual({ 200: FREE, tenant_rate_limited: 1 })
      const refused = answers.find(({ status }) => status === 429)
      expect([refused.headers.get('retry-after'), refused.headers.get('content-type').split(';')[0]]).toEqual(
        ['60', type],
      )
      expect(refused.body).toMatchObject(body)
    }
    await users[1].signIn(app)

    expect(causeOf(await app.refresh(tokens[2].refresh_token))).toBe('tenant_rate_limited')
    grantline.clock.advance(10 * MINUTE)
    expect((await app.refresh(tokens[2].refresh_token)).status).toBe(200)
  })

  test('for introspection is not used up by junk, and neither of the two keeps a verifier from its feed', async () => {
    const [api, token] = [await tenant.apiApp(), await machine.machineToken()]
    nextWindow()
    const junk = await times(FREE + 1, (index) => api.on(one).introspect(`glat_${tenant.slug}_${index}`))
    expect(tally(junk)).toEqual({ 200: FREE, tenant_rate_limited: 1 })
    const forAnotherApi = await web.on(one).introspect(token)
    expect(causeOf(forAnotherApi)).toBe('tenant_rate_limited')
    const real = await times(FREE + 1, () => api.on(one).introspect(token))
    expect(tally(real)).toEqual({ 200: FREE, tenant_rate_limited: 1 })
    const feed = await fetch(one.local(`${tenant.issuer}/connect/revocations`), {
      headers: basic(api.clientId, api.clientSecret),
    })
    await feed.body.cancel()
    expect(feed.status).toBe(200)
  })

  test('gives one user only a part, and their excess takes nothing from the others', async () => {
    const [greedy, modest] = await times(2, async () => (await newUser(tenant)).signIn(web))
    nextWindow()
    const ask = ({ access_token }, count) => times(count, () => web.on(one).userinfo(access_token))
    expect(tally(await ask(greedy, PER_USER + FREE))).toEqual({ 200: PER_USER, user_rate_limited: FREE })
    expect(tally(await ask(modest, PER_USER))).toEqual({ 200: PER_USER })
  })

  test('keeps no owner out of the management API when a script has used it up', async () => {
    const owner = await newPerson(grantline)
    const team = await newTeam(grantline, owner)
    const headers = bearer(await team.token())
    expect(tally(await times(FREE, () => send(one.local(team.base), { headers })))).toHaveProperty(
      'tenant_rate_limited',
    )
    expect((await owner.call('GET', team.path, undefined, one)).status).toBe(200)
  })
})

describe('an address’s limit', () => {
  const discover = (address, instance = one) =>
    send(instance.local(`${tenant.issuer}/.well-known/openid-configuration`), { headers: from(address) })

  test('refuses an address that keeps failing before its secret is checked, on every instance, and no other address', async () => {
    const guesser = new Client(one, tenant.issuer, {
      clientId: machine.clientId,
      clientSecret: 'x'.repeat(48),
    })
    const stranger = from('203.0.113.9')
    const answers = await times(ANONYMOUS, () => guesser.call('token', CREDENTIALS, stranger))
    expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([401]))

    const refused = await machine.call('token', CREDENTIALS, stranger)
    expect([causeOf(refused), refused.body.error, refused.headers.get('retry-after')]).toEqual([
      'address_rate_limited',
      'temporarily_unavailable',
      '60',
    ])
    const fromPage = await machine.call('token', CREDENTIALS, {
      ...stranger,
      origin: 'https://app.example.com',
    })
    expect([fromPage.status, fromPage.headers.get('access-control-allow-origin')]).toEqual([429, '*'])
    await expect.poll(async () => (await discover('203.0.113.9', two)).status).toBe(429)
    expect((await machine.call('token', CREDENTIALS, from('203.0.113.10'))).status).toBe(200)
    expect((await send(`${one.url}/healthz`, { headers: stranger })).status).toBe(200)
    nextWindow()
    expect((await discover('203.0.113.9')).status).toBe(200)
  })

  test('takes an IPv6 network as one address', async () => {
    await times(ANONYMOUS, (index) => discover(`2001:db8::${index + 1}`))
    expect([(await discover('2001:db8::ffff')).status, (await discover('2001:db8:1::1')).status]).toEqual([
      429, 200,
    ])
  })

  test('counts requests with a wrong method too, since each leaves an event', async () => {
    const wrongMethod = () =>
      send(one.local(`${tenant.issuer}/connect/token`), { headers: from('203.0.113.9') })
    expect(tally(await times(ANONYMOUS, wrongMethod))).toEqual({ method_not_allowed: ANONYMOUS })
    expect(causeOf(await wrongMethod())).toBe('address_rate_limited')
  })

  test('is tighter for forms, and answers with a page', async () => {
    const browser = new UserAgent(one, from('203.0.113.9'))
    const page = await browser.open(web.authorizationRequest().url)
    const submit = () => browser.submit(page, { email: 'nobody@example.com', password: '' })
    expect((await times(FORMS, submit)).map(({ status }) => status)).not.toContain(429)
    const refused = await submit()
    expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '60'])
    expect(refused.document.querySelector('main').text).toContain('Too many requests came from your network.')
    expect((await browser.open(web.authorizationRequest().url)).status).toBe(200)
  })

  test('is tightest for sign-up, by the hour', async () => {
    const signUp = (address) => sendJson('POST', `${one.url}/v1/signup`, {}, from(address))
    expect(tally(await times(SIGN_UPS, () => signUp('203.0.113.9')))).toEqual({ validation_failed: SIGN_UPS })
    nextWindow()
    const refused = await signUp('203.0.113.9')
    expect([refused.body.code, refused.headers.get('retry-after')]).toEqual(['address_rate_limited', '3540'])
    expect(causeOf(await signUp('203.0.113.10'))).toBe('validation_failed')
  })

  test('believes no X-Forwarded-For without TRUST_PROXY', async () => {
    const direct = await grantline.addInstance({ ...LIMITED, TRUST_PROXY: undefined })
    const answers = await times(SIGN_UPS + 1, (index) =>
      sendJson('POST', `${direct.url}/v1/signup`, {}, from(`203.0.113.${index}`)),
    )
    expect(tally(answers)).toEqual({ validation_failed: SIGN_UPS, address_rate_limited: 1 })
  })
})

test.each(['0', '-1', 'many', 'Infinity'])('the factor %s stops the start', (factor) =>
  expect(grantline.addInstance({ GRANTLINE_RATE_LIMIT_FACTOR: factor })).rejects.toThrow(
    'GRANTLINE_RATE_LIMIT_FACTOR',
  ),
)
