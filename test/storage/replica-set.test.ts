import { join } from 'node:path'
import { startMongo } from '@grantline/infra/engines'
import { MongoClient } from 'mongodb'
import { expect, onTestFinished, test } from 'vitest'
import { scratchFolder } from '../launcher/scratch.ts'
import { quickestFolder, SMALL_MONGO } from '../support/engines.ts'
import { followFeed } from '../support/feed.ts'
import { startGrantline } from '../support/grantline.ts'
import { createTenant } from '../support/tenant.ts'
import { cascadesFinished, runWorkers, storedRows } from '../support/workers.ts'

// A lone mongod treats majority reads and writes like any others, so only here do they lag and wait.

async function startReplicaSet() {
  const folder = await scratchFolder(await quickestFolder())
  const members = await Promise.all(
    ['a', 'b', 'c'].map((name) =>
      startMongo({
        dataDir: join(folder, name),
        loopback: true,
        args: [...SMALL_MONGO, '--replSet', 'test', '--oplogSize', '64'],
      }),
    ),
  )
  const hosts = members.map(({ url }) => new URL(url).host)
  onTestFinished(() => Promise.all(members.map((member) => member.stop())))
  const first = await MongoClient.connect(`mongodb://${hosts[0]}`, { directConnection: true })
  const config = {
    _id: 'test',
    members: hosts.map((host, _id) => ({ _id, host, priority: _id === 0 ? 1 : 0 })),
    settings: { electionTimeoutMillis: 5000 },
  }
  await first.db('admin').command({ replSetInitiate: config })
  await expect
    .poll(async () => (await first.db('admin').command({ hello: 1 })).isWritablePrimary, { timeout: 60_000 })
    .toBe(true)
  await first.close()
  return `mongodb://${hosts.join(',')}/grantline?replicaSet=test`
}

test('on a replica set, races still have one winner and revocations are numbered without gaps', async () => {
  const grantline = await startGrantline({ MONGODB_URI: await startReplicaSet() })
  onTestFinished(() => grantline.stop())
  const [tenant, other] = await Promise.all([createTenant(grantline), grantline.addInstance()])
  const [app, machine, api, user] = await Promise.all([
    tenant.webApp(),
    tenant.machineApp(),
    tenant.apiApp(),
    tenant.user(),
  ])
  const onBoth = (client, act) =>
    Promise.all(Array.from({ length: 20 }, (_, index) => act(index % 2 ? client : client.on(other))))
  const feed = await followFeed(api.on(other))

  const { refresh_token } = await app.signIn(user)
  const refreshes = await onBoth(app, (client) => client.refresh(refresh_token))
  expect(new Set(refreshes.map(({ status, body }) => `${status} ${body.refresh_token}`)).size).toBe(1)
  expect(refreshes[0].status).toBe(200)

  await onBoth(machine, async (client) => client.revoke(await client.machineToken()))
  expect((await feed.current()).map(({ number }) => number)).toEqual(
    Array.from({ length: 20 }, (_, index) => index + 1),
  )

  const code = await app.getCode(user)
  expect(
    (await onBoth(app, (client) => client.redeem(code))).filter(({ status }) => status === 200),
  ).toHaveLength(1)

  await runWorkers(other)
  await tenant.create(`/users/${user.id}/revoke`)
  await cascadesFinished(tenant)
  expect(await storedRows(tenant, 'tokens', { userId: user.id, status: 'valid' })).toEqual([])
})
