import { expect, test } from 'vitest'
import { erasures } from '../../platform/src/data/migrations/010-erasures.ts'
import { contextOf, installationOf } from '../../platform/src/services/across-tenants/installation.ts'
import { continueCascades } from '../../platform/src/services/cascades/cascade.ts'
import { sendDueDeliveries } from '../../platform/src/services/deliveries/attempts.ts'
import { fanOutEvents } from '../../platform/src/services/deliveries/webhook-messages.ts'
import { requestDueWork } from '../../platform/src/services/upkeep/due-work.ts'
import { causeOf } from '../support/http.ts'
import { answering, startReceiver, storedRows, tenantIdOf } from '../support/workers.ts'
import { alertOn, MINUTE, NEW_PASSWORD, newAddress, useScene } from './scene.ts'

const scene = useScene({ GRANTLINE_OUTBOUND_ALLOW: '127.0.0.1' })

const [HER_IP, HIS_IP] = ['203.0.113.7', '203.0.113.8']
const FIREFOX = 'Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0'

const browserOf = (site, ip) =>
  site.browser(scene.grantline, { 'x-forwarded-for': ip, 'user-agent': FIREFOX })

/** The jobs are run by hand, so that a test decides what comes between them. */
async function jobsOf({ tenant }) {
  const installation = installationOf(scene.grantline.platform)
  const row = await installation.store.tenants.bySlug(tenant.slug)
  const context = contextOf(installation, row, { requestId: 'req_job' })
  return {
    async cascade() {
      while ((await continueCascades(context)) === 'more');
    },
    fanOut: () => fanOutEvents(context),
    deliver: (lane) => sendDueDeliveries(context, lane),
    sweep: () => requestDueWork(installation),
  }
}

async function logsOf({ tenant }, filter = {}) {
  const rows = ['events', 'deliveries'].map((collection) => storedRows(tenant, collection, filter))
  return JSON.stringify(await Promise.all(rows))
}

const unfinished = ({ tenant }) => storedRows(tenant, 'revocations', { erasure: { $exists: true } })
const erase = ({ tenant }, { id }, headers) =>
  tenant.api('DELETE', `/users/${id}?erase=true`, undefined, headers)

test('erasing clears a user from events and deliveries, and nobody else', async () => {
  const site = await scene.addSite()
  const [{ tenant }, jobs, email] = [site, await jobsOf(site), newAddress()]
  const receiver = await startReceiver(answering(200, `Hello, ${email}`))
  const webhook = await tenant.create('/webhooks', { url: receiver.url, eventTypes: ['user.signed_in'] })
  await browserOf(site, HER_IP).signIn({ email: email.toUpperCase(), password: 'before she had an account' })
  const [her, him] = [await site.user({ email }), await site.user({ email: `not${email}` })]
  for (const taken of [her, him]) await tenant.api('POST', '/users', { email: taken.email })
  const browser = browserOf(site, HER_IP)
  await browser.signIn({ email, password: 'wrong' })
  await browser.signIn(her)
  await browser.change('/password', { password: NEW_PASSWORD })
  await jobs.fanOut()
  await jobs.deliver(webhook.id)
  await browserOf(site, HIS_IP).signIn(him)
  await jobs.fanOut()
  // A delivery outlasts its webhook.
  await tenant.api('DELETE', `/webhooks/${webhook.id}`)
  const [his, traces] = [
    await logsOf(site, { subject: him.id }),
    [HER_IP, `"${email}`, ` ${email}`, 'sealedAddress'],
  ]
  for (const trace of traces) expect(await logsOf(site)).toContain(trace)

  expect(causeOf(await erase(site, her, { 'if-match': '"stale"' }))).toBe('precondition_failed')
  expect(await unfinished(site)).toEqual([])
  expect((await erase(site, her)).status).toBe(204)
  expect(JSON.stringify(await unfinished(site))).not.toContain(email)
  await jobs.cascade()

  for (const trace of traces) expect(await logsOf(site)).not.toContain(trace)
  expect(await logsOf(site, { subject: her.id })).not.toContain('Firefox')
  expect(await logsOf(site, { subject: him.id })).toBe(his)
  expect(await logsOf(site)).toContain(him.email)
  const { data: events } = await tenant.get(`/events?subject=${her.id}`)
  expect(events[0]).toMatchObject({ type: 'user.deleted', data: { erased: true }, ip: '127.0.0.1' })
  expect(events.map(({ type }) => type)).toContain('user.signed_in')
  expect(causeOf(await erase(site, her))).toBe('not_found')
})

test('erasing goes on until nothing more arrives, and spares a new user with the same id', async () => {
  const site = await scene.addSite()
  const [jobs, user] = [await jobsOf(site), await site.user({ id: 'reused' })]
  const events = scene.grantline.db.collection('events')
  await browserOf(site, HER_IP).signIn(user)
  const [signIn] = await storedRows(site.tenant, 'events', { type: 'user.signed_in' })
  await erase(site, user)
  // However long no worker ran, its first pass is not the last.
  scene.advance(10 * MINUTE)
  await jobs.cascade()
  await browserOf(site, HIS_IP).signIn(await site.user({ id: 'reused' }))
  for (const late of ['a', 'b']) {
    await events.insertOne({ ...signIn, _id: signIn._id + late })
    scene.advance(3 * MINUTE + 1)
    await jobs.cascade()
    expect(await logsOf(site)).not.toContain(HER_IP)
  }
  scene.advance(3 * MINUTE + 1)
  await jobs.cascade()
  expect(await unfinished(site)).toEqual([])
  expect(await logsOf(site)).toContain(HIS_IP)
  const exported = await site.tenant.get('/users/reused/export')
  expect(exported.events.map(({ type }) => type)).not.toContain('user.deleted')
  expect(exported.events.filter(({ type }) => type === 'user.signed_in')).toMatchObject([{ ip: HIS_IP }])
})

test('a user who deleted their own account can be erased, also beside what the release before has left', async () => {
  const site = await scene.addSite()
  const [{ db }, tenantId] = [scene.grantline, await tenantIdOf(site.tenant)]
  const [jobs, user, browser] = [await jobsOf(site), await site.user(), browserOf(site, HER_IP)]
  await site.tenant.create('/webhooks', { url: (await startReceiver()).url })
  await browser.signIn(user)
  await browser.change('/delete')
  await jobs.fanOut()
  expect(await logsOf(site)).not.toContain('sealedName')
  // Its deliveries have no subject, and its workers take an erasure for finished.
  await db.collection('deliveries').updateMany({ tenantId }, { $unset: { subject: true } })
  await erasures.run(db)
  expect((await erase(site, user)).status).toBe(204)
  await db.collection('revocations').updateMany({ tenantId }, { $unset: { dueAt: true } })
  await jobs.sweep()
  await jobs.cascade()
  expect(await logsOf(site)).not.toContain(HER_IP)
  expect((await site.tenant.get('/events?type=user.erased')).data).toMatchObject([{ subject: user.id }])
})

test('an export has all of a user’s rows and none of their secrets, and is on record', async () => {
  const { tenant } = scene
  const [user, browser] = [
    await scene.user({ name: 'Ada', customClaims: { tier: 2 } }),
    browserOf(scene, HER_IP),
  ]
  const other = (await scene.signedIn()).user
  await browser.signIn({ ...user, password: 'wrong' })
  const tokens = await browser.redeem(await browser.signIn(user))
  const { key, recoveryCodes } = await browser.addTotp()
  await browser.addPasskey()
  const [signIn] = await storedRows(tenant, 'events', { type: 'user.signed_in', subject: user.id })
  const more = Array.from({ length: 450 }, (_, index) => ({ ...signIn, _id: signIn._id + index }))
  await scene.grantline.db.collection('events').insertMany(more)
  const logged = await storedRows(tenant, 'events', { subject: user.id })

  const { text, body, headers } = await tenant.api('GET', `/users/${user.id}/export`)
  expect(headers.get('content-disposition')).toMatch(/^attachment/)
  expect(body.user).toEqual(await tenant.get(`/users/${user.id}`))
  expect(body.factors).toEqual(expect.arrayContaining(await scene.listOf(user, 'factors')))
  expect(body.sessions).toEqual(await scene.listOf(user, 'sessions'))
  for (const list of ['tokens', 'authorizations'])
    expect(body[list]).toEqual((await tenant.get(`/${list}?subject=${user.id}`)).data)
  expect(body.deliveries[0]).toMatchObject({ template: 'sign-in-methods-changed' })
  expect(body.events).toHaveLength(logged.length + 1)
  expect(body.events.find(({ type }) => type === 'request.refused').data).toEqual({ code: 'sign_in_failed' })

  const [row] = await storedRows(tenant, 'users', { sub: user.id })
  const [{ secretHash }] = await storedRows(tenant, 'sessions', { ip: HER_IP })
  const stored = [
    row.passwordHash,
    row.totp.sealedSeed,
    ...row.recoveryCodes.hashes,
    row.passkeyHandle,
    secretHash,
  ]
  const held = [key, ...recoveryCodes, row.passkeys[0].publicKey, tokens.access_token]
  for (const secret of [...stored, ...held, other.id, '127.0.0.1', '"actor"', 'sealed'])
    expect(text).not.toContain(secret)
  const { data: recorded } = await tenant.get(`/events?type=user.exported&subject=${user.id}`)
  expect(recorded).toMatchObject([{ actor: { type: 'client' } }])
})

test('the account page gives the same file, after a recent sign-in and not too often', async () => {
  const { user, browser } = await scene.signedIn()
  expect((await browser.account()).text).toContain('/account/export')
  for (let count = 0; count < 5; count++)
    expect(JSON.parse((await browser.change('/export')).text)).toMatchObject({ user: { email: user.email } })
  expect(alertOn(await browser.change('/export'))).toMatch(/several times/)
  scene.advance(11 * MINUTE)
  expect((await browser.account('/export')).heading).toMatch(/Sign in|Confirm/)
})

test('the export of a console account names its tenants', async () => {
  const accounts = { ...scene, accountUrl: `${scene.grantline.publicUrl}/t/grantline/account` }
  const browser = Object.assign(scene.browser(), { site: accounts })
  await browser.fill(accounts.accountUrl, scene.tenant.owner)
  expect(JSON.parse((await browser.change('/export')).text).memberships).toEqual([
    { tenant: scene.tenant.slug, role: 'owner', createdAt: expect.any(String) },
  ])
})
