import { afterAll, beforeAll, expect, test } from 'vitest'
import { ENTITIES, WITH_OUTBOX } from '../../platform/src/data/tables.ts'
import { startFullGrantline } from '../isolation/full-grantline.ts'
import { dump } from './dump.ts'
import { runEveryFlow } from './every-flow.ts'

const grantline = await startFullGrantline()
afterAll(() => grantline.stop())
let collections
let indexes
beforeAll(async () => {
  await runEveryFlow(grantline)
  const { migrations: _, dataKeys: _keys, ...ofTenants } = await dump(grantline)
  collections = ofTenants
  indexes = []
  for (const collection of Object.keys(collections)) {
    for (const index of await grantline.db.collection(collection).indexes())
      if (index.name !== '_id_') indexes.push({ ...index, collection, fields: Object.keys(index.key) })
  }
})

/** The only indexes that may lead with something else: those that find a tenant, and those of sweeps. */
const DIRECTORY = ['tenants slug', 'tenants members.userId', 'tenants stripeCustomerId']
const SWEEPS = [
  'users awaitsVerification',
  'tenants status',
  'tenants keysReviewAt',
  'tenants usageClosedUntil',
  'tenants dueAt',
  'usage dueAt',
  'imports dueAt',
  'applications reviewAt',
  'sessions expiresAt',
  'sessions revokedAt',
  'authorizations reviewAt',
  'tokens type',
  'revocations dueAt',
  'revocations expiresAt',
  'events dueAt',
  'deliveries dueAt',
  ...WITH_OUTBOX.map((name) => `${ENTITIES[name].definition.collection} outbox.at`),
]

test('every document names its tenant, in tenantId and at the start of its _id', () => {
  const tenantIds = collections.tenants.map(({ tenantId }) => tenantId)
  const documents = Object.values(collections).flat()
  expect(documents.length).toBeGreaterThan(50)
  expect(
    documents.filter(({ _id, tenantId }) => !tenantIds.includes(tenantId) || !_id.startsWith(`${tenantId}:`)),
  ).toEqual([])
})

test('no document stores null', () => {
  expect(JSON.stringify(collections).match(/"\w+":null/g)).toBeNull()
})

test('every index leads with tenantId, apart from those of expiry, sweeps and the directory', () => {
  const others = indexes
    .filter(({ fields, expireAfterSeconds }) => fields[0] !== 'tenantId' && expireAfterSeconds === undefined)
    .map(({ collection, fields }) => `${collection} ${fields[0]}`)
  expect(new Set(others)).toEqual(new Set([...DIRECTORY, ...SWEEPS]))
})

test('tokens have no unique index but _id, and only the slug is unique across tenants', () => {
  const unique = indexes.filter((index) => index.unique)
  expect(unique.filter(({ collection }) => collection === 'tokens')).toEqual([])
  expect(unique.filter(({ fields }) => fields[0] !== 'tenantId').map(({ fields }) => fields)).toEqual([
    ['slug'],
  ])
})

test('events, unfinished sign-ins, links and invitations expire by themselves', () => {
  const expiring = indexes
    .filter(({ expireAfterSeconds }) => expireAfterSeconds === 0)
    .map(({ collection }) => collection)
  expect(expiring).toEqual(expect.arrayContaining(['events', 'interactions', 'links', 'invitations']))
  expect(
    [...collections.events, ...collections.interactions].filter(
      ({ expiresAt }) => !(expiresAt instanceof Date),
    ),
  ).toEqual([])
})

test('a repository cannot be had without a tenant, nor be steered to another', async () => {
  const { store } = grantline.platform
  expect(() => store.of('')).toThrow('A repository needs a tenant')
  const [{ tenantId }] = collections.scopes
  expect((await store.of(tenantId).scopes.page({}, {})).data).toHaveLength(2)
  expect((await store.of('ten_other').scopes.page({ tenantId }, {})).data).toEqual([])
})
