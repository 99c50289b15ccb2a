import { slowly } from '@grantline/platform/lib/slow-work'
import { hashSync } from '@node-rs/bcrypt'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { Interactions } from '../../platform/src/data/interactions.ts'
import { Users } from '../../platform/src/data/users.ts'
import { asserting, assertion, assertionClaims, newKey, unsigned } from '../extensions/scene.ts'
import { holdRequests } from '../operations/scene.ts'
import { followFeed } from '../support/feed.ts'
import { useGrantline } from '../support/grantline.ts'
import { causeOf, send } from '../support/http.ts'
import { createTenant, signUpBody } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'

const grantline = useGrantline({ TRUST_PROXY: '1' })
let tenant
let tenantId
let bystander
let small
beforeAll(async () => {
  tenant = await createTenant(grantline)
  tenantId = (await grantline.platform.store.tenants.bySlug(tenant.slug)).id
  bystander = await (await createTenant(grantline)).machineApp()
  small = await grantline.addInstance({ GRANTLINE_MAX_IN_FLIGHT: '20' })
})

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const from = (address) => ({ 'x-forwarded-for': address })
const outcomeOf = (response) => causeOf(response) ?? response.status

function tally(responses) {
  const counts = {}
  for (const outcome of responses.map(outcomeOf)) counts[outcome] = (counts[outcome] ?? 0) + 1
  return counts
}

/** The answers so far, and all of them. */
function watch(requests) {
  const answered = []
  return { answered, all: Promise.all(requests.map(async (request) => answered.push(await request))) }
}

function gate() {
  let open
  const opened = new Promise((resolve) => (open = resolve))
  onTestFinished(open)
  return { open, opened }
}

/** Takes every slot, and all of the tenant's queue. Answers how to empty it. */
function fillSlowQueue() {
  const { open, opened } = gate()
  const callers = times(100, (index) => ({ address: String(index), hasLeft: () => false }))
  const pieces = [...Array(64), ...callers].map((caller) => slowly(() => opened, { tenantId, caller }))
  return () => Promise.all([open(), ...pieces])
}

describe('slow work', () => {
  const importedApp = (secret) => tenant.machineApp({ clientSecretHash: hashSync(secret, { cost: 4 }) })
  const ask = (app, clientSecret, address) =>
    Object.assign(app.on(grantline), { clientSecret }).call(
      'token',
      { grant_type: 'client_credentials' },
      from(address),
    )

  test('an address gets ten wrong secrets against an imported hash, and locks nobody out', async () => {
    // To the start of a window.
    grantline.clock.advance(900 - ((grantline.clock.now() / 1000) % 900))
    const app = await importedApp('short')
    expect((await ask(app, 'short', '192.0.2.1')).status).toBe(200)
    const guesses = await Promise.all(times(30, (index) => ask(app, `wrong ${index}`, '192.0.2.1')))
    expect(tally(guesses)).toEqual({ client_authentication_failed: 10, client_secret_throttled: 20 })
    expect((await ask(app, 'short', '192.0.2.1')).status).toBe(200)
    expect((await ask(app, 'wrong', '192.0.2.2')).status).toBe(401)
  })

  test('a secret that many send at once is checked once, right or wrong', async () => {
    const app = await importedApp('shared')
    const sent = ['shared', 'mistyped'].flatMap((secret) => times(15, () => ask(app, secret, '192.0.2.3')))
    expect(tally(await Promise.all(sent))).toEqual({ 200: 15, client_authentication_failed: 15 })
  })

  test('a sign-in that finds no room is told the same for any account, and is no failed attempt', async () => {
    const [app, user, browser] = [await tenant.webApp(), await tenant.user(), new UserAgent(grantline)]
    const page = await browser.open(app.authorizationRequest().url)
    const empty = fillSlowQueue()
    for (const email of ['nobody@example.com', ...Array(10).fill(user.email)]) {
      const { status, text } = await browser.submit(page, { email, password: user.password })
      expect([status, text]).toEqual([503, expect.stringContaining('Too many people are signing in')])
    }
    await empty()
    expect((await browser.submit(page, { email: user.email, password: user.password })).status).toBeLessThan(
      400,
    )
  })

  test('a flood of sign-ups is refused at once, and what it abandons is never done', async () => {
    const { open, opened } = gate()
    const blockers = times(64, () => slowly(() => opened))
    const hangUp = new AbortController()
    const signUp = (slug, address, signal) =>
      send(`${grantline.url}/v1/signup`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...from(address) },
        body: JSON.stringify(signUpBody(slug)),
        signal,
      })
    const sockets = []
    const note = ({ socket }) => sockets.push(socket)
    grantline.server.server.on('request', note)
    const flood = watch(times(103, (index) => signUp(`flood-${index}`, '192.0.2.4', hangUp.signal)))
    await expect.poll(() => tally(flood.answered)).toEqual({ tenant_overloaded: 3 })
    grantline.server.server.off('request', note)
    const honest = signUp('honest', '192.0.2.5')
    await expect.poll(() => tally(flood.answered)).toEqual({ tenant_overloaded: 4 })
    hangUp.abort()
    await flood.all.catch(() => undefined)
    await expect.poll(() => sockets.filter(({ destroyed }) => destroyed).length).toBeGreaterThanOrEqual(99)
    open()
    await Promise.all(blockers)
    expect((await honest).status).toBe(201)
    expect(await grantline.db.collection('tenants').countDocuments({ slug: /^flood-/ })).toBe(0)
  })
})

describe('keys that a client chooses', () => {
  const ones = (bytes) => Buffer.alloc(bytes, 255).toString('base64url')

  test.each([
    ['exponent', { kty: 'RSA', n: ones(384), e: ones(383) }],
    ['modulus', { kty: 'RSA', n: ones(2048), e: 'AQAB' }],
  ])('an RSA key with a costly %s is not used', async (_part, jwk) => {
    const app = await tenant.machineApp({ jwks: { keys: [jwk] } })
    const dpop = unsigned({ alg: 'RS256', typ: 'dpop+jwt', jwk }, {}, ones(384))
    const proved = await app.call('token', { grant_type: 'client_credentials' }, { dpop })
    expect(proved.body.error_description).toContain('more than 8192 bits')
    app.clientSecret = undefined
    const asserted = await app.clientCredentials(
      asserting(unsigned({ alg: 'RS256' }, assertionClaims(app), ones(384))),
    )
    expect((await tenant.refusalOf(asserted)).data.reason).toContain('more than 8192 bits')
  })

  test('beyond the third, keys without a kid are slow work', async () => {
    const keys = await Promise.all(times(4, () => newKey()))
    const app = await tenant.machineApp({
      jwks: { keys: keys.map(({ jwk }) => jwk) },
      requirements: { privateKeyJwt: true },
    })
    const tryKey = async (key) => outcomeOf(await app.clientCredentials(await assertion(app, key)))
    const empty = fillSlowQueue()
    expect([await tryKey(keys[2]), await tryKey(keys[3])]).toEqual([200, 'tenant_overloaded'])
    await empty()
    expect(await tryKey(keys[3])).toBe(200)
  })
})

test('a tenant’s exports read one page at a time', async () => {
  const { open, opened } = gate()
  const pages = vi.spyOn(Users.prototype, 'page').mockImplementation(() => opened.then(() => ({ data: [] })))
  const locks = vi.spyOn(grantline.platform.locks, 'hold')
  onTestFinished(() => void vi.restoreAllMocks())
  const exports = times(3, () => tenant.api('GET', '/exports/users'))
  await expect.poll(() => locks.mock.calls.length).toBe(3)
  expect(pages).toHaveBeenCalledOnce()
  open()
  expect(tally(await Promise.all(exports))).toEqual({ 200: 3 })
})

test('ids that no row can have fail no batch', async () => {
  const { marks } = grantline.platform.store.of(tenantId)
  const long = (index) => `${index}${'x'.repeat(58_000)}`
  const now = new Date()
  const written = await Promise.allSettled(['good', long(0)].map((id) => marks.set(id, now, 60)))
  expect(written.map(({ status }) => status)).toEqual(['fulfilled', 'rejected'])
  const read = await Promise.all([...times(400, long), 'good'].map((id) => marks.get(id)))
  expect(read.map((row) => row?.id)).toEqual([...Array(400), 'good'])
})

describe('the requests under way', () => {
  /** Keeps the tenant's revocations from being written, as a backlog does. */
  function holdRevocations() {
    const { open, opened } = gate()
    const { locks } = small.platform
    const hold = locks.hold.bind(locks)
    const spy = vi.spyOn(locks, 'hold').mockImplementation((...args) => opened.then(() => hold(...args)))
    onTestFinished(() => spy.mockRestore())
    return { open, count: () => spy.mock.calls.length }
  }

  test('a tenant has eight at work and four fifths of the places, and the others are served', async () => {
    const app = await tenant.machineApp()
    const tokens = await Promise.all(times(24, () => app.machineToken()))
    const held = holdRevocations()
    const turns = vi.spyOn(small.server.rateLimits, 'admit')
    onTestFinished(() => turns.mockRestore())
    const sent = []
    for (const token of tokens) {
      sent.push(app.on(small).revoke(token))
      await expect
        .poll(() => turns.mock.settledResults.filter(({ type }) => type === 'fulfilled').length, {
          interval: 2,
        })
        .toBe(sent.length)
    }
    expect(tally(await Promise.all(sent.slice(16)))).toEqual({ tenant_overloaded: 8 })
    await expect.poll(held.count).toBe(8)
    for (const other of [bystander, app]) expect((await other.on(small).clientCredentials()).status).toBe(200)
    held.open()
    expect(tally(await Promise.all(sent.slice(0, 16)))).toEqual({ 200: 16 })
  })

  test('a stranger uses up the share of their address, and not that of the tenant they name', async () => {
    const held = holdRequests(small)
    const discovery = small.local(`${bystander.issuer}/.well-known/openid-configuration`)
    const flood = watch(times(24, () => send(discovery, { headers: from('192.0.2.6') })))
    await expect.poll(() => tally(flood.answered)).toEqual({ server_overloaded: 8 })
    const own = bystander.on(small).clientCredentials()
    await expect.poll(held.count).toBe(17)
    held.release()
    expect((await own).status).toBe(200)
    await flood.all
  })

  test('an address has sixteen pages at work, and another address does not wait for them', async () => {
    const { url } = (await tenant.webApp()).authorizationRequest()
    const { open, opened } = gate()
    const { append } = Interactions.prototype
    const stored = vi.spyOn(Interactions.prototype, 'append').mockImplementation(function (row) {
      return opened.then(() => append.call(this, row))
    })
    const turns = vi.spyOn(grantline.server, 'takeTurn')
    onTestFinished(() => void vi.restoreAllMocks())
    const flood = times(20, () => send(url, { headers: from('192.0.2.7') }))
    await expect.poll(() => turns.mock.calls.length).toBe(20)
    const other = send(url, { headers: from('192.0.2.8') })
    await expect.poll(() => stored.mock.calls.length).toBe(17)
    open()
    expect(tally(await Promise.all([other, ...flood]))).toEqual({ 303: 21 })
  })

  test('open feeds hold no turn', async () => {
    const api = (await tenant.apiApp()).on(small)
    await Promise.all(times(9, () => followFeed(api)))
    expect(await api.isActive('unknown')).toBe(false)
  })
})

describe('what a stranger can have stored', () => {
  let app
  beforeAll(async () => {
    const endpoints = ['authorization', 'token', 'pushed_authorization']
    app = await tenant.webApp({ permissions: { endpoints } })
  })

  test.each([
    ['nonce', { nonce: 'n'.repeat(2049) }],
    ['login_hint', { login_hint: 'h'.repeat(2049) }],
    ['acr_values', { acr_values: 'a'.repeat(2049) }],
    ['state', { state: 's'.repeat(8193) }],
    ['scope', { scope: 'openid '.repeat(4000) }],
    ['resource', { scope: 'orders:read', resource: Array(700).fill('https://orders.example.com') }],
    ['together', { state: '€'.repeat(3000), nonce: '€'.repeat(1000) }],
  ])('too much is refused at both endpoints: %s', async (name, overrides) => {
    const { fields } = app.authorizationRequest({ response_mode: 'form_post', ...overrides })
    const page = await new UserAgent(grantline).post(`${app.issuer}/connect/authorize`, fields)
    expect(page.document.querySelector('[name=error_description]').getAttribute('value')).toContain(name)
    const pushed = await app.call('par', fields)
    expect([causeOf(pushed), pushed.body.error_description]).toEqual([
      'parameter_invalid',
      expect.stringContaining(name),
    ])
  })

  test('the longest state and nonce come back whole', async () => {
    const long = { state: 's'.repeat(8192), nonce: 'n'.repeat(2048) }
    const { url } = app.authorizationRequest(long)
    const { params } = await new UserAgent(grantline).complete(url, await tenant.user())
    expect(params).toMatchObject({ state: long.state, code: expect.any(String) })
  })
})
