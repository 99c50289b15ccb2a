import { readFile } from 'node:fs/promises'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { expectHeading, press } from '../browser/steps.ts'
import { startMailServer } from '../support/mail.ts'
import { createTenant, PASSWORD } from '../support/tenant.ts'
import { storedRows } from '../support/workers.ts'
import { addMember, useConsole } from './scene.ts'

const settings = {}
let mail
beforeAll(async () => {
  mail = await startMailServer()
  settings.SMTP_URL = mail.url
})
afterAll(() => mail.close())
const scene = useConsole(settings)

const field = (page, label) => page.getByLabel(label, { exact: true })
const rows = (page) => page.locator('.row-link bdi').allTextContents()

/** A dialog closes once the page shows what it has changed. */
async function confirm(page, button) {
  await page.locator('dialog[open] [type=submit]', { hasText: button }).click()
  await page.locator('dialog[open]').waitFor({ state: 'detached' })
}

async function save(page) {
  await page.locator('[type=submit]:enabled').click()
  await page.locator('[type=submit]:enabled').waitFor({ state: 'detached' })
}

test('the log names who changed a user and how, until the user is exported and erased', async () => {
  const { tenant, page, visit } = await scene.signIn({ path: '/users' })
  const [ada, bob] = [await tenant.user({ password: undefined }), await tenant.user({ password: undefined })]
  await tenant.patch(`/users/${ada.id}`, { status: 'disabled', name: 'Ada' })
  await tenant.api('DELETE', `/users/${ada.id}`)
  await visit(`/users/${bob.id}`)
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export')])
  expect(JSON.parse(await readFile(await download.path(), 'utf8')).user.email).toBe(bob.email)
  await press(page, 'Delete')
  await page.getByLabel('Erase them from the logs').check()
  await field(page, 'Type delete to confirm').fill('delete')
  await confirm(page, 'Delete user')

  const lookUps = []
  page.on('request', (request) => request.url().includes('/users') && lookUps.push(request.url()))
  await visit('/events')
  const [erased, , deleted, updated] = await page.locator('tbody tr').allTextContents()
  expect(erased).toContain(bob.id + tenant.owner.email)
  expect(deleted).toContain(`${ada.email} (deleted)`)
  expect(updated).toContain('status: active → disabled · Changed name')
  await page.getByRole('link', { name: /^User updated/ }).click()
  expect(await page.locator('.changes').textContent()).toBe('statusactivedisabled')
  expect(lookUps.filter((url) => url.includes('search='))).toEqual([])
})

test('a user is added, edited, given a role and a claim, found again and deleted', async () => {
  const { tenant, page, visit } = await scene.signIn({ path: '/roles' })
  await tenant.user({ email: 'grace@example.com', password: undefined })
  await press(page, 'New role')
  await field(page, 'Name').fill('support')
  await field(page, 'orders:write').check()
  await confirm(page, 'Create role')
  expect(await tenant.get('/roles/support')).toMatchObject({ scopes: ['orders:write'] })

  await visit('/users')
  await press(page, 'New user')
  await field(page, 'E-mail address').fill('grace@example.com')
  await press(page, 'Create user')
  await page.getByText('E-mail address is that of another user.').waitFor()
  await field(page, 'E-mail address').fill('ada@example.com')
  await confirm(page, 'Create user')
  const path = `/users/${page.url().split('/').at(-1)}`

  await press(page, 'Send verification link')
  await page.getByText('on its way').waitFor()
  expect(await mail.collect(scene.grantline, tenant.slug, 'ada@example.com')).toHaveLength(1)
  await field(page, 'Full name').fill('Ada Lovelace')
  await save(page)
  await field(page, 'City').fill('London')
  await save(page)

  await visit(`${path}/access`)
  await field(page, 'support').check()
  await save(page)
  await press(page, 'New claim')
  await field(page, 'Name').fill('sub')
  await field(page, 'Type').selectOption('Number')
  await field(page, 'Value').fill('1.5')
  await press(page, 'Save claim')
  await page.getByText(/^Name is a reserved claim/).waitFor()
  await field(page, 'Name').fill('shop.level')
  await confirm(page, 'Save claim')
  expect(await tenant.get(path)).toMatchObject({
    name: 'Ada Lovelace',
    hasPassword: false,
    address: { locality: 'London' },
    roles: ['support'],
    customClaims: { 'shop.level': 1.5 },
  })

  await visit('/users')
  await page.getByRole('searchbox').fill('gra')
  await expect.poll(() => rows(page)).toEqual(['grace@example.com'])
  await field(page, 'Role').selectOption('support')
  await press(page, 'Clear filters')
  await field(page, 'Role').selectOption('support')
  await expect.poll(() => rows(page)).toEqual(['Ada Lovelace'])

  await visit(path)
  await press(page, 'Delete')
  await page.getByLabel('Type delete to confirm').fill('delete')
  await confirm(page, 'Delete user')
  expect((await tenant.api('GET', path)).status).toBe(404)
})

test('a user loses a session, a factor and a connected account, gets a password and is disabled', async () => {
  const tenant = await createTenant(scene.grantline)
  const provider = { name: 'google', type: 'google', clientId: 'id', clientSecret: 'secret' }
  const [user, shop] = await Promise.all([
    tenant.user(),
    tenant.webApp(),
    tenant.create('/providers', provider),
  ])
  const { access_token } = await shop.signIn(user)
  const { db } = scene.grantline
  const [{ _id, tenantId }] = await storedRows(tenant, 'providers')
  const createdAt = new Date()
  const passkeys = [{ id: 'fac_1', name: 'Laptop', createdAt }]
  const identities = [
    { id: 'idn_1', providerId: _id.split(/\W/).at(-1), key: 'key', subject: '1', createdAt },
  ]
  await db.collection('users').updateOne({ tenantId, sub: user.id }, { $set: { passkeys, identities } })
  const path = `/users/${user.id}`
  const { page, visit } = await scene.signIn({ tenant, path: `${path}/security` })

  for (const [list, button, confirmation] of [
    ['sessions', /^Sign out ./, 'End session'],
    ['factors', 'Remove passkey', 'Remove factor'],
    ['identities', 'Disconnect google', 'Disconnect account'],
  ]) {
    await press(page, button)
    await confirm(page, confirmation)
    expect((await tenant.get(`${path}/${list}`)).data, list).toEqual([])
  }
  expect(await shop.isActive(access_token)).toBe(false)

  await press(page, 'Set password')
  await field(page, 'New password').fill('password123')
  await press(page, 'Save password')
  await page.locator('[name=password][aria-invalid=true]').waitFor()
  await field(page, 'New password').fill('seven quiet lanterns')
  await confirm(page, 'Save password')
  const renewed = await shop.signIn({ ...user, password: 'seven quiet lanterns' })

  await visit(path)
  await press(page, 'Revoke all')
  await confirm(page, 'Revoke access')
  expect(await shop.isActive(renewed.access_token)).toBe(false)
  await press(page, 'Disable')
  await confirm(page, 'Disable user')
  expect(await tenant.get(path)).toMatchObject({ status: 'disabled' })
})

test('an invited person joins through the mailed link, and leaves; an owner changes and removes members', async () => {
  const tenant = await createTenant(scene.grantline)
  const admin = await addMember(tenant, 'admin')
  const { page } = await scene.signIn({ tenant, path: '/members' })
  const guest = { email: 'guest@example.com', password: PASSWORD }
  const members = async () => (await tenant.get('/members')).data.map(({ email, role }) => `${email} ${role}`)
  expect(await page.getByRole('button', { name: 'Leave' }).isDisabled()).toBe(true)

  for (const email of ['mistake@example.com', guest.email]) {
    await press(page, 'Invite')
    await field(page, 'E-mail address').fill(email)
    await confirm(page, 'Send invitation')
  }
  await press(page, 'Withdraw from mistake@example.com')
  await confirm(page, 'Withdraw invitation')
  const [first] = (await tenant.get('/invitations')).data
  await press(page, `Resend to ${guest.email}`)
  await page.getByText('Sent again').waitFor()
  expect((await tenant.get('/invitations')).data).toMatchObject([
    { email: guest.email, role: 'viewer', id: expect.not.stringContaining(first.id) },
  ])

  const invited = await scene.newPage()
  await invited.goto((await mail.collect(scene.grantline, tenant.slug, guest.email)).at(-1).link)
  await invited.locator('input[type=password]').fill(guest.password)
  await press(invited, 'Create account and join')
  await invited.waitForURL(`**/console/t/${tenant.slug}`)
  await invited.getByRole('link', { name: 'Members' }).click()
  await invited.getByRole('table', { name: 'Members' }).waitFor()
  expect(await invited.locator('main button').allTextContents()).toEqual(['Leave'])
  expect(await members()).toContain(`${guest.email} viewer`)
  await press(invited, 'Leave')
  await press(invited, 'Leave tenant')
  await expectHeading(invited, 'You have no tenant yet')

  await press(page, `Change role of ${admin.email}`)
  await field(page, 'Owner').check()
  await confirm(page, 'Save role')
  expect(await members()).toContain(`${admin.email} owner`)
  await press(page, `Remove ${admin.email}`)
  await confirm(page, 'Remove member')
  expect(await members()).toEqual([`${tenant.owner.email} owner`])
})
