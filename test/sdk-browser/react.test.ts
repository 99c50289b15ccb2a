import { expect, test } from 'vitest'
import { expectHeading, press, submitCredentials } from '../browser/steps.ts'
import { FAILED_REQUEST, useScene } from './scene.ts'
import { call, openTab, recordTokenRequests } from './tabs.ts'

// The page renders React's development build in strict mode, which runs every effect twice.
const scene = useScene('./pages/react.tsx')

async function visitGuarded({ page, origin, user }) {
  await page.goto(`${origin}/orders?page=2`, { waitUntil: 'commit' })
  await page.waitForURL((url) => url.origin !== origin)
  await submitCredentials(page, user)
}

function recordSignIns(page) {
  const urls = []
  page.context().on('request', (request) => request.url().includes('/authorize?') && urls.push(request.url()))
  return urls
}

test('the guard sends a visitor to sign in once, and back to the route', async () => {
  const made = await scene()
  const { page, origin, user } = made
  await expectHeading(page, 'Signed out')
  const [signIns, requests] = [recordSignIns(page), recordTokenRequests(page)]

  await visitGuarded(made)

  await page.getByText('Private /orders').waitFor()
  await expectHeading(page, user.email)
  expect(page.url()).toBe(`${origin}/orders?page=2`)
  await page.reload()
  await page.getByText('Private /orders').waitFor()
  expect([signIns.length, requests.length]).toEqual([1, 1])
})

test('a guard in another tab does not undo a sign-out', async () => {
  const made = await scene()
  const { page, origin, user } = made
  await visitGuarded(made)
  await expectHeading(page, user.email)
  const signIns = recordSignIns(page)

  await call(await openTab(page, origin), 'signOut', { endSession: false })

  await expectHeading(page, 'Signed out')
  expect(await page.getByRole('alert').count()).toBe(0)
  await press(page, 'Sign in')
  await expectHeading(page, user.email)
  expect(signIns).toHaveLength(1)
})

test('a refused sign-in shows as an error, and does not loop', async () => {
  const made = await scene({ application: { consentType: 'external' } })
  const signIns = recordSignIns(made.page)

  await visitGuarded(made)

  await expectHeading(made.page, 'sign_in_required')
  expect(await made.page.getByRole('alert').textContent()).toContain('/errors/')
  await made.page.getByRole('button', { name: 'Sign in' }).waitFor()
  expect(made.page.url()).toBe(`${made.origin}/orders?page=2`)
  expect(signIns).toHaveLength(1)
})

test('a sign-in that cannot start shows as an error', async () => {
  const { page, origin } = await scene({ expectedErrors: FAILED_REQUEST })
  await page.route('**/.well-known/*', (route) => route.abort())

  await page.goto(`${origin}/orders`)

  await expectHeading(page, 'network_error')
  expect(await page.getByRole('alert').textContent()).toContain('No answer from Grantline')
})

test('an application’s own `navigate` is called once', async () => {
  const made = await scene({ options: { ownRouter: true } })

  await visitGuarded(made)

  await expectHeading(made.page, made.user.email)
  expect(await made.page.evaluate(() => window.navigations)).toEqual(['/orders?page=2'])
})
