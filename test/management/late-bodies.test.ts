import { once } from 'node:events'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { bearer } from '../support/http.ts'
import { createTenant, uniqueName } from '../support/tenant.ts'

const grantline = useGrantline()
let tenant
beforeAll(async () => {
  tenant = await createTenant(grantline)
})

const manager = () => tenant.machineApp({ permissions: { scopes: ['grantline:manage', 'grantline:read'] } })

/** Sends the headers, and waits until they have been judged. `finish` sends the body. */
async function begin(client, path, body = { email: `${uniqueName('late')}@example.com` }) {
  const token = await client.machineToken({ scope: 'grantline:manage' })
  const turns = vi.spyOn(grantline.server, 'takeTurn')
  const headers = { ...bearer(token), 'content-type': 'application/json' }
  const sent = request(tenant.base + path, { method: 'POST', headers, agent: false })
  onTestFinished(() => void sent.on('error', () => {}).destroy())
  sent.flushHeaders()
  await expect.poll(() => turns.mock.calls.length, { interval: 5 }).toBe(1)
  turns.mockRestore()
  return {
    token,
    hangUp: () => sent.on('error', () => {}).destroy(),
    async finish() {
      const [response] = await once(sent.end(JSON.stringify(body)), 'response')
      return (await json(response)).code ?? response.statusCode
    },
  }
}

const remove = ({ clientId }) => tenant.api('DELETE', `/applications/${clientId}`)

test.each([
  ['its client is deleted', remove, 'access_token_revoked'],
  ['its token is revoked', (client, token) => client.revoke(token), 'access_token_revoked'],
  [
    'its level is lowered',
    ({ clientId }) =>
      tenant.patch(`/applications/${clientId}`, { permissions: { scopes: ['grantline:read'] } }),
    'level_too_low',
  ],
  ['its token merely expires', () => grantline.clock.advance(2 * 3600), 201],
])('a body that comes after %s', async (_name, change, outcome) => {
  const client = await manager()
  const late = await begin(client, '/users')
  await change(client, late.token)
  expect(await late.finish()).toBe(outcome)
})

test('an import whose client is deleted during the upload is not queued, and leaves nothing', async () => {
  const client = await manager()
  const late = await begin(client, '/imports')
  const count = (name) => grantline.db.collection(name).estimatedDocumentCount()
  await expect.poll(() => count('imports')).toBe(1)
  await remove(client)
  expect(await late.finish()).toBe('access_token_revoked')
  expect(await count('imports')).toBe(0)
})

test('bodies that never come give their turns back', async () => {
  const client = await manager()
  for (let one = 0; one < 9; one++) (await begin(client, '/users')).hangUp()
  expect((await tenant.api('GET', '/users')).status).toBe(200)
})
