import { afterAll, expect, test } from 'vitest'
import { startFullGrantline } from '../isolation/full-grantline.ts'
import { furnishedTenant } from '../isolation/furnished-tenant.ts'
import { deletesTenant, sampleRequest, sendSample, tenantRoutes } from '../isolation/sample-requests.ts'
import { interceptWrites, lost } from '../storage/interruptions.ts'
import { storedRows, tenantIdOf } from '../support/workers.ts'
import { dyingAtEachWrite, eventsOf, recover } from './interrupting.ts'

const grantline = await startFullGrantline()
afterAll(() => grantline.stop())
const tenant = await furnishedTenant(grantline)

const tenantId = await tenantIdOf(tenant)

const ALL = {}
/** Whatever a tenant can see of itself. A logo counts once the tenant names it, and an import once it is queued. */
const SEEN = {
  ...Object.fromEntries(
    [
      'tenants',
      'applications',
      'scopes',
      'roles',
      'providers',
      'webhooks',
      'users',
      'keys',
      'invitations',
      'revocations',
      'deliveries',
    ].map((name) => [name, ALL]),
  ),
  authorizations: { type: 'permanent' },
  imports: { status: { $ne: 'uploading' } },
}

const projection = { revision: 1, dueAt: 1, status: 1, outbox: 1 }

async function state() {
  const tables = await Promise.all(
    Object.entries(SEEN).map(([name, filter]) =>
      grantline.db
        .collection(name)
        .find({ ...filter, _id: { $gt: `${tenantId}:`, $lt: `${tenantId};` } }, { projection })
        .toArray(),
    ),
  )
  expect(
    tables.flat().filter(({ outbox }) => outbox),
    'rows with unfinished work',
  ).toEqual([])
  return tables
    .flat()
    .map(({ _id, revision, dueAt, status }) => `${_id} ${revision} ${status === 'pending' && +dueAt}`)
    .sort()
    .join()
}

// These store nothing but their event, or tell of an attempt before they make it. Stripe has the subscription.
const changesNothing = ({ path }) => /^\/(exports|billing)|\/test$/.test(path)
const changing = tenantRoutes(grantline).filter(
  (route) => !['GET', 'HEAD'].includes(route.method) && !deletesTenant(route) && !changesNothing(route),
)

test.for(changing)(
  '%s has its event once if it took effect, and not otherwise, wherever the server dies',
  (route) =>
    dyingAtEachWrite(
      tenant,
      async () => {
        const [sample, token] = [await sampleRequest(tenant, route), await tenant.token()]
        for (const { id } of route.path === '/imports' ? (await tenant.get('/imports')).data : [])
          await tenant.api('DELETE', `/imports/${id}`)
        if (route.path === '/keys/rotate')
          await grantline.db.collection('keys').deleteMany({ tenantId, serial: { $gt: 1 } })
        await recover(tenant)
        return { before: await state(), act: () => sendSample(tenant, sample, token) }
      },
      async ({ before }, types, whole, when) => {
        expect(whole).toHaveLength(1)
        expect(types, when).toEqual((await state()) === before ? [] : whole)
      },
    ),
)

test('an emergency rotation that is on record has withdrawn its keys, and leaves one that signs', () =>
  dyingAtEachWrite(
    tenant,
    async () => {
      const token = await tenant.token()
      tenant.held = undefined
      const sample = { method: 'POST', segments: ['', 'keys', 'rotate'], body: { emergency: true } }
      return { old: await storedRows(tenant, 'keys'), act: () => sendSample(tenant, sample, token) }
    },
    async ({ old }, types, whole, when) => {
      const kept = (await storedRows(tenant, 'keys')).filter(({ kid }) => old.some((key) => key.kid === kid))
      expect([types, kept.length], when).toEqual(kept.length > 0 ? [[], old.length] : [whole, 0])
      await tenant.get('')
    },
  ))

test('while events cannot be written, changes succeed and show their secrets, and their events follow', async () => {
  await tenant.token()
  const { result, types } = await eventsOf(tenant, async () => {
    interceptWrites((_number, write, collection) => (collection === 'events' ? lost() : write()))
    const [application, user] = [await tenant.machineApp(), await tenant.user({ password: undefined })]
    await tenant.patch(`/users/${user.id}`, { status: 'disabled' })
    return [await application.clientCredentials(), await tenant.api('DELETE', `/users/${user.id}`)]
  })
  expect(result.map(({ status }) => status)).toEqual([200, 204])
  expect(types).toEqual(['application.created', 'user.created', 'user.deleted', 'user.updated'])
})

test('a revocation that is repeated after a failure has one event', async () => {
  const client = await tenant.machineApp()
  const token = await client.machineToken()
  const { types } = await eventsOf(tenant, async () => {
    let hasFailed = false
    interceptWrites((_number, write, collection) => {
      if (collection !== 'tokens' || hasFailed) return write()
      hasFailed = true
      return lost()
    })
    expect([(await client.revoke(token)).status, (await client.revoke(token)).status]).toEqual([503, 200])
  })
  expect(types).toEqual(['token.revoked'])
})
