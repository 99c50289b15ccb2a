import { prune } from '@grantline/platform/services/upkeep/pruning'
import { rollUpUsage } from '@grantline/platform/services/upkeep/usage-roll-up'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { billing } from '../../platform/src/data/migrations/005-billing.ts'
import { Collection } from '../storage/driver.ts'
import { subscribe, useBilledGrantline } from '../support/stripe/billed-grantline.ts'
import { createTenant } from '../support/tenant.ts'
import { storedRows, tenantIdOf } from '../support/workers.ts'
import {
  billedFor,
  closeHour,
  DAY,
  doDueWork,
  enterNextHour,
  enterNextMonth,
  HOUR,
  ledgerOf,
  MINUTE,
  newUser,
  remove,
  times,
  usageOf,
} from './scene.ts'

const grantline = useBilledGrantline({
  GRANTLINE_ACCESS_TOKEN_RETENTION: '1m',
  GRANTLINE_TOKEN_RETENTION: '1m',
})
let stripe
let tenant
let machine
let web

beforeEach(async () => {
  stripe = grantline.stripe
  enterNextMonth(grantline, DAY + 10 * MINUTE)
  Object.assign(stripe, { down: false, beforeAnswer: undefined, outbox: [] })
  // Or those of earlier tests would renew, and send events of their own.
  stripe.subscriptions.clear()
  tenant = await createTenant(grantline)
  machine = await tenant.machineApp({ lifetimes: { accessToken: 60 } })
  web = await tenant.webApp({ consentType: 'implicit', lifetimes: { accessToken: 60 } })
})
afterEach(() => vi.restoreAllMocks())

const issue = (count, app = machine) => times(count, () => app.machineToken())
const signInNewUser = async () => (await newUser(tenant)).signIn(web)
const accessTokens = () =>
  storedRows(tenant, 'tokens', { type: 'access_token', clientId: { $in: [machine.clientId, web.clientId] } })

describe('counting', () => {
  test('/usage has the open hour, at most a minute late, and nothing of another tenant', async () => {
    expect((await tenant.get('/usage')).machineTokens.used).toBe(0)
    await issue(3)
    await issue(2, await tenant.machineApp({ accessTokenFormat: 'reference' }))
    await signInNewUser()
    await issue(1, await (await createTenant(grantline)).machineApp())
    grantline.clock.advance(MINUTE)
    const usage = await tenant.get('/usage')
    expect(usage).toMatchObject({
      plan: { id: 'free', name: 'Free' },
      activeUsers: { used: 1, included: 1000, state: 'ok', beyond: 'refused' },
      machineTokens: { used: 5, included: 10_000 },
      applications: { used: 4, included: 10 },
    })
    expect(grantline.clock.now() - new Date(usage.asOf)).toBeLessThan(60_000)
  })

  test('management tokens, refused requests and users who get no token are not usage; revoked tokens are', async () => {
    await tenant.manager.machineToken({ scope: 'grantline:read' })
    await machine.clientCredentials({ scope: 'orders:write' })
    await newUser(tenant)
    expect(await usageOf(tenant)).toEqual([0, 0])
    await machine.revoke(await machine.machineToken())
    expect(await usageOf(tenant)).toEqual([0, 1])
  })

  test('a user counts once a month, in their first hour, whatever they sign in to', async () => {
    const [early, late] = await times(2, () => newUser(tenant))
    const { refresh_token } = await early.signIn(web, { scope: 'openid offline_access' })
    await early.signIn(await tenant.webApp())
    enterNextHour(grantline)
    expect((await web.refresh(refresh_token)).status).toBe(200)
    await late.signIn(web)
    await closeHour(grantline)
    expect(await ledgerOf(tenant)).toEqual([
      [1, 0],
      [1, 0],
    ])
    expect(await usageOf(tenant)).toEqual([2, 0])
  })

  test('the last millisecond of an hour belongs to it, and an hour closes only after five more minutes', async () => {
    await issue(3)
    enterNextHour(grantline, 0)
    const boundary = Math.round(grantline.clock.now() / 3_600_000) * 3_600_000
    for (const [index, { _id }] of (await accessTokens()).entries())
      await grantline.db
        .collection('tokens')
        .updateOne({ _id }, { $set: { createdAt: new Date(boundary - 1 + index) } })
    grantline.clock.advance(4 * MINUTE)
    await rollUpUsage(grantline.platform)
    expect(await ledgerOf(tenant)).toEqual([])
    grantline.clock.advance(MINUTE + 1)
    await rollUpUsage(grantline.platform)
    expect([await ledgerOf(tenant), await usageOf(tenant)]).toEqual([[[0, 1]], [0, 3]])
    await closeHour(grantline)
    expect(await ledgerOf(tenant)).toEqual([
      [0, 1],
      [0, 2],
    ])
  })

  test('a month starts from nothing, and Stripe gets each hour in its own month', async () => {
    const { customer } = await subscribe(tenant)
    const user = await newUser(tenant)
    enterNextMonth(grantline, -10 * MINUTE)
    await Promise.all([issue(2), user.signIn(web)])
    expect(await usageOf(tenant)).toEqual([1, 2])
    enterNextMonth(grantline)
    expect(await usageOf(tenant)).toEqual([0, 0])
    await Promise.all([issue(3), user.signIn(web)])
    await closeHour(grantline)
    await doDueWork(tenant)

    expect(await usageOf(tenant)).toEqual([1, 3])
    const start = Date.parse((await tenant.get('/usage')).periodStart) / 1000
    const sent = stripe.meterEvents.filter((event) => event.customer === customer)
    expect(sent.map(({ timestamp, value }) => [timestamp - start, value]).sort()).toEqual([
      [-1, 1],
      [-1, 2],
      [HOUR - 1, 1],
      [HOUR - 1, 3],
    ])
  })

  test('roll-ups that repeat, and run at once beside pruning and /usage, count everything once', async () => {
    await subscribe(tenant)
    const other = await grantline.addInstance()
    for (const count of [4, 7]) {
      await Promise.all([issue(count), signInNewUser()])
      enterNextHour(grantline)
    }
    const work = ({ platform }) => [rollUpUsage(platform), prune(platform), tenant.get('/usage')]
    for (let round = 0; round < 2; round++) {
      await Promise.all([grantline, other].flatMap(work))
      expect(await times(2, () => doDueWork(tenant))).toEqual([[], []])
    }
    expect(await ledgerOf(tenant)).toEqual([
      [1, 4],
      [1, 7],
    ])
    expect([await usageOf(tenant), billedFor(tenant)]).toEqual([
      [2, 11],
      [2, 11],
    ])
  })

  test('a tenant from before the ledger has its stored tokens counted after the migration', async () => {
    await issue(2)
    await grantline.db
      .collection('tenants')
      .updateOne({ slug: tenant.slug }, { $unset: { usageClosedUntil: true } })
    await billing.run(grantline.db)
    await closeHour(grantline)
    expect(await ledgerOf(tenant)).toEqual([[0, 2]])
  })

  test('a token request costs MongoDB two status reads and its insert, and nothing for usage or its plan', async () => {
    await subscribe(tenant)
    await issue(1)
    const methods = [
      'find',
      'findOne',
      'aggregate',
      'insertOne',
      'bulkWrite',
      'updateOne',
      'findOneAndUpdate',
    ]
    const spies = methods.map((method) => [method, vi.spyOn(Collection.prototype, method).mock])
    await issue(1)
    const calls = spies.flatMap(([method, { contexts }]) =>
      contexts.map(({ collectionName }) => `${method} ${collectionName}`),
    )
    // The overview's counters are written on a timer.
    expect(calls.filter((call) => !call.endsWith(' counters')).sort()).toEqual([
      'bulkWrite tokens',
      'find applications',
      'find tenants',
    ])
  })
})

describe('nothing is removed before it is counted', () => {
  test('pruning with the shortest retention waits for the hour to close', async () => {
    await Promise.all([issue(3), signInNewUser()])
    await machine.revoke(await machine.machineToken())
    grantline.clock.advance(10 * MINUTE)
    await prune(grantline.platform)
    expect(await accessTokens()).toHaveLength(5)
    enterNextHour(grantline)
    await prune(grantline.platform)
    expect([await accessTokens(), await usageOf(tenant)]).toEqual([[], [1, 4]])
  })

  test('pruning keeps the tokens of a tenant whose count failed, and the others are still counted and pruned', async () => {
    const other = await createTenant(grantline)
    await Promise.all([issue(2), issue(1, await other.machineApp({ lifetimes: { accessToken: 60 } }))])
    enterNextHour(grantline)
    const validator = { tenantId: { $ne: await tenantIdOf(tenant) } }
    await grantline.db.command({ collMod: 'usage', validator })
    await prune(grantline.platform)
    await grantline.db.command({ collMod: 'usage', validator: {} })
    expect([await ledgerOf(tenant), await ledgerOf(other)]).toEqual([[], [[0, 1]]])
    const kept = (of) =>
      storedRows(of, 'tokens', { type: 'access_token', clientId: { $ne: of.manager.clientId } })
    expect([(await kept(tenant)).length, await kept(other)]).toEqual([2, []])
    await prune(grantline.platform)
    expect([await ledgerOf(tenant), await accessTokens()]).toEqual([[[0, 2]], []])
  })

  test('a deleted application’s tokens and users still count', async () => {
    await Promise.all([issue(3), signInNewUser(), issue(2, await tenant.machineApp())])
    for (const { clientId } of [machine, web]) await remove(tenant, `/applications/${clientId}`)
    for (const seconds of [0, 2 * MINUTE]) {
      grantline.clock.advance(seconds)
      expect(await doDueWork(tenant)).toEqual([])
    }
    expect(await accessTokens()).toEqual([])
    await closeHour(grantline)
    expect([await ledgerOf(tenant), await usageOf(tenant)]).toEqual([[[1, 5]], [1, 5]])
  })

  test('a deleted user still counts', async () => {
    const user = await newUser(tenant)
    await user.signIn(web)
    await remove(tenant, `/users/${user.id}`)
    await doDueWork(tenant)
    expect(await accessTokens()).toEqual([])
    await closeHour(grantline)
    expect(await ledgerOf(tenant)).toEqual([[1, 0]])
  })

  test('a deleted tenant’s closed, unclosed and open hours all reach Stripe', async () => {
    await subscribe(tenant)
    await issue(1)
    await closeHour(grantline)
    await issue(2)
    enterNextHour(grantline)
    await Promise.all([issue(4), signInNewUser()])
    await remove(tenant)
    await doDueWork(tenant, ['cascade'])
    expect(await accessTokens()).toEqual([])
    await closeHour(grantline)
    expect([await doDueWork(tenant), billedFor(tenant)]).toEqual([[], [1, 7]])
  })
})

describe('reporting to Stripe', () => {
  const tries = () => stripe.requests.filter(({ route }) => route === 'POST /v1/billing/meter_events')

  test('the usage of a tenant that is no customer stays here', async () => {
    await issue(1)
    await closeHour(grantline)
    stripe.requests = []
    expect([await doDueWork(tenant), stripe.requests]).toEqual([[], []])
  })

  test('with Stripe down for an hour, tokens are issued, tries are minutes apart, and all usage arrives once', async () => {
    await subscribe(tenant)
    await Promise.all([issue(3), signInNewUser()])
    Object.assign(stripe, { down: true, requests: [] })
    await closeHour(grantline)
    for (let minutes = 0; minutes < 60; minutes += 10) {
      await issue(1)
      await doDueWork(tenant)
      await doDueWork(tenant)
      grantline.clock.advance(10 * MINUTE)
    }
    expect([tries().length, await usageOf(tenant), billedFor(tenant)]).toEqual([6, [1, 9], [0, 0]])
    stripe.down = false
    await rollUpUsage(grantline.platform)
    expect([await doDueWork(tenant), billedFor(tenant)]).toEqual([[], [1, 9]])
    expect(await storedRows(tenant, 'usage', { dueAt: { $exists: true } })).toEqual([])
  })

  test('an hour that failed between its two meters is finished, also more than a day later', async () => {
    await subscribe(tenant)
    await Promise.all([issue(3), signInNewUser()])
    await closeHour(grantline)
    stripe.beforeAnswer = ({ route }) => Object.assign(stripe, { down: route.endsWith('meter_events') })
    await doDueWork(tenant)
    expect(billedFor(tenant)).toEqual([1, 0])
    Object.assign(stripe, { down: false, beforeAnswer: undefined })
    grantline.clock.advance(2 * DAY)
    expect([await doDueWork(tenant), billedFor(tenant)]).toEqual([[], [1, 3]])
  })

  test('an hour too old for Stripe is logged, and holds up no other', async () => {
    await subscribe(tenant)
    await issue(3)
    await closeHour(grantline)
    grantline.clock.advance(36 * DAY)
    await issue(2)
    await closeHour(grantline)
    expect([await doDueWork(tenant), billedFor(tenant)]).toEqual([[], [0, 2]])
    expect(JSON.parse(grantline.logs.findLast((line) => line.includes('too old for Stripe')))).toMatchObject({
      tenant: tenant.slug,
      value: 3,
    })
  })
})
