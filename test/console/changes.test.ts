import { expect, test } from 'vitest'
import { expectHeading, press } from '../browser/steps.ts'
import { createTenant } from '../support/tenant.ts'
import { useConsole } from './scene.ts'

const scene = useConsole()

const card = (page, title) =>
  page.locator('section', { has: page.getByRole('heading', { name: title, exact: true }) })

async function takeSecret(page) {
  const secret = await page
    .getByRole('dialog')
    .getByText(/^glcs_/)
    .textContent()
  await press(page, 'Done')
  return secret
}

test('an edit shows its errors at their fields, and does not overwrite a change that it has not seen', async () => {
  const tenant = await createTenant(scene.grantline)
  const { clientId } = await tenant.webApp({ clientId: 'shop/50%?' })
  const path = `/applications/${encodeURIComponent(clientId)}`
  const { page } = await scene.signIn({ tenant, path: `${path}/settings` })
  const addresses = card(page, 'Addresses')
  await press(addresses, 'Add redirect URI')
  await press(addresses, 'Add redirect URI')
  const third = page.getByLabel('Redirect URI 3', { exact: true })
  await third.fill('http://shop.example.com/callback')
  await press(addresses, 'Save')
  await addresses.getByRole('alert').waitFor()
  expect(
    await page.locator('[aria-invalid=true]').evaluateAll((all) => all.map((one) => one.ariaLabel)),
  ).toEqual(['Redirect URI 3'])

  await third.fill('https://shop.example.com/callback')
  await tenant.patch(path, { displayName: 'Renamed' })
  await press(addresses, 'Save')
  await addresses.getByText('Someone else changed this').waitFor()
  await expectHeading(page, 'Renamed')
  await press(addresses, 'Save')
  await page.getByText('Saved', { exact: true }).waitFor()
  expect(await tenant.get(path)).toMatchObject({
    displayName: 'Renamed',
    redirectUris: ['https://app.example.com/callback', 'https://shop.example.com/callback'],
  })

  await press(page, 'Delete')
  await page.getByLabel('Type delete to confirm').fill('delete')
  await press(page, 'Delete application')
  await expectHeading(page, 'Applications')
  await expect.poll(() => page.locator('.row-link bdi').allTextContents()).toEqual(['Management client'])
  const refusals = (await tenant.get('/events?type=request.refused')).data.map(({ data }) => data.code)
  expect(refusals, 'the console causes none of its own').toEqual(['precondition_failed', 'validation_failed'])
})

test('a machine application shows its secret once and gets a token with it, and lists page on the server', async () => {
  const { tenant, page, visit } = await scene.signIn({ path: '/applications' })
  await press(page, 'New application')
  await page.getByRole('radio', { name: 'Machine-to-machine' }).check()
  await page.getByLabel('Name', { exact: true }).fill('Export')
  await page.getByRole('checkbox', { name: 'orders:read' }).check()
  await press(page, 'Create application')
  const secret = await takeSecret(page)
  await page.getByRole('link', { name: 'Try a token' }).click()
  await page.getByLabel('Client secret').fill(secret)
  await press(page, 'Get a token')
  await page.getByText('"scope": "orders:read"').waitFor()

  await Promise.all(Array.from({ length: 25 }, (_, index) => tenant.create('/scopes', { name: `s${index}` })))
  await visit('/scopes')
  const names = () => page.locator('.row-link').allTextContents()
  expect(await names()).toHaveLength(25)
  await press(page, 'Next')
  await expect.poll(names).toEqual(['orders:write', 'orders:read'])
})

test('saving again after a conflict brings back nothing that was taken away, and Back shows nothing deleted', async () => {
  const tenant = await createTenant(scene.grantline)
  await tenant.create('/roles', { name: 'support', scopes: ['orders:read'] })
  const { page } = await scene.signIn({ tenant, path: '/roles/support' })
  await page.getByLabel('orders:write').check()
  await page.getByLabel('Description').fill('Mine')
  await tenant.patch('/roles/support', { scopes: [], description: 'Theirs' })
  await press(page, 'Save')
  await page.getByText('Someone else changed this').waitFor()
  expect(await page.getByLabel('orders:read').isChecked()).toBe(false)
  await press(page, 'Save')
  await page.getByText('Saved', { exact: true }).waitFor()
  expect(await tenant.get('/roles/support')).toMatchObject({
    scopes: ['orders:write'],
    description: 'Theirs',
  })

  await press(page, 'Delete')
  await press(page, 'Delete role')
  await expectHeading(page, 'Roles')
  await page.goBack()
  await page.getByText('It may have been deleted').waitFor()
  expect(await page.getByRole('button', { name: 'Save' }).count()).toBe(0)
})
