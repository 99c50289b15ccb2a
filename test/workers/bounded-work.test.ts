import { prune } from '@grantline/platform/services/upkeep/pruning'
import { rollUpUsage } from '@grantline/platform/services/upkeep/usage-roll-up'
import { beforeAll, expect, test } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { createTenant } from '../support/tenant.ts'
import { cascadesFinished, runWorkers, storedRows } from '../support/workers.ts'
import { copyToken } from './seeding.ts'

// An index that fits badly passes `notablescan`, so these count what each operation had to read.

const grantline = useGrantline()
const TOKENS = 20_000
let tenant
let token
let loner

beforeAll(async () => {
  tenant = await createTenant(grantline)
  const [app, machine, user] = await Promise.all([tenant.webApp(), tenant.machineApp(), tenant.user()])
  await machine.machineToken()
  loner = machine.clientId
  for (let count = 0; count < 2; count++) await app.signIn(user)
  const originals = await storedRows(tenant, 'tokens', { clientId: app.clientId, type: 'access_token' })
  token = originals[0]
  // Newer than all else, and two families interleaved.
  const createdAt = (index) => new Date(token.createdAt.getTime() + 1000 + Math.floor(index / 3))
  await copyToken(grantline.db, token, TOKENS, (index) => ({
    authorizationId: originals[index % 2].authorizationId,
    createdAt: createdAt(index),
  }))
  await grantline.db.createCollection('system.profile', { capped: true, size: 200_000_000 })
})

async function operationsOnTokens(work) {
  const profile = grantline.db.collection('system.profile')
  const earlier = (await profile.find({}, { projection: { op: 1 } }).toArray()).length
  await grantline.db.command({ profile: 2 })
  await work()
  await grantline.db.command({ profile: 0 })
  const projection = { ns: 1, keysExamined: 1, hasSortStage: 1, planSummary: 1 }
  return (await profile.find({}, { projection, skip: earlier }).toArray()).filter(({ ns }) =>
    ns.endsWith('.tokens'),
  )
}

/** The most index keys that any one operation of `work` read. None may sort in memory what it read. */
async function mostKeysRead(work) {
  const operations = await operationsOnTokens(work)
  expect(operations.length).toBeGreaterThan(0)
  expect(operations.filter(({ hasSortStage, keysExamined }) => hasSortStage && keysExamined > 100)).toEqual(
    [],
  )
  return Math.max(...operations.map(({ keysExamined = 0 }) => keysExamined))
}

test('a page of tokens reads about a page of keys, by any holder and on any page', async () => {
  const filters = [
    '',
    `clientId=${token.clientId}`,
    `clientId=${loner}`,
    `subject=${loner}`,
    `subject=${token.subject}`,
    `authorizationId=${token.authorizationId}`,
    'type=authorization_code',
    'type=access_token',
  ]
  for (const filter of filters) {
    const keys = await mostKeysRead(async () => {
      const { nextCursor } = await tenant.get(`/tokens?${filter}`)
      if (nextCursor) await tenant.get(`/tokens?${filter}&cursor=${nextCursor}`)
    })
    expect.soft(keys, filter).toBeLessThan(120)
  }
})

test('no operation of a cascade reads much more than its batch', async () => {
  await runWorkers(grantline)
  const keys = await mostKeysRead(async () => {
    await tenant.create(`/authorizations/${token.consentId}/revoke`)
    await tenant.create(`/users/${token.subject}/revoke`)
    await cascadesFinished(tenant)
  })
  // Reading rows by a list of ids can cost two keys each.
  expect(keys).toBeLessThan(2 * 5000 + 100)
})

test('a roll-up reads an hour’s tokens once, and never again', async () => {
  async function keysReadAfter(seconds) {
    grantline.clock.advance(seconds)
    const operations = await operationsOnTokens(() => rollUpUsage(grantline.platform))
    return operations.reduce((sum, { keysExamined = 0 }) => sum + keysExamined, 0)
  }
  expect(await keysReadAfter(2 * 3600)).toBeLessThan(TOKENS + 100)
  expect(await keysReadAfter(3600)).toBeLessThan(20)
})

test('pruning reads next to nothing while nothing is due, and then a batch at a time', async () => {
  expect(await mostKeysRead(() => prune(grantline.platform))).toBeLessThan(20)
  grantline.clock.advance(2 * 86_400)
  expect(await mostKeysRead(() => prune(grantline.platform))).toBeLessThan(2 * 2000 + 100)
  expect(await storedRows(tenant, 'tokens', { type: 'access_token' })).toEqual([])
})
