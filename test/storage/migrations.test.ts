import { randomBytes } from 'node:crypto'
import { openPlatform, readSettings, StartupError } from '@grantline/platform'
import { MongoClient } from 'mongodb'
import { expect, onTestFinished, test } from 'vitest'
import { freshDatabaseUri } from '../support/databases.ts'
import { useGrantline } from '../support/grantline.ts'
import { bearer, send, succeeded } from '../support/http.ts'
import { createTenant, personToken } from '../support/tenant.ts'
import { dump, tenantIdOf, withoutChange } from './dump.ts'

const grantline = useGrantline({ MONGODB_URI: freshDatabaseUri() })

async function open(env) {
  const platform = await openPlatform(
    readSettings({ ...grantline.env, PUBLIC_URL: grantline.url, LOG_LEVEL: 'silent', ...env }),
  )
  await platform.close()
  return platform.appliedMigrations
}

test('migrations are recorded by number, and a second start changes nothing', async () => {
  const { migrations } = await dump(grantline)
  expect(migrations[0]).toEqual({ _id: 1, name: 'indexes', appliedAt: expect.any(Date) })
  expect(migrations.map(({ name }, index) => `${index + 1} ${name}`)).toEqual(
    grantline.platform.appliedMigrations,
  )
  expect(await withoutChange(grantline, open)).toEqual([])
})

test('migrations that ran but were not recorded can run again', async () => {
  await grantline.db.collection('migrations').drop()
  expect(await open()).toEqual(grantline.platform.appliedMigrations)
})

test('instances that start at once on an empty database make everything once', async () => {
  const MONGODB_URI = freshDatabaseUri()
  await Promise.all([1, 2, 3].map(() => open({ MONGODB_URI })))
  const mongo = await MongoClient.connect(MONGODB_URI)
  onTestFinished(() => mongo.close())
  const sizes = async (db) =>
    Object.entries(await dump({ db })).map(([name, documents]) => `${name} ${documents.length}`)
  expect(await sizes(mongo.db())).toEqual(await sizes(grantline.db))
})

test('a wrong master key is refused, and changes nothing', async () => {
  const GRANTLINE_MASTER_KEY = randomBytes(32).toString('base64')
  const error = await withoutChange(grantline, () =>
    open({ GRANTLINE_MASTER_KEY, PUBLIC_URL: 'https://moved.example.com' }).catch((error) => error),
  )
  expect(error).toBeInstanceOf(StartupError)
  expect(error.message).toContain('GRANTLINE_MASTER_KEY is not the key')
})

test('a database from a newer release is refused, and changes nothing', async () => {
  const migrations = grantline.db.collection('migrations')
  await migrations.insertOne({ _id: 999, name: 'from the future' })
  onTestFinished(() => migrations.deleteOne({ _id: 999 }))
  const error = await withoutChange(grantline, () => open().catch((error) => error))
  expect(error).toBeInstanceOf(StartupError)
  expect(error.message).toMatch(/version 999.*newer release/)
})

test('a database of version 2 keeps its owners, and its users can be searched for', async () => {
  const { db } = grantline
  const tenant = await createTenant(grantline)
  const user = await tenant.user({ name: 'Zoë Older', password: undefined })
  const [tenants, users] = [db.collection('tenants'), db.collection('users')]
  const model = await users.findOne({ tenantId: await tenantIdOf(grantline, tenant), sub: user.id })
  // More than one batch of the migration.
  await users.insertMany(
    Array.from({ length: 1001 }, (_, n) => ({
      ...model,
      _id: `${model._id}${n}`,
      sub: `usr_${n}`,
      email: `${n}@example.com`,
      claims: {},
    })),
  )
  const all = { hint: '_id_' }
  await tenants.updateMany({}, [{ $set: { owners: '$members.userId' } }, { $unset: 'members' }], all)
  await users.updateMany({}, { $unset: { searchTerms: true, selfRegistered: true } }, all)
  await tenants.createIndex({ owners: 1, createdAt: -1, tenantId: -1 })
  await db.collection('migrations').deleteMany({ _id: { $gt: 2 } })

  const upgraded = await grantline.addInstance()
  expect(upgraded.platform.appliedMigrations.slice(0, 2)).toEqual(['3 accounts', '4 members'])
  const headers = bearer(await personToken(grantline, tenant.owner))
  const read = async (path) => succeeded(await send(`${upgraded.url}/v1/tenants${path}`, { headers })).data
  expect(await read('')).toMatchObject([{ slug: tenant.slug, role: 'owner' }])
  expect(await read(`/${tenant.slug}/members`)).toMatchObject([{ email: tenant.owner.email, role: 'owner' }])
  expect(await read(`/${tenant.slug}/users?search=zoe`)).toMatchObject([{ id: user.id, roles: [] }])
  expect(await users.countDocuments({ searchTerms: { $exists: false } }, all)).toBe(0)
  expect(await users.find({ selfRegistered: true }, all).toArray()).toMatchObject([
    { email: tenant.owner.email },
  ])
  expect(JSON.stringify([await tenants.find({}, all).toArray(), await tenants.indexes()])).not.toContain(
    'owners',
  )
})
