import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { verify } from '@node-rs/argon2'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createTenant } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'
import { atOnce, outcomeOf, useStage } from './stage.ts'

// The real Argon2, watched.
vi.mock('@node-rs/argon2', async (original) => {
  const argon2 = await original()
  return { ...argon2, verify: vi.fn(argon2.verify) }
})

const stage = useStage({ TRUST_PROXY: '1' })
const WINDOW = 15 * 60
const WRONG = 'a wrong password'

// Each test starts at the beginning of a window, so that it has fresh counts and none ends under it.
beforeEach(() => {
  const { clock } = stage.grantline
  clock.advance(WINDOW + 1 - (Math.floor(clock.now().getTime() / 1000) % WINDOW))
  verify.mockClear()
})

/** A sign-in page, and a way to post it as if a proxy had forwarded the request from an address. */
async function signInPage(instance = stage.grantline, app = stage.app) {
  const browser = new UserAgent(instance)
  const page = await stage.authorize({ prompt: 'consent' }, app, browser)
  return (address, email, password = WRONG) =>
    browser.submit(page, { email, password }, { 'x-forwarded-for': address })
}

const statusesOf = (responses) => responses.map(({ status }) => status).sort()
const failThenThrottle = (failed, throttled) => [...Array(failed).fill(400), ...Array(throttled).fill(429)]

/** The status of an attempt with the right password, in a browser of its own. */
async function statusFrom(address, { email, password } = stage.user, ...where) {
  return (await (await signInPage(...where))(address, email, password)).status
}

describe('the throttle', () => {
  test('stops an address after 10 failures at one account, on any instances, until the window ends', async () => {
    const { email, password } = stage.user
    const pages = [await signInPage(), await signInPage(await stage.grantline.addInstance())]
    expect(statusesOf(await atOnce(30, pages, (post) => post('192.0.2.1', email)))).toEqual(
      failThenThrottle(10, 20),
    )
    expect(verify).toHaveBeenCalledTimes(10)

    const refused = await pages[0]('192.0.2.1', ` ${email.toUpperCase()}`, password)
    expect([refused.status, refused.headers.getSetCookie()]).toEqual([429, []])
    expect(refused.document.querySelector('[role=alert]').text).toMatch(
      /too many failed attempts.*Try again in \d+ minutes/,
    )
    expect((await stage.tenant.refusalOf(refused)).data.code).toBe('sign_in_throttled')
    expect(await statusFrom('192.0.2.2')).toBe(200)
    stage.grantline.clock.advance(Number(refused.headers.get('retry-after')))
    expect(await statusFrom('192.0.2.1')).toBe(200)
  })

  test('stops everyone after 50 failures at one account, and leaves other accounts and tenants alone', async () => {
    const post = await signInPage()
    const responses = await atOnce(52, [post], (_, index) => post(`192.0.2.${index}`, stage.user.email))
    expect(statusesOf(responses)).toEqual(failThenThrottle(50, 2))
    expect(await statusFrom('198.51.100.1')).toBe(429)
    expect(await statusFrom('192.0.2.1', await stage.tenant.user())).toBe(200)
    const tenant = await createTenant(stage.grantline)
    const namesake = await tenant.user({ email: stage.user.email })
    expect(await statusFrom('192.0.2.1', namesake, stage.grantline, await tenant.webApp())).toBe(200)
  })

  test('stops an address after 100 failures at any accounts, counting an IPv6 /64 as one address', async () => {
    const post = await signInPage()
    const responses = await atOnce(102, [post], (_, index) =>
      post(`2001:db8:0:1:${index}::1`, `${index}@example.com`),
    )
    expect(statusesOf(responses)).toEqual(failThenThrottle(100, 2))
    expect(await statusFrom('2001:db8:0:1:ffff::2')).toBe(429)
    expect(await statusFrom('2001:db8:0:2::1')).toBe(200)
  })

  test('treats an unknown account as it does a known one', async () => {
    const post = await signInPage()
    const responses = await atOnce(11, [post], () => post('192.0.2.1', 'nobody@example.com'))
    expect(statusesOf(responses)).toEqual(failThenThrottle(10, 1))
  })

  test('does not count sign-ins that succeed, even simultaneous ones', async () => {
    expect(await atOnce(12, [stage.user], (user) => statusFrom('192.0.2.1', user))).toEqual(
      Array(12).fill(200),
    )
  })

  test('holds, and lets the right password in, while Redis is down', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'grantline-no-redis-'))
    onTestFinished(() => rm(folder, { recursive: true }))
    const instance = await stage.grantline.addInstance({ REDIS_URL: `unix://${join(folder, 'redis.sock')}` })
    const post = await signInPage(instance)
    expect(statusesOf(await atOnce(11, [post], () => post('192.0.2.1', stage.user.email)))).toEqual(
      failThenThrottle(10, 1),
    )
    const app = stage.app.on(instance)
    expect(await app.isActive((await app.signIn(stage.user)).access_token)).toBe(true)
  })
})

describe('proxies', () => {
  test.each([
    ['', '127.0.0.1'],
    ['10.0.0.0/8', '127.0.0.1'],
    ['1', '198.51.100.7'],
    ['loopback, 198.51.100.0/24', '203.0.113.9'],
  ])('with TRUST_PROXY=%j the caller is %s', async (TRUST_PROXY, ip) => {
    const post = await signInPage(await stage.grantline.addInstance({ TRUST_PROXY }))
    const response = await post('192.0.2.1, 203.0.113.9, 198.51.100.7', stage.user.email)
    expect((await stage.tenant.refusalOf(response)).ip).toBe(ip)
  })

  test('an address that the caller puts in front of the proxy’s own does not escape the throttle', async () => {
    const post = await signInPage()
    const responses = await atOnce(11, [post], (_, index) =>
      post(`192.0.2.${index}, 198.51.100.7`, stage.user.email),
    )
    expect(statusesOf(responses)).toEqual(failThenThrottle(10, 1))
  })

  test('callers are told apart behind a proxy that adds their ports', async () => {
    const post = await signInPage()
    await atOnce(10, [post], (_, index) => post(`192.0.2.1:${50_000 + index}`, stage.user.email))
    expect([await statusFrom('192.0.2.1:51000'), await statusFrom('192.0.2.2:51000')]).toEqual([429, 200])
  })
})

test('every failure costs one Argon2id check of the same strength, whether or not the account exists', async () => {
  const { tenant, user } = stage
  const others = [await tenant.user({ password: undefined }), await tenant.user({ status: 'disabled' })]
  const post = await signInPage()
  for (const email of [user.email, 'nobody@example.com', 'no address', ...others.map((other) => other.email)])
    await post('192.0.2.1', email)
  const work = verify.mock.calls.map(([stored]) => {
    const [, variant, version, cost, salt, digest] = stored.split('$')
    return [variant, version, cost, salt.length, digest.length].join(' ')
  })
  expect(work).toEqual(Array(5).fill('argon2id v=19 m=19456,t=2,p=1 22 43'))
  // A hash that Argon2 could not read would be rejected at once, with no work done.
  expect(verify.mock.settledResults).toEqual(Array(5).fill({ type: 'fulfilled', value: false }))
})

test('a failure gives no session, keeps the address and not the password, and can be tried again', async () => {
  const { email, password } = stage.user
  const browser = stage.newBrowser()
  let page = await stage.authorize({}, stage.app, browser)
  for (const wrong of [`${password} `, password.toUpperCase(), '']) {
    page = await browser.submit(page, { email, password: wrong })
    expect([page.status, page.heading, page.headers.getSetCookie()]).toEqual([400, 'Sign in', []])
    expect(page.document.querySelector('input[name=email]').getAttribute('value')).toBe(email)
    expect(page.text.toLowerCase()).not.toContain(password)
  }
  expect((await stage.authorize({ prompt: 'none' }, stage.app, browser)).params.error).toBe('login_required')
  expect(outcomeOf(await browser.submit(page, { email, password }))).toBe('code')
})
