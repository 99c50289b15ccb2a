import { expect, test } from 'vitest'
import { continueCascades } from '../../platform/src/services/cascades/cascade.ts'
import { contextOf } from '../imports/files.ts'
import { useGrantline } from '../support/grantline.ts'
import { bearer } from '../support/http.ts'
import { createTenant, personToken } from '../support/tenant.ts'
import { storedRows } from '../support/workers.ts'

const grantline = useGrantline()

const namesOf = async (tenant, query) =>
  (await tenant.get(`/events?names=true&${query}`)).data.map(({ names }) => names)

test('events name who acted, and applications and webhooks that are gone', async () => {
  const tenant = await createTenant(grantline)
  const person = bearer(await personToken(grantline, tenant.owner))
  const { clientId } = await tenant.machineApp({ displayName: 'Reports' })
  const { id } = await tenant.create('/webhooks', { url: 'https://hooks.invalid/secret', status: 'disabled' })
  for (const path of [`/applications/${clientId}`, `/webhooks/${id}`])
    await tenant.api('DELETE', path, undefined, person)

  const { displayName } = await tenant.get(`/applications/${tenant.manager.clientId}`)
  const gone = { name: 'Reports', deleted: true }
  expect(await namesOf(tenant, `clientId=${clientId}`)).toEqual([
    { actor: { name: tenant.owner.email }, clientId: gone },
    { actor: { name: displayName }, clientId: gone },
  ])
  const [{ webhookId }] = await namesOf(tenant, 'type=webhook.created')
  expect(webhookId).toEqual({ name: 'https://hooks.invalid', deleted: true })
  expect((await tenant.get('/events')).data[0]).not.toHaveProperty('names')
})

test('a deleted user is named until they are erased, and never after another with the same id', async () => {
  const [tenant, neighbour] = [await createTenant(grantline), await createTenant(grantline)]
  const add = (at, name) => at.user({ id: 'same', email: `${name}@example.com`, password: undefined })
  const subjects = async () => (await namesOf(tenant, 'subject=same')).map(({ subject }) => subject)
  await add(neighbour, 'eve')
  await add(tenant, 'ada')
  await tenant.api('DELETE', '/users/same')
  expect(JSON.stringify(await storedRows(tenant, 'events'))).not.toContain('ada@')
  grantline.clock.advance(1)
  await add(tenant, 'bob')
  const ada = { name: 'ada@example.com', deleted: true }
  expect(await subjects()).toEqual([{ name: 'bob@example.com' }, ada, ada])

  await tenant.api('DELETE', '/users/same')
  await tenant.api('DELETE', '/users/same?erase=true')
  await continueCascades(await contextOf(tenant))
  expect(await subjects()).toEqual(Array(5).fill(undefined))
})
