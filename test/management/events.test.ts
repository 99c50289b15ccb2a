import { afterAll, expect, test } from 'vitest'
import { startFullGrantline } from '../isolation/full-grantline.ts'
import { furnishedTenant } from '../isolation/furnished-tenant.ts'
import {
  deletesTenant,
  requireAccepted,
  sampleRequest,
  sendSample,
  tenantRoutes,
} from '../isolation/sample-requests.ts'
import { tenantIdOf } from '../storage/dump.ts'
import { bearer } from '../support/http.ts'
import { createTenant, personToken } from '../support/tenant.ts'
import { invalid, refused } from './refusals.ts'

const grantline = await startFullGrantline()
afterAll(() => grantline.stop())
const tenant = await furnishedTenant(grantline)
const DAY = 86_400

const eventsOf = async (response, at = tenant) =>
  (await at.get(`/events?requestId=${response.headers.get('x-request-id')}`)).data
const typesOf = async (at, query) => (await at.get(`/events?${query}`)).data.map(({ type }) => type).sort()

// A deleted tenant's events go with it.
const changes = tenantRoutes(grantline).filter(
  (route) => !['GET', 'HEAD'].includes(route.method) && !deletesTenant(route),
)

test.for(changes)('%s leaves one event that says who did it', async (route) => {
  const response = await requireAccepted(
    sendSample(tenant, await sampleRequest(tenant, route), await tenant.token()),
  )
  expect(await eventsOf(response)).toMatchObject([
    { actor: { type: 'client', id: tenant.manager.clientId }, ip: '127.0.0.1' },
  ])
})

test('a person’s change names the person and the fields, but no value', async () => {
  const user = await tenant.user()
  const person = bearer(await personToken(grantline, tenant.owner))
  const [event] = await eventsOf(
    await tenant.api('PATCH', `/users/${user.id}`, { name: 'New', password: 'a new password' }, person),
  )
  expect(event).toMatchObject({ type: 'user.updated', subject: user.id, actor: { type: 'person' } })
  expect(event.data).toEqual({ changed: ['name', 'password'], changes: {} })
})

test('a refused change leaves its cause and its fix, and no event of a change', async () => {
  const response = await tenant.api('POST', '/users', { email: 'nobody' })
  const { code, errors, fix } = response.body
  expect(await eventsOf(response)).toMatchObject([
    { type: 'request.refused', clientId: tenant.manager.clientId, data: { code, errors, fix } },
  ])
})

test('the trail can be read by user, by client and by type', async () => {
  const { ownUser, ownWeb } = tenant
  expect(await typesOf(tenant, `subject=${ownUser.id}`)).toEqual([
    'authorization.granted',
    'user.created',
    'user.signed_in',
  ])
  expect(await typesOf(tenant, `clientId=${ownWeb.clientId}&type=application.created`)).toEqual([
    'application.created',
  ])
  expect(await typesOf(tenant, `clientId=machine&subject=${ownUser.id}`)).toEqual([])
  expect(await refused(tenant, 'GET', '/events?type=unknown')).toBe(invalid('type'))
})

test('a tenant keeps its newest 5000 refusals, and they push out nothing else', async () => {
  const flooded = await createTenant(grantline)
  const refuse = (at) => at.api('GET', '/users/nobody')
  const [neighbours, oldest, second] = [await refuse(tenant), await refuse(flooded), await refuse(flooded)]
  // Stands in for the flood in between.
  await grantline.platform.store
    .of(await tenantIdOf(grantline, flooded))
    .counters.add('refusals', 4997, new Date())
  const lengths = (...responses) =>
    Promise.all(responses.map(async (one) => (await eventsOf(one, flooded)).length))
  expect(await lengths(await refuse(flooded), oldest, second)).toEqual([1, 1, 1])
  expect(await lengths(await refuse(flooded), oldest, second)).toEqual([1, 0, 1])
  expect(await typesOf(flooded, 'type=tenant.created')).toHaveLength(1)
  expect(await eventsOf(neighbours)).toHaveLength(1)
})

test('refusals expire after a week, and the audit trail after 90 days', async () => {
  const [refusal, change] = [
    await tenant.api('GET', '/users/nobody'),
    await tenant.api('PATCH', '', { name: 'New' }),
  ]
  for (const [days, left] of [
    [6, [1, 1]],
    [1, [0, 1]],
    [82, [0, 1]],
    [1, [0, 0]],
  ]) {
    grantline.clock.advance(days * DAY)
    expect([(await eventsOf(refusal)).length, (await eventsOf(change)).length]).toEqual(left)
  }
})
