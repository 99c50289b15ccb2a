import { beforeAll, expect, test } from 'vitest'
import { expectAccessible } from '../browser/axe.ts'
import { expectHeading, expectMessage, press } from '../browser/steps.ts'
import { useChromium } from '../support/chromium.ts'
import { useGrantline } from '../support/grantline.ts'
import { send, succeeded } from '../support/http.ts'
import { createTenant } from '../support/tenant.ts'

const grantline = useGrantline()
// It fails a test for any error in the browser's console, which is where a breach of the CSP is reported.
const chromium = useChromium()
let tenant
beforeAll(async () => {
  tenant = await createTenant(grantline)
})

async function openReference(rest) {
  const page = await chromium.newPage({ reducedMotion: 'reduce' })
  // The page's script has to hear of a new colour scheme before the colours can be judged.
  const emulateMedia = page.emulateMedia.bind(page)
  page.emulateMedia = async ({ colorScheme }) => {
    await emulateMedia({ colorScheme })
    await page.locator(colorScheme === 'dark' ? 'html.dark-mode' : 'html:not(.dark-mode)').waitFor()
  }
  const requests = []
  page.on('request', (request) => requests.push(new URL(request.url())))
  const response = await page.goto(`${grantline.url}/docs${rest}`)
  return { page, requests, response }
}

const operationOn = (page, id) => page.locator(`.opblock[id$="-${id}"]`)

async function find(page, words, id) {
  await page.getByRole('searchbox').fill(words)
  await operationOn(page, id).locator('.opblock-summary-control').click()
  return operationOn(page, id)
}

/** Answers the part of the page that shows the response, once that has the status. */
async function execute(operation, status) {
  await operation.getByRole('button', { name: 'Execute' }).click()
  const answer = operation.locator('.live-responses-table')
  await answer.locator('.response-col_status', { hasText: String(status) }).waitFor()
  return answer
}

test('the API reference lists every operation, under the console’s policy, whatever its address asks for', async () => {
  const { page, requests, response } = await openReference('?url=/healthz&config=/healthz&configUrl=/healthz')
  const { headers } = await send(`${grantline.url}/console`)
  expect(response.headers()['content-security-policy']).toBe(headers.get('content-security-policy'))
  await expectHeading(page, 'API reference')

  const { paths } = succeeded(await send(`${grantline.url}/openapi.json`))
  const expected = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { operationId }]) => `${operationId} ${method} ${path}`),
  )
  await page.locator('.opblock').first().waitFor()
  // Of a long list, Swagger UI renders only what is in view.
  const listed = new Set()
  await expect
    .poll(async () => {
      const shown = await page.locator('.opblock').evaluateAll((blocks) => {
        scrollBy(0, innerHeight)
        return blocks.map((block) => [
          block.id.split('-').at(-1),
          block.querySelector('.opblock-summary-method').textContent.toLowerCase(),
          block.querySelector('[data-path]').dataset.path,
        ])
      })
      for (const parts of shown) listed.add(parts.join(' '))
      return [...listed].sort()
    })
    .toEqual(expected.sort())

  await page.evaluate(() => location.assign('#listUsers'))
  await expect
    .poll(() => operationOn(page, 'listUsers').evaluate((one) => Math.abs(one.getBoundingClientRect().top)))
    .toBeLessThan(100)
  await operationOn(page, 'listUsers').getByText('Needs the level of grantline:read.').waitFor()
  await page.getByRole('searchbox').fill('list users')
  await expect.poll(() => page.locator('.opblock').count()).toBeLessThan(10)
  await operationOn(page, 'listUsers').getByText('"emailVerified"').waitFor()
  await expectAccessible(page, 'an operation with filters')

  const beyondAssets = requests.filter(({ href }) => !href.startsWith(`${grantline.url}/console/assets/`))
  expect(beyondAssets.map(({ origin, pathname }) => origin + pathname)).toEqual([
    `${grantline.url}/docs`,
    `${grantline.url}/openapi.json`,
  ])
})

test('it sends real requests, with a token that it gets or is given, to this origin only', async () => {
  const { page, requests } = await openReference('#createScope')
  const createScope = operationOn(page, 'createScope')
  await createScope.getByText('Needs the level of grantline:manage.').waitFor()
  // So that each step has few operations to go through.
  await page.getByRole('searchbox').fill('scope')

  await page.getByLabel('Tenant slug').fill(tenant.slug)
  await page.getByLabel('Client ID').fill(tenant.manager.clientId)
  await page.getByLabel('Client secret').fill('wrong')
  await press(page, 'Get token')
  await page.getByRole('alert').waitFor()
  await page.getByLabel('Client secret').fill(tenant.manager.clientSecret)
  await press(page, 'Get token')
  await expectMessage(page, 'Token set')

  const body = createScope.getByLabel('Request body', { exact: true })
  expect(JSON.parse(await body.inputValue())).toEqual({ name: 'example' })
  await body.fill('{ "name": "reports:read" }')
  const [answered, answer] = await Promise.all([page.waitForResponse('**/scopes'), execute(createScope, 201)])
  expect(await answer.innerText()).toContain(answered.headers()['x-request-id'])
  await answer.getByText('reports:read').waitFor()
  expect((await tenant.api('GET', '/scopes/reports:read')).status).toBe(200)
  const curl = await createScope.locator('.curl').innerText()
  expect(curl).toMatch(new RegExp(`curl -X 'POST' \\\\\\s+'${tenant.base}/scopes'`))
  expect(curl).toContain('Bearer $TOKEN')
  await createScope.getByRole('tab', { name: 'Schema' }).nth(1).click()
  await createScope.getByText('displayName', { exact: true }).waitFor()
  await expectAccessible(page, 'an operation with its answer')

  const createImport = await find(page, 'import users', 'createImport')
  const buffer = Buffer.from('email,name\nzoe@example.com,Zoë\n')
  await createImport
    .getByLabel('Request body', { exact: true })
    .setInputFiles({ name: 'users.csv', mimeType: 'text/csv', buffer })
  await execute(createImport, 202)
  expect((await tenant.get('/imports')).data).toMatchObject([{ bytes: buffer.length }])

  const token = await find(page, 'connect/token', 'requestToken')
  await token.getByLabel('grant_type').selectOption('client_credentials')
  await token.getByLabel('scope', { exact: true }).fill('grantline:read')
  await (await execute(token, 200)).getByText('"access_token"').waitFor()
  expect(await token.locator('.curl').innerText()).toContain('-u "$CLIENT_ID:$CLIENT_SECRET"')

  const listUsers = await find(page, 'list users', 'listUsers')
  await page.getByLabel('Access token').fill('pasted, and wrong')
  await execute(listUsers, 401)
  await page.getByLabel('Access token').fill(`Bearer ${await tenant.token()}`)
  await execute(listUsers, 200)

  const api = await tenant.apiApp()
  await page.getByLabel('Client ID').fill(api.clientId)
  await page.getByLabel('Client secret').fill(api.clientSecret)
  // This answer never ends by itself.
  const feed = await find(page, 'connect/revocations', 'followRevocations')
  expect(await (await execute(feed, 200)).innerText()).toContain('text/event-stream')

  expect(await page.context().storageState({ indexedDB: true })).toEqual({ cookies: [], origins: [] })
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0)
  expect([...new Set(requests.map(({ origin }) => origin))]).toEqual([grantline.url])
})
