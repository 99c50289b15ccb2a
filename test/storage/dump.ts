import { hash } from 'node:crypto'
import { expect } from 'vitest'

const EVENTS_BY_TYPE = { tenantId: 1, type: 1, createdAt: -1, _id: -1 }

/** Every document, by collection. */
export async function dump({ db }) {
  const names = (await db.listCollections({}, { nameOnly: true }).toArray()).map(({ name }) => name).sort()
  const documents = await Promise.all(names.map((name) => db.collection(name).find().sort('_id').toArray()))
  return Object.fromEntries(names.map((name, index) => [name, documents[index]]))
}

const REFUSALS = ['request.refused', 'user.sign_in_failed']

/**
 * A hash of each collection. It leaves out the record of refusals, which a refusal is meant to add to, and the
 * number that makes caches read a tenant's configuration again, which any attempt to write it raises.
 */
export async function fingerprint({ db }) {
  const names = (await db.listCollections({}, { nameOnly: true }).toArray()).map(({ name }) => name)
  const whole = names.filter((name) => !['counters', 'events', 'tenants'].includes(name))
  const projection = { configRevision: 0, configChanges: 0 }
  const [{ collections }, events, tenants] = await Promise.all([
    db.command({ dbHash: 1, collections: whole }),
    db.collection('events').countDocuments({ type: { $nin: REFUSALS } }, { hint: EVENTS_BY_TYPE }),
    db.collection('tenants').find({}, { projection, sort: '_id', raw: true }).toArray(),
  ])
  return { ...collections, events, tenants: hash('md5', Buffer.concat(tenants)) }
}

/** Answers what the action answers, and fails if it changed anything but the collections named. */
export async function withoutChange(grantline, action, mayChange = []) {
  const ignored = Object.fromEntries(mayChange.map((name) => [name, undefined]))
  const read = async () => ({ ...(await fingerprint(grantline)), ...ignored })
  const before = await read()
  const result = await action()
  expect(await read(), 'the database').toEqual(before)
  return result
}

export async function tenantIdOf({ db }, { slug }) {
  return (await db.collection('tenants').findOne({ slug })).tenantId
}
