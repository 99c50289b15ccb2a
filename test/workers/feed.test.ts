import { once } from 'node:events'
import { connect } from 'node:net'
import { LIMITS } from '@grantline/platform/contracts/limits'
import { decodeJwt } from 'jose'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { followFeed, isRevoked } from '../support/feed.ts'
import { startGrantline, useGrantline } from '../support/grantline.ts'
import { basic, causeOf, send } from '../support/http.ts'
import { createTenant } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'
import { tenantIdOf } from '../support/workers.ts'

const grantline = useGrantline()
let tenant
let api
let machine

beforeEach(async () => {
  tenant = await createTenant(grantline)
  ;[api, machine] = await Promise.all([tenant.apiApp(), tenant.machineApp()])
})

async function revokeOne(client = machine) {
  const token = await client.machineToken()
  await client.revoke(token)
  return decodeJwt(token).jti
}

/** Rows as another instance would have written them, with no word to this one. */
async function insertRevocations(count, first = 1) {
  const tenantId = await tenantIdOf(tenant)
  const [createdAt, expiresAt] = [
    grantline.clock.now(),
    new Date(grantline.clock.now().getTime() + 3_600_000),
  ]
  const numbers = Array.from({ length: count }, (_, index) => first + index)
  const rowOf = (number) => ({
    _id: `${tenantId}:rev_${number}`,
    tenantId,
    number,
    kind: 'token',
    targetId: `tok_${number}`.padEnd(500, '0'),
    createdAt,
    expiresAt,
  })
  await grantline.db.collection('revocations').insertMany(numbers.map(rowOf))
}

test('discovery names the feed, which gives earlier revocations, a heartbeat, and then new ones', async () => {
  const { body } = await send(`${tenant.issuer}/.well-known/openid-configuration`)
  expect(body.revocation_feed_endpoint).toBe(`${tenant.issuer}/connect/revocations`)
  const earlier = await revokeOne()
  const feed = await followFeed(api)
  expect(feed.response.headers.get('content-type')).toBe('text/event-stream')
  expect(feed.events.slice(0, 2)).toEqual([
    {
      event: 'revocation',
      id: '1',
      data: { number: 1, kind: 'token', id: earlier, expires_at: expect.any(Number) },
    },
    { event: 'heartbeat', id: '1', data: { number: 1, time_ms: expect.any(Number) } },
  ])
  const later = await revokeOne()
  expect((await feed.current()).map(({ id }) => id)).toEqual([earlier, later])
})

test('a reader on one instance hears a revocation made on another, through Redis and without waiting for a poll', async () => {
  const other = await grantline.addInstance()
  // The poll's timer never fires, so only the signal can deliver.
  const intervals = vi.spyOn(globalThis, 'setInterval')
  onTestFinished(() => intervals.mockRestore())
  const response = await fetch(other.local(`${tenant.issuer}/connect/revocations`), {
    headers: basic(api.clientId, api.clientSecret),
  })
  const stream = response.body.pipeThrough(new TextDecoderStream()).getReader()
  onTestFinished(() => stream.cancel())
  expect((await stream.read()).value).toContain('heartbeat')
  const polls = intervals.mock.results.filter((_, index) => intervals.mock.calls[index][1] === 1000)
  expect(polls).toHaveLength(1)
  clearInterval(polls[0].value)

  let heard = ''
  void (async () => {
    for (let chunk = await stream.read(); !chunk.done; chunk = await stream.read()) heard += chunk.value
  })()
  // The instance subscribes in the background, so the first signals may come too early.
  await expect.poll(async () => revokeOne().then(() => heard)).toContain('event: revocation')
})

test('a revocation that no message announced is sent before the next heartbeat', async () => {
  const feed = await followFeed(api)
  await insertRevocations(1)
  expect(await feed.current()).toMatchObject([{ number: 1 }])
})

test('heartbeats stop while MongoDB cannot be read, and then resume with what was missed', async () => {
  const feed = await followFeed(api)
  const reads = vi.spyOn(grantline.platform.store.tenants, 'bySlug').mockRejectedValue(new Error('down'))
  onTestFinished(() => reads.mockRestore())
  const since = grantline.clock.now().getTime()
  await insertRevocations(1)
  await expect.poll(() => reads.mock.calls.length).toBeGreaterThan(1)
  expect(feed.named('heartbeat').filter(({ time_ms }) => time_ms > since)).toEqual([])
  reads.mockRestore()
  expect(await feed.current()).toMatchObject([{ number: 1 }])
})

test('revoking a user or an application is one entry, which ends the tokens before it and none after', async () => {
  const [app, user, feed] = await Promise.all([tenant.webApp(), tenant.user(), followFeed(api)])
  const ofUser = async () => (await app.signIn(user)).access_token
  const before = [await ofUser(), await ofUser(), await machine.machineToken(), await machine.machineToken()]
  await tenant.create(`/users/${user.id}/revoke`)
  await tenant.create(`/applications/${machine.clientId}/revoke`)
  const after = [await machine.machineToken(), await ofUser()]
  const entries = await feed.current()
  expect(entries).toMatchObject([
    { kind: 'user', generation: 1 },
    { kind: 'application', generation: 1 },
  ])
  expect(before.map((token) => isRevoked(entries, token))).toEqual([true, true, true, true])
  expect(after.map((token) => isRevoked(entries, token))).toEqual([false, false])
})

test('after each kind of revocation, the feed and introspection agree on every token', async () => {
  const [app, user, leaver, feed] = await Promise.all([
    tenant.webApp(),
    tenant.user(),
    tenant.user(),
    followFeed(api),
  ])
  const browser = new UserAgent(grantline)
  const signIn = (scope, who = user, agent = browser) =>
    app.signIn(who, { scope: `openid orders:read ${scope}` }, agent)
  const sets = [
    await signIn(''),
    await signIn(''),
    await signIn(''),
    await signIn('offline_access'),
    await signIn('', leaver, new UserAgent(grantline)),
  ]
  const tokens = [
    ...sets.map(({ access_token }) => access_token),
    await machine.machineToken(),
    await (await tenant.machineApp()).machineToken(),
  ]
  const [consent] = (await tenant.get(`/authorizations?type=permanent&subject=${user.id}`)).data
  const steps = [
    () => app.revoke(sets[0].access_token),
    () => app.revoke(sets[1].refresh_token),
    () => browser.open(app.logoutUrl({ id_token_hint: sets[2].id_token })),
    () => tenant.create(`/authorizations/${consent.id}/revoke`),
    () => tenant.api('DELETE', `/users/${leaver.id}`),
    () => tenant.api('DELETE', `/applications/${machine.clientId}`),
    () => tenant.create('/keys/rotate', { emergency: true }),
  ]
  for (const [index, step] of steps.entries()) {
    await step()
    const entries = await feed.current()
    const expected = tokens.map((_, position) => position <= index)
    expect(tokens.map((token) => isRevoked(entries, token))).toEqual(expected)
    expect(await Promise.all(tokens.map(async (token) => !(await api.isActive(token))))).toEqual(expected)
  }
})

test('a reader hears only its own tenant', async () => {
  const feed = await followFeed(api)
  await revokeOne(await (await createTenant(grantline)).machineApp())
  const own = await revokeOne()
  expect((await feed.current()).map(({ id }) => id)).toEqual([own])
})

test('Last-Event-ID resumes after that number, and one from the future starts over', async () => {
  await insertRevocations(1203)
  const numbersAfter = async (id) =>
    (await followFeed(api, { 'last-event-id': id })).named('revocation').map(({ number }) => number)
  expect(await numbersAfter('1200')).toEqual([1201, 1202, 1203])
  expect(await numbersAfter('1203')).toEqual([])
  expect(await numbersAfter('1204')).toEqual(Array.from({ length: 1203 }, (_, index) => index + 1))
})

test('an entry is sent for as long as an access token can live, and then no more', async () => {
  await revokeOne()
  grantline.clock.advance(24 * 3600)
  expect((await followFeed(api)).named('revocation')).toHaveLength(1)
  grantline.clock.advance(3601)
  expect((await followFeed(api)).events[0]).toMatchObject({ event: 'heartbeat', data: { number: 1 } })
})

test('readers that join during a run of revocations each get every one, once and in order', async () => {
  const revoking = Promise.all(Array.from({ length: 60 }, () => revokeOne()))
  const joining = []
  for (let count = 0; count < 6; count++) joining.push(followFeed(api), await machine.machineToken())
  await revoking
  for (const feed of await Promise.all(joining.filter((entry) => entry instanceof Promise))) {
    expect((await feed.current()).map(({ number }) => number)).toEqual(
      Array.from({ length: 60 }, (_, index) => index + 1),
    )
  }
})

test('only an application that may introspect can read it', async () => {
  const open = (headers) => send(`${tenant.issuer}/connect/revocations`, { headers })
  const spa = await tenant.webApp({ clientType: 'public' })
  expect(causeOf(await open({}))).toBe('client_credentials_missing')
  expect(causeOf(await open(basic(api.clientId, 'wrong')))).toBe('client_authentication_failed')
  expect(causeOf(await open(basic(machine.clientId, machine.clientSecret)))).toBe('endpoint_not_permitted')
  expect(causeOf(await open(basic(spa.clientId)))).toBe('endpoint_not_permitted')
  expect(causeOf(await open({ ...basic(api.clientId, api.clientSecret), 'last-event-id': '-1' }))).toBe(
    'parameter_invalid',
  )
})

const path = () => `/applications/${api.clientId}`

test.each([
  ['its application is revoked', () => tenant.create(`${path()}/revoke`)],
  ['its application is disabled', () => tenant.patch(path(), { status: 'disabled' })],
  ['its application is deleted', () => tenant.api('DELETE', path())],
  ['it may no longer introspect', () => tenant.patch(path(), { resources: [] })],
  ['its tenant is deleted', () => tenant.api('DELETE', '')],
  [
    'its secret is retired',
    async () => {
      const [old] = (await tenant.get(`${path()}/secrets`)).data
      await tenant.create(`${path()}/secrets`)
      await tenant.api('DELETE', `${path()}/secrets/${old.id}`)
    },
  ],
])('a reader is cut off when %s', async (_name, change) => {
  const feed = await followFeed(api)
  await change()
  await feed.ended
  expect(feed.events.at(-1)).toMatchObject({ event: 'end', data: { reason: 'credentials_revoked' } })
})

test('a reader is cut off when its secret expires, and one with the other secret stays through that and other changes', async () => {
  const expiresAt = new Date(grantline.clock.now().getTime() + 600_000).toISOString()
  const { clientSecret } = await tenant.create(`${path()}/secrets`, { expiresAt })
  const [lasting, expiring] = await Promise.all([
    followFeed(api),
    followFeed(api, basic(api.clientId, clientSecret)),
  ])
  await tenant.patch(path(), { displayName: 'Renamed' })
  await expiring.current()
  grantline.clock.advance(601)
  await expiring.ended
  await lasting.current()
  expect([expiring.named('end'), lasting.named('end')]).toEqual([[{ reason: 'credentials_revoked' }], []])
})

test('a deleted tenant’s readers hear that before they are cut off', async () => {
  const [feed, token] = await Promise.all([followFeed(api), machine.machineToken()])
  await tenant.api('DELETE', '')
  await feed.ended
  expect(isRevoked(feed.named('revocation'), token)).toBe(true)
})

test('a reader that stops reading is dropped, and one beside it misses nothing', async () => {
  const healthy = await followFeed(api)
  const stuck = connect(new URL(grantline.url).port, '127.0.0.1').on('error', () => undefined)
  const { authorization } = basic(api.clientId, api.clientSecret)
  stuck.write(
    `GET /t/${tenant.slug}/connect/revocations HTTP/1.1\r\nHost: localhost\r\nAuthorization: ${authorization}\r\n\r\n`,
  )
  let received = ''
  const keep = (chunk) => {
    received += chunk
  }
  stuck.on('data', keep)
  await expect.poll(() => received).toContain('heartbeat')
  stuck.pause()

  // More than the operating system will buffer for a connection.
  const [rounds, size] = [12, 2000]
  for (let round = 0; round < rounds; round++) {
    await insertRevocations(size, round * size + 1)
    grantline.platform.revocationSignal.send(await tenantIdOf(tenant))
    await expect
      .poll(() => healthy.events.findLast(({ event }) => event === 'revocation')?.data.number)
      .toBe((round + 1) * size)
  }
  await once(stuck.resume(), 'close')
  expect(received).not.toContain(`"number":${rounds * size}`)
  expect(healthy.named('revocation')).toHaveLength(rounds * size)
})

test('many readers cost MongoDB no more reads of revocations than one does', async () => {
  const feeds = await Promise.all(Array.from({ length: 40 }, () => followFeed(api)))
  await grantline.db.command({ profile: 2 })
  onTestFinished(() => grantline.db.command({ profile: 0 }))
  const before = feeds[0].named('heartbeat').length
  await expect.poll(() => feeds[0].named('heartbeat').length).toBeGreaterThan(before + 1)
  const operations = await grantline.db.collection('system.profile').find().toArray()
  const polls = feeds[0].named('heartbeat').length - before + 2
  expect(operations.filter(({ ns }) => ns.endsWith('.revocations')).length).toBeGreaterThan(0)
  expect(operations.length).toBeLessThanOrEqual(polls * 3)
})

/** Calls `before` ahead of each read of a page of revocations. */
function watchPages(before) {
  const revocations = Object.getPrototypeOf(grantline.platform.store.of('any').revocations)
  const { after } = revocations
  const spy = vi.spyOn(revocations, 'after').mockImplementation(async function (...request) {
    await before(this.tenantId, request[0])
    return after.apply(this, request)
  })
  onTestFinished(() => spy.mockRestore())
}

test('readers that catch up share each full page, wherever they begin, until an entry of it expires', async () => {
  await insertRevocations(1600)
  const cursors = []
  watchPages((_tenantId, cursor) => cursors.push(cursor))
  const starts = [0, 0, 0, 123]
  const feeds = await Promise.all(starts.map((start) => followFeed(api, { 'last-event-id': String(start) })))
  expect(feeds.map((feed) => feed.named('revocation').map(({ number }) => number))).toEqual(
    starts.map((start) => Array.from({ length: 1600 - start }, (_, index) => start + index + 1)),
  )
  expect(cursors.filter((cursor) => cursor < 1500).sort((a, b) => a - b)).toEqual([0, 123, 500, 1000])
  grantline.clock.advance(3601)
  expect((await followFeed(api)).named('revocation')).toEqual([])
})

test('a tenant’s readers catch up one at a time, so another tenant’s reader does not wait for them', async () => {
  const [tenantId, neighbour] = [await tenantIdOf(tenant), await (await createTenant(grantline)).apiApp()]
  let [reading, release] = [0]
  const released = new Promise((resolve) => {
    release = resolve
  })
  watchPages((reader) => reader === tenantId && ++reading && released)
  const crowd = Promise.all([1, 2, 3, 4].map(() => followFeed(api)))
  await expect.poll(() => reading).toBeGreaterThan(0)
  await followFeed(neighbour)
  expect(reading).toBe(1)
  release()
  await crowd
})

test('a tenant has only so many readers, and one that leaves frees its place', async () => {
  const { feedReaders } = LIMITS
  onTestFinished(() => void Object.assign(LIMITS, { feedReaders }))
  Object.assign(LIMITS, { feedReaders: 1 })
  async function statusFor({ issuer, clientId, clientSecret }) {
    const response = await fetch(`${issuer}/connect/revocations`, { headers: basic(clientId, clientSecret) })
    await response.body.cancel()
    return response.status
  }
  const [first, neighbour] = [await followFeed(api), await (await createTenant(grantline)).apiApp()]
  expect([await statusFor(api), await statusFor(neighbour)]).toEqual([429, 200])
  first.close()
  await expect.poll(() => statusFor(api)).toBe(200)
})

test('a server that shuts down tells its readers', async () => {
  const own = await startGrantline()
  const feed = await followFeed(await (await createTenant(own)).apiApp())
  await own.server.close()
  await feed.ended
  await own.stop()
  expect(feed.named('end')).toEqual([{ reason: 'shutting_down' }])
})
