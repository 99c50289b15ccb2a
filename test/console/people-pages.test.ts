import { beforeAll, expect, test } from 'vitest'
import { press } from '../browser/steps.ts'
import { startMailServer } from '../support/mail.ts'
import { startStripe } from '../support/stripe/stand-in.ts'
import { createTenant } from '../support/tenant.ts'
import { addMember, expectAccessible, useConsole } from './scene.ts'

// With mail and billing on, the pages offer all that they can.
const everything = {}
beforeAll(async () => {
  const [mail, stripe] = await Promise.all([startMailServer(), startStripe()])
  Object.assign(everything, stripe.settings, { SMTP_URL: mail.url })
  return () => Promise.all([mail.close(), stripe.close()])
})
const scene = useConsole(everything)

const MARKUP = '"><img src=x id=injected>'
const long = (name) => `${MARKUP}${name} `.padEnd(120, 'W')

// The other pages have only the shared components' colours.
const OWN_COLOURS = ['', '/users', '/branding', '/billing']

let tenant
let pages
beforeAll(async () => {
  tenant = await createTenant(scene.grantline)
  await tenant.patch('', { branding: { name: long('Brand'), color: '#ffee88' } })
  await tenant.create('/roles', { name: 'support', description: long('Role'), scopes: ['orders:read'] })
  const provider = { name: 'google', type: 'google', clientId: 'id', clientSecret: 'secret' }
  const [user, shop] = await Promise.all([
    tenant.user({ name: long('Ada'), roles: ['support'], customClaims: { team: long('Claim') } }),
    tenant.webApp(),
    tenant.create('/providers', { ...provider, displayName: long('Provider') }),
    tenant.create('/invitations', { email: `${'w'.repeat(60)}@example.com`, role: 'admin' }),
  ])
  await shop.signIn(user)
  await shop.refresh('unknown')
  // Each page, the name that it shows, and a dialog that it opens.
  pages = [
    [''],
    ['/users', 'Ada'],
    [`/users/${user.id}`, 'Ada'],
    [`/users/${user.id}/security`],
    [`/users/${user.id}/access`, 'Claim'],
    ['/roles', 'Role'],
    ['/roles/support', 'Ada'],
    ['/providers', 'Provider', 'Add GitHub'],
    ['/providers/google', 'Provider'],
    ['/branding', 'Brand'],
    ['/members', undefined, 'Invite'],
    ['/billing'],
    ['/settings'],
  ]
})

test('axe finds nothing on the pages of people and settings', async () => {
  const viewport = { width: 1280, height: 600 }
  const { page, visit } = await scene.signIn({ tenant, viewport, path: '/settings' })
  await page.getByRole('link', { name: 'Get a new link' }).waitFor()
  const list = page.getByRole('navigation', { name: 'Tenant' })
  const [whole, current] = [await list.boundingBox(), await list.locator('[aria-current]').boundingBox()]
  expect(current.y + current.height).toBeLessThanOrEqual(whole.y + whole.height)
  await page.setViewportSize({ width: 1280, height: 800 })
  expect(await list.evaluate((one) => one.scrollHeight - one.clientHeight)).toBe(0)

  for (const [path, , dialog] of pages) {
    await visit(path)
    await expectAccessible(page, path || 'overview', { dark: OWN_COLOURS.includes(path) })
    if (!dialog) continue
    await press(page, dialog)
    await expectAccessible(page, dialog, { dark: false })
    await page.keyboard.press('Escape')
  }

  await page.route('**/v1/**/keys*', (route) =>
    route.fulfill({ status: 429, headers: { 'retry-after': '42' } }),
  )
  await visit('/keys')
  expect(await page.getByRole('alert').innerText()).toMatch(/Too many requests[\s\S]*Try again in 42 seconds/)
})

test('a viewer on a phone can change none of them, and their names stay text', async () => {
  const viewport = { width: 340, height: 640 }
  const account = await addMember(tenant, 'viewer')
  const { page, visit } = await scene.signIn({ tenant, account, viewport, path: '/settings' })
  const controls = page.locator(
    'main :is(button:not([aria-label^=Copy]), .form-card :is(input, select, textarea)):enabled',
  )
  for (const [path, name] of pages) {
    await visit(path)
    const text = await page.locator('main').textContent()
    expect
      .soft(await controls.allTextContents(), path)
      .toEqual(path === '/members' ? ['Leave'] : /^\/users\/usr_\w+$/.test(path) ? ['Export'] : [])
    expect.soft(text, path).not.toMatch(/went wrong|not found|cannot be shown/i)
    if (name) expect.soft(text, path).toContain(MARKUP + name)
    const faults = await page.evaluate(() => [
      document.getElementById('injected'),
      document.documentElement.scrollWidth > innerWidth,
    ])
    expect.soft(faults, path).toEqual([null, false])
  }
})
