import { AxeBuilder } from '@axe-core/playwright'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createDemoTenant } from '../../examples/demo/src/tenant.ts'
import { createOrdersApi } from '../../examples/orders-api/src/api.ts'
import { createAppServer } from '../../examples/single-page-app/serve.ts'
import { expectHeading, press, submitCredentials } from '../browser/steps.ts'
import { freePort } from '../launcher/command.ts'
import { useChromium } from '../support/chromium.ts'
import { useGrantline } from '../support/grantline.ts'
import { expectWaitingForLock, holdTokenResponses, openTab, recordTokenRequests, shiftClock } from './tabs.ts'

// The example is bundled from the SDK as it was last built. `npm test` builds first.

const SIGNED_IN = 'You are signed in'
const SIGNED_OUT = 'Revoke a token, and watch the API refuse it'

const grantline = useGrantline()
const chromium = useChromium()
const servers = []
let origins
let tenant

beforeAll(async () => {
  const ports = { app: Number(await freePort()), api: Number(await freePort()) }
  while (ports.api === ports.app) ports.api = Number(await freePort())
  origins = { app: `http://localhost:${ports.app}`, api: `http://localhost:${ports.api}` }
  tenant = await createDemoTenant(grantline.url, origins)
  const { issuer, appClientId: clientId, user } = tenant
  const api = await createOrdersApi({ issuer, audience: origins.api, appOrigin: origins.app, ...tenant.api })
  const app = await createAppServer({ issuer, clientId, api: origins.api, loginHint: user.email })
  servers.push(api, app)
  await Promise.all([api.listen({ port: ports.api }), app.listen({ port: ports.app })])
})
afterAll(() => Promise.all(servers.map((server) => server.close())))

async function openApp(options) {
  const page = await chromium.newPage(options)
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Network.enable')
  await devtools.send('Network.setCookieControls', {
    enableThirdPartyCookieRestriction: true,
    disableThirdPartyCookieMetadata: true,
    disableThirdPartyCookieHeuristics: true,
  })
  await page.goto(origins.app)
  await expectHeading(page, SIGNED_OUT)
  return page
}

async function signIn(page) {
  await press(page, 'Sign in')
  await page.waitForURL(`${tenant.issuer}/**`)
  await submitCredentials(page, tenant.user)
  // Only the first test to get here is asked for consent.
  if (page.url().startsWith(tenant.issuer)) await press(page, 'Allow')
  await expectHeading(page, SIGNED_IN)
  return page
}

function expectLatestAnswer(page, words) {
  const latest = page.getByRole('list', { name: 'Requests' }).getByRole('listitem').first()
  return expect.poll(() => latest.textContent()).toContain(words)
}

async function loadOrders(page) {
  await press(page, 'Load orders')
  await page.getByRole('cell', { name: 'Desk lamp' }).waitFor()
}

test('a user signs in, calls the API, and stays signed in over a reload that needs nothing of Grantline', async () => {
  const page = await signIn(await openApp())
  expect(page.url()).toBe(`${origins.app}/`)
  await loadOrders(page)
  const reached = new Set()
  page.on('request', (request) => reached.add(new URL(request.url()).origin))
  page.on('frameattached', () => reached.add('a frame'))

  await page.reload()

  await loadOrders(page)
  expect(reached).toEqual(new Set([origins.app, origins.api]))
})

test('five tabs refresh at once with one request, all stay signed in, and all follow a sign-out', async () => {
  const page = await signIn(await openApp())
  const tabs = [page]
  while (tabs.length < 5) tabs.push(await openTab(page, origins.app))
  await shiftClock(page, 61)
  const requests = recordTokenRequests(page)
  const gate = await holdTokenResponses(page)

  for (const tab of tabs) await press(tab, 'Load orders')
  await expectWaitingForLock(page, 4)
  gate.release()

  for (const tab of tabs) await expectLatestAnswer(tab, '200 GET /orders')
  for (const tab of tabs) await expectHeading(tab, SIGNED_IN)
  expect(requests).toMatchObject([{ grant_type: 'refresh_token' }])

  await Promise.all([tabs[2].waitForEvent('load'), press(tabs[2], 'Sign out')])
  for (const tab of tabs) await expectHeading(tab, SIGNED_OUT)
})

test('a popup, in which the whole app loads again, signs its opener in', async () => {
  const page = await signIn(await openApp())
  // With the session at Grantline left open, the popup needs no typing and closes by itself.
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Storage.clearDataForOrigin', { origin: origins.app, storageTypes: 'indexeddb' })
  await page.reload()
  await expectHeading(page, SIGNED_OUT)
  const requests = recordTokenRequests(page)

  await press(page, 'Sign in with a popup')

  await expectHeading(page, SIGNED_IN)
  await expect.poll(() => page.context().pages().length).toBe(1)
  expect(requests).toHaveLength(1)
})

test('the API answers 401 to a revoked token, and the next call recovers', async () => {
  const page = await signIn(await openApp())
  await loadOrders(page)

  await press(page, 'Revoke and replay')

  await expectLatestAnswer(page, '401 GET /orders')
  await loadOrders(page)
  await expectLatestAnswer(page, '200 GET /orders The SDK got a new token')
})

test('axe finds nothing, in light or dark, and a small phone does not scroll sideways', async () => {
  const page = await openApp({ viewport: { width: 320, height: 640 } })
  async function check(state) {
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme })
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze()
      expect.soft(violations, `${state}, ${colorScheme}`).toEqual([])
    }
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), state).toBe(320)
  }

  await page.goto(`${origins.app}/callback?code=unknown&state=unknown`)
  await page.getByRole('alert').waitFor()
  await check('signed out, with an error')
  await signIn(page)
  await check('empty')
  await press(page, 'Revoke and replay')
  await expectLatestAnswer(page, '401')
  await loadOrders(page)
  await check('full')
})
