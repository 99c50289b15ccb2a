import { once } from 'node:events'
import { request } from 'node:http'
import { afterEach, expect, test, vi } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { basic } from '../support/http.ts'
import { createTenant } from '../support/tenant.ts'
import { Collection } from './driver.ts'
import { interceptWrites, lost } from './interruptions.ts'

const grantline = useGrantline()
afterEach(() => vi.restoreAllMocks())

/** A machine client whose application and status are cached. */
async function warmClient() {
  const tenant = await createTenant(grantline)
  const client = await tenant.machineApp()
  for (let time = 0; time < 3; time++) await client.machineToken()
  return { tenant, client, path: `/applications/${client.clientId}` }
}

const marksOf = async ({ slug }) => (await grantline.db.collection('tenants').findOne({ slug })).configChanges

test('a token request reads its tenant’s row and nothing else', async () => {
  const { client } = await warmClient()
  const find = vi.spyOn(Collection.prototype, 'find')
  await client.machineToken()
  expect(find.mock.contexts.map(({ collectionName }) => collectionName)).toEqual(['tenants'])
})

test('no request under an issuer reads a cached application’s status, whichever code asks for it', async () => {
  const tenant = await createTenant(grantline)
  const [client, user] = [await tenant.webApp(), await tenant.user()]
  await client.signIn(user)
  const find = vi.spyOn(Collection.prototype, 'find')
  find.mockClear()
  await client.userinfo((await client.signIn(user)).access_token, { origin: 'https://app.example.com' })
  const read = find.mock.contexts.map(({ collectionName }) => collectionName)
  find.mockClear()
  expect(read).toContain('users')
  expect(read).not.toContain('applications')
})

test('a change whose writer fails before raising the revision holds at once', async () => {
  const { tenant, client, path } = await warmClient()
  let writes = 0
  interceptWrites((_number, write, collection) =>
    collection === 'tenants' && ++writes === 2 ? lost() : write(),
  )
  expect((await tenant.api('PATCH', path, { status: 'disabled' })).status).toBe(503)
  expect(await marksOf(tenant)).toHaveLength(1)
  expect((await client.clientCredentials()).status).toBe(401)
})

test('a write that was given up on and lands later holds at once', async () => {
  const { tenant, client, path } = await warmClient()
  let [writes, held] = [0]
  // The first write reserves the row, and the second changes it.
  interceptWrites((_number, write, collection) => {
    if (collection !== 'applications' || ++writes !== 2) return write()
    held = write
    return lost()
  })
  expect((await tenant.api('PATCH', path, { status: 'disabled' })).status).toBe(503)
  // Another change ends meanwhile, and the caches fill again.
  await tenant.create('/scopes', { name: 'other' })
  for (let time = 0; time < 2; time++) await client.machineToken()
  await held()
  expect((await client.clientCredentials()).status).toBe(401)
})

test('the next change clears a mark that is over an hour old', async () => {
  const { tenant } = await warmClient()
  const ago = (minutes) => ({ id: `${minutes} minutes`, at: new Date(Date.now() - minutes * 60_000) })
  const configChanges = [ago(70), ago(50)]
  await grantline.db.collection('tenants').updateOne({ slug: tenant.slug }, { $set: { configChanges } })
  await tenant.create('/scopes', { name: 'other' })
  expect(await marksOf(tenant)).toEqual([configChanges[1]])
})

test('a request that holds back its body is judged as things stand when the body comes', async () => {
  const { tenant, client, path } = await warmClient()
  const bySlug = vi.spyOn(grantline.platform.store.tenants, 'bySlug')
  const slow = request(`${tenant.issuer}/connect/token`, {
    method: 'POST',
    headers: {
      ...basic(client.clientId, client.clientSecret),
      'content-type': 'application/x-www-form-urlencoded',
    },
  })
  slow.flushHeaders()
  await expect.poll(() => bySlug.mock.settledResults[0]?.type).toBe('fulfilled')
  await tenant.patch(path, { status: 'disabled' })
  const [response] = await once(slow.end('grant_type=client_credentials'), 'response')
  expect(response.resume().statusCode).toBe(401)
})
