import { expect, test, vi } from 'vitest'
import { fanOutEvents } from '../../platform/src/services/deliveries/webhook-messages.ts'
import { contextOf } from '../imports/files.ts'
import { apply, fileWith } from '../moving/scene.ts'
import { startReceiver, tenantIdOf } from '../support/workers.ts'
import { newAddress, useScene } from './scene.ts'

const scene = useScene({ GRANTLINE_OUTBOUND_ALLOW: '127.0.0.1' })

const FIREFOX = { 'user-agent': 'Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0' }
const device = 'Firefox · Linux'

const firefox = () => scene.browser(scene.grantline, FIREFOX)
const eventsOf = async ({ id }, type) => (await scene.tenant.get(`/events?subject=${id}&type=${type}`)).data
const failuresOf = (user) => eventsOf(user, 'user.sign_in_failed')
const fail = ({ email }) => firefox().signIn({ email, password: 'not the password' })

/** So that the caps' hour does not end under a test. */
const startHour = () => scene.advance(3601 - ((scene.grantline.clock.now().getTime() / 1000) % 3600))

test('each way of failing names its method and the browser, and a slip while enrolling is none', async () => {
  const { user, browser } = await scene.signedIn()
  await browser.answer(await browser.press('add-passkey'), 'enrol-passkey', { answer: '{}' })
  await browser.answer(await browser.press('add-totp'), 'enrol-totp', { code: 'wrong' })
  const totp = await browser.addTotp()
  await fail(user)
  const other = firefox()
  const asked = await other.signIn(user)
  await other.answer(asked, 'totp', { code: 'wrong' })
  await other.answer(asked, 'recovery-code', { code: 'wrong' })
  await other.answer(asked, 'second-passkey', { answer: '{}' })
  await other.answer(asked, 'totp', { code: totp.next() })

  const failures = (await failuresOf(user)).reverse()
  expect(failures.map(({ data }) => data)).toEqual([
    { method: 'password', cause: 'password_wrong', device },
    { method: 'totp', cause: 'code_wrong', device },
    { method: 'recovery_code', cause: 'recovery_code_wrong', device },
    { method: 'passkey', cause: 'passkey_refused', device },
  ])
  expect(failures[0]).toMatchObject({ clientId: scene.app.clientId, ip: '127.0.0.1' })
  const [{ data }] = await eventsOf(user, 'user.signed_in')
  expect(data).toMatchObject({ method: 'password', methods: ['pwd', 'otp', 'mfa'], device })
})

test('failures are capped for each user and each tenant, until the next hour', async () => {
  startHour()
  const [user, other] = [await scene.user(), await scene.user()]
  const browser = firefox()
  const page = await browser.authorize()
  for (let count = 0; count < 10; count++)
    await browser.submit(page, { email: user.email, password: 'wrong' })
  await scene.browserAt('203.0.113.9').signIn({ ...user, password: 'wrong' })
  expect(await failuresOf(user)).toHaveLength(10)

  // Stands in for the failures of a hundred other users.
  const hour = Math.floor(scene.grantline.clock.now().getTime() / 3_600_000)
  const key = `${await tenantIdOf(scene.tenant)}:failedSignIns:${hour}`
  await scene.grantline.platform.rateCounters.add(key, 989, 3600)
  for (const _ of [1, 2]) await fail(other)
  expect(await failuresOf(other)).toHaveLength(1)
  startHour()
  await fail(user)
  expect(await failuresOf(user)).toHaveLength(11)
})

test('an unknown account leaves no such event, and takes as many round trips as a known one', async () => {
  const { rateCounters, store } = scene.grantline.platform
  const events = Object.getPrototypeOf(store.of('any').events)
  const { append } = events
  async function roundTripsOf(account) {
    // Inserts that are asked for in one go leave in one batch.
    let [batches, isOpen] = [0, false]
    const counts = vi.spyOn(rateCounters, 'add')
    const appends = vi.spyOn(events, 'append').mockImplementation(function (row) {
      if (!isOpen) batches++
      isOpen = true
      queueMicrotask(() => (isOpen = false))
      return append.call(this, row)
    })
    await fail(account)
    const types = appends.mock.calls.map(([{ type }]) => type)
    const trips = {
      batches,
      counts: counts.mock.calls.filter(([key]) => key.includes('failedSignIns')).length,
    }
    vi.restoreAllMocks()
    return { types, trips }
  }
  const [known, unknown] = [
    await roundTripsOf(await scene.user()),
    await roundTripsOf({ email: newAddress() }),
  ]
  expect([known.types, unknown.types]).toEqual([
    ['request.refused', 'user.sign_in_failed'],
    ['request.refused'],
  ])
  expect(unknown.trips).toEqual(known.trips)
})

test('only a webhook that names failed sign-ins gets them', async () => {
  const site = await scene.addSite()
  const [{ tenant }, { url }] = [site, await startReceiver()]
  await tenant.create('/webhooks', { url })
  const naming = await tenant.create('/webhooks', { url, eventTypes: ['user.sign_in_failed'] })
  await site.browser().signIn({ ...(await site.user()), password: 'wrong' })
  await fanOutEvents(await contextOf(tenant))
  const { data } = await tenant.get('/deliveries')
  expect(data.filter(({ eventType }) => eventType === 'user.sign_in_failed')).toMatchObject([
    { webhookId: naming.id },
  ])
})

test('lastSignInAt follows sign-ins alone, and is no change to the user', async () => {
  const { tenant } = scene
  const [user, browser] = [await scene.user(), scene.browser()]
  const read = () => tenant.api('GET', `/users/${user.id}`)
  await fail(user)
  const before = await read()
  expect(before.body.lastSignInAt).toBeUndefined()
  await browser.signIn(user)
  const [{ authTime }] = await scene.listOf(user, 'sessions')
  const after = await read()
  expect(after.body).toEqual({ ...before.body, lastSignInAt: authTime })
  expect(after.headers.get('etag')).toBe(before.headers.get('etag'))

  const file = await fileWith({ users: [{ id: user.id, email: user.email, emailVerified: true }] })
  await apply(tenant.manager, file)
  expect(await eventsOf(user, 'user.updated')).toEqual([])
  expect((await tenant.api('GET', '/exports/users?format=csv')).text).not.toContain(authTime)
  await browser.addTotp()
  expect((await tenant.patch(`/users/${user.id}`, { name: 'Ada' })).lastSignInAt).toBe(authTime)
})
