import { continueCascades } from '@grantline/platform/services/cascades/cascade'
import { afterAll, afterEach, expect, test, vi } from 'vitest'
import { startFullGrantline } from '../isolation/full-grantline.ts'
import { contextOf } from '../isolation/seeds.ts'
import { interceptWrites, lost } from '../storage/interruptions.ts'
import { createTenant, PASSWORD, uniqueName } from '../support/tenant.ts'
import { storedRows } from '../support/workers.ts'

const grantline = await startFullGrantline()
afterAll(() => grantline.stop())
afterEach(() => vi.restoreAllMocks())
// The rival has an instance of its own, so that it never waits for a lock of the request that it interrupts.
const other = await grantline.addInstance()
const shared = await createTenant(grantline)

const user = async (tenant) => `/users/${(await tenant.user({ password: undefined })).id}`
const application = async (tenant) => `/applications/${(await tenant.machineApp()).clientId}`
const named = (list, body) => async (tenant) => {
  const { name, id = name } = await tenant.create(list, body())
  return `${list}/${id}`
}
const anyName = () => ({ name: uniqueName('name') })

const CASES = [
  ['disabling a user', user, 'PATCH', { status: 'disabled' }, { name: 'Rival' }],
  ['a new password', user, 'PATCH', { password: PASSWORD }, { name: 'Rival' }],
  ['disabling an application', application, 'PATCH', { status: 'disabled' }, { displayName: 'Rival' }],
  ['deleting a user', user, 'DELETE', undefined, { name: 'Rival' }],
  ['deleting an application', application, 'DELETE', undefined, { displayName: 'Rival' }],
  ['deleting a scope', named('/scopes', anyName), 'DELETE', undefined, { description: 'Rival' }],
  [
    'deleting a webhook',
    named('/webhooks', () => ({ url: 'https://hooks.invalid/in', eventTypes: ['key.rotated'] })),
    'DELETE',
    undefined,
    { description: 'Rival' },
  ],
  ['deleting a tenant', async () => '', 'DELETE', undefined, { name: 'Rival' }],
]

test.for(CASES)(
  'of %s and a rival under the same ETag, one wins, and a 412 has revoked nothing',
  async ([, make, method, body, rivalBody]) => {
    const verdicts = new Set()
    for (let before = 1; before <= 3; before++) {
      const tenant = (await make(shared)) === '' ? await createTenant(grantline) : shared
      const path = await make(tenant)
      const headers = { 'if-match': (await tenant.api('GET', path)).headers.get('etag') }
      const revocations = (await storedRows(tenant, 'revocations')).length
      const elsewhere = Object.create(tenant, { base: { value: other.local(tenant.base) } })
      let rival
      interceptWrites(async (number, write) => {
        if (number === before) rival = await elsewhere.api('PATCH', path, rivalBody, headers)
        return write()
      })
      const { status } = await tenant.api(method, path, body, headers)
      vi.restoreAllMocks()
      verdicts.add(status)
      expect(
        [status < 300, rival.status < 300].filter(Boolean),
        `${status} and ${rival.status}`,
      ).toHaveLength(1)
      if (status !== 412) continue
      expect((await storedRows(tenant, 'revocations')).length).toBe(revocations)
      expect(await tenant.get(path)).toMatchObject(rivalBody)
    }
    expect(verdicts).toEqual(new Set([412, method === 'PATCH' ? 200 : 204]))
  },
)

test('a cascade that finds a new password half made finishes it, so the old one opens no new session', async () => {
  const [person, client] = [await shared.user(), await shared.webApp()]
  interceptWrites((number, write) => (number <= 2 ? write() : lost()))
  const cutShort = await shared.api('PATCH', `/users/${person.id}`, { password: 'a wholly different phrase' })
  vi.restoreAllMocks()
  expect(cutShort.status).toBe(503)

  while ((await continueCascades(await contextOf(shared))) === 'more');
  await expect(client.signIn(person)).rejects.toThrow('No code')
  await client.signIn({ ...person, password: 'a wholly different phrase' })
})
