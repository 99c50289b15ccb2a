import { expect, test, vi } from 'vitest'
import { newProvider } from '../isolation/samples.ts'
import { seedMember } from '../isolation/seeds.ts'
import { interceptWrites, lost } from '../storage/interruptions.ts'
import { useGrantline } from '../support/grantline.ts'
import { createTenant, ORDERS_API } from '../support/tenant.ts'
import { runWorkers, startReceiver } from '../support/workers.ts'
import { recover } from './interrupting.ts'

const grantline = useGrantline({ GRANTLINE_OUTBOUND_ALLOW: '127.0.0.1' })

/** Answers how to read on, as far as the log goes, each time from where the last reading ended. */
function follower(tenant, query = '') {
  let cursor
  return async () => {
    const events = []
    for (;;) {
      const page = await tenant.get(
        `/events?order=oldest&limit=2${query}${cursor ? `&cursor=${cursor}` : ''}`,
      )
      events.push(...page.data)
      if (!page.nextCursor) return events
      cursor = page.nextCursor
    }
  }
}

const namesIn = (events) => events.map(({ data }) => data.name)

async function addScope(tenant, name) {
  grantline.clock.advance(1)
  await tenant.create('/scopes', { name })
}

async function withoutEvents(action) {
  interceptWrites((_number, write, collection) => (collection === 'events' ? lost() : write()))
  await action().finally(() => vi.restoreAllMocks())
}

test('a reader who goes from the oldest on gets every event once, also one that is written late', async () => {
  const tenant = await createTenant(grantline)
  const readOn = follower(tenant, '&type=scope.created')
  await withoutEvents(() => addScope(tenant, 'late'))
  for (const name of ['a', 'b', 'c']) await addScope(tenant, name)
  expect(namesIn(await readOn()).slice(2)).toEqual(['a', 'b', 'c'])
  expect(await readOn()).toEqual([])

  await recover(tenant)
  await addScope(tenant, 'd')
  expect(namesIn(await readOn())).toEqual(['late', 'd'])
  expect(namesIn((await tenant.get('/events?limit=5')).data)).toEqual(['d', 'c', 'b', 'a', 'late'])
})

test('readers who race each other and the writers all get the same log', async () => {
  const tenant = await createTenant(grantline)
  const readers = [1, 2, 3].map(() => ({ readOn: follower(tenant), ids: [] }))
  const read = async (reader) => reader.ids.push(...(await reader.readOn()).map(({ id }) => id))
  for (let round = 0; round < 5; round++)
    await Promise.all([...readers.map(read), ...[1, 2, 3].map((one) => addScope(tenant, `s${round}-${one}`))])
  await Promise.all(readers.map(read))

  const all = (await tenant.get('/events')).data.map(({ id }) => id)
  expect(readers[0].ids.toSorted()).toEqual(all.toSorted())
  for (const { ids } of readers) expect(ids).toEqual(readers[0].ids)
})

test('`since` counts and `until` does not, in either order, and a cursor keeps to its order', async () => {
  const tenant = await createTenant(grantline)
  for (const name of ['a', 'b', 'c', 'd', 'e']) await addScope(tenant, name)
  const [e, , , b] = (await tenant.get('/events')).data
  const between = `&since=${b.createdAt}&until=${e.createdAt}`
  expect(namesIn(await follower(tenant, between)())).toEqual(['b', 'c', 'd'])
  const newest = await tenant.get(`/events?limit=2${between}`)
  const rest = await tenant.get(`/events?limit=2${between}&cursor=${newest.nextCursor}`)
  expect(namesIn([...newest.data, ...rest.data])).toEqual(['d', 'c', 'b'])

  const oldest = await tenant.get('/events?order=oldest')
  for (const [query, path] of [
    [`order=oldest&cursor=${newest.nextCursor}`, 'cursor'],
    [`cursor=${oldest.nextCursor}`, 'cursor'],
    ['since=yesterday', 'since'],
  ])
    expect((await tenant.api('GET', `/events?${query}`)).body.errors).toMatchObject([{ path }])
})

test('the workers find an event that was left in its row, and send its webhook once', async () => {
  const [tenant, receiver] = [await createTenant(grantline), await startReceiver()]
  await tenant.create('/webhooks', { url: receiver.url, eventTypes: ['scope.created', 'scope.deleted'] })
  await withoutEvents(() => addScope(tenant, 'brief').then(() => tenant.api('DELETE', '/scopes/brief')))
  await withoutEvents(() => addScope(tenant, 'lasting'))
  grantline.clock.advance(5)
  await runWorkers(grantline)
  await expect.poll(() => receiver.requests).toHaveLength(3)
  const sent = receiver.requests
    .map(({ body }) => JSON.parse(body))
    .map(({ type, data }) => `${type} ${data.data.name}`)
  expect(sent.sort()).toEqual(['scope.created brief', 'scope.created lasting', 'scope.deleted brief'])
  expect((await tenant.get('/deliveries')).data).toHaveLength(3)
})

test('an update says what changed, from what and to what, unless that is secret or personal', async () => {
  const tenant = await createTenant(grantline)
  async function changesBy(path, patch) {
    grantline.clock.advance(1)
    await tenant.patch(path, patch)
    return (await tenant.get('/events?limit=1')).data[0].data.changes
  }
  await tenant.create('/roles', { name: 'staff', scopes: ['orders:read'] })
  const [user, client, member] = [
    await tenant.user({ roles: ['staff'] }),
    await tenant.machineApp(),
    await seedMember(tenant, 'viewer'),
  ]
  const provider = await tenant.create('/providers', newProvider())
  const webhook = await tenant.create('/webhooks', {
    url: 'https://a.invalid/secret',
    eventTypes: ['key.rotated'],
  })

  const personal = {
    name: 'Someone',
    email: 'new@example.com',
    password: 'a wholly different phrase',
    customClaims: { a: 1 },
  }
  expect(await changesBy(`/users/${user.id}`, { status: 'disabled', roles: null, ...personal })).toEqual({
    status: { from: 'active', to: 'disabled' },
    roles: { from: ['staff'], to: [] },
  })
  expect(
    await changesBy(`/applications/${client.clientId}`, {
      displayName: 'Orders',
      lifetimes: { accessToken: 60 },
    }),
  ).toEqual({ 'lifetimes.accessToken': { to: 60 } })
  expect(await changesBy('/roles/staff', { scopes: ['orders:write'] })).toEqual({
    scopes: { from: ['orders:read'], to: ['orders:write'] },
  })
  expect(await changesBy('/scopes/orders:read', { resources: null })).toEqual({
    resources: { from: [ORDERS_API], to: [] },
  })
  expect(
    await changesBy(`/providers/${provider.name}`, { clientSecret: 'another', status: 'disabled' }),
  ).toEqual({ status: { from: 'active', to: 'disabled' } })
  expect(await changesBy(`/webhooks/${webhook.id}`, { url: 'https://b.invalid/secret' })).toEqual({
    origin: { from: 'https://a.invalid', to: 'https://b.invalid' },
  })
  expect(await changesBy(`/members/${member.id}`, { role: 'admin' })).toEqual({
    role: { from: 'viewer', to: 'admin' },
  })
  expect(await changesBy('', { settings: { registration: 'open' } })).toEqual({
    'settings.registration': { to: 'open' },
  })
})

test('a change holds no query of an address, and only the difference of two long lists', async () => {
  const tenant = await createTenant(grantline)
  const lastChanges = async (type) => (await tenant.get(`/events?type=${type}`)).data[0].data.changes
  const { clientId } = await tenant.webApp()
  await tenant.patch(`/applications/${clientId}`, {
    backchannelLogoutUri: 'https://app.invalid/out?key=secret',
  })
  expect(await lastChanges('application.updated')).toEqual({
    backchannelLogoutUri: { to: 'https://app.invalid/out?…' },
  })

  const resources = Array.from({ length: 100 }, (_, index) => `https://api.example.com/${index}`)
  await tenant.create('/scopes', { name: 'wide', resources })
  await tenant.patch('/scopes/wide', { resources: [...resources.slice(1), ORDERS_API] })
  expect(await lastChanges('scope.updated')).toEqual({
    resources: { from: [resources[0]], to: [ORDERS_API], shortened: true },
  })
})
