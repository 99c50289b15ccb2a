import { contextForJob } from '@grantline/platform/services/across-tenants/installation'
import { sendDueDeliveries } from '@grantline/platform/services/deliveries/attempts'
import { fanOutEvents } from '@grantline/platform/services/deliveries/webhook-messages'
import { requestDueWork } from '@grantline/platform/services/upkeep/due-work'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { startGrantline } from '../support/grantline.ts'
import { startMailServer } from '../support/mail.ts'
import { createTenant, uniqueName } from '../support/tenant.ts'
import { answering, runWorkers, startReceiver, storedRows, tenantIdOf } from '../support/workers.ts'

const DAY = 86_400
let grantline
let mailbox
let tenant
let receiver
let webhook

beforeAll(async () => {
  mailbox = await startMailServer()
  grantline = await startGrantline({ GRANTLINE_OUTBOUND_ALLOW: '127.0.0.1', SMTP_URL: mailbox.url })
})
afterAll(() => Promise.all([grantline?.stop(), mailbox?.close()]))

// These take their seconds on the server's clock alone.
const after = (seconds, answer) => (response) => {
  grantline.clock.advance(seconds)
  answer(response)
}
const timingOut = after(10, (response) => response.destroy())

beforeEach(async () => {
  tenant = await createTenant(grantline)
  receiver = await startReceiver(timingOut)
  webhook = await tenant.create('/webhooks', { url: receiver.url, eventTypes: ['scope.created'] })
})

const contextNow = async () => contextForJob(grantline.platform, await tenantIdOf(tenant))
const shown = () => tenant.get(`/webhooks/${webhook.id}`)

async function cause() {
  await tenant.create('/scopes', { name: uniqueName('scope') })
  await fanOutEvents(await contextNow())
}

/** The kinds of job that a sweep asks for, for the tenant's deliveries, each with its lane. */
async function dueJobs() {
  const [tenantId, asked] = [await tenantIdOf(tenant), []]
  const request = (name, payload) =>
    payload.tenantId === tenantId && payload.lane && asked.push([name, payload.lane])
  await requestDueWork({ ...grantline.platform, jobs: { request } })
  return Object.fromEntries(asked)
}

/** Does the jobs for webhooks that are due after so many seconds, and answers their kinds. */
async function sendAfter(seconds) {
  grantline.clock.advance(seconds)
  const { mail: _mail, ...jobs } = await dueJobs()
  for (const lane of Object.values(jobs)) await sendDueDeliveries(await contextNow(), lane)
  return Object.keys(jobs)
}

test('an endpoint that was slow goes last, with its retries and new messages, until it answers quickly', async () => {
  await cause()
  expect(await sendAfter(0)).toEqual(['deliver'])
  expect(await shown()).toEqual({ ...webhook, secret: undefined, timingOutSince: expect.any(String) })
  receiver.answer = after(5, answering(200))
  expect(await sendAfter(60)).toEqual(['deliver-slow'])
  expect(await shown()).not.toHaveProperty('timingOutSince')
  receiver.answer = answering(200)
  for (const kind of ['deliver-slow', 'deliver']) {
    await cause()
    expect(await sendAfter(0)).toEqual([kind])
  }
})

test('three days of timeouts disable a webhook, with an event and a mail, and enabling it starts afresh', async () => {
  await grantline.db
    .collection('users')
    .updateOne(
      { tenantId: await tenantIdOf({ grantline, slug: 'grantline' }), email: tenant.owner.email },
      { $set: { emailVerified: true } },
    )
  await cause()
  for (const seconds of [0, 2 * DAY]) await sendAfter(seconds)
  const { status, timingOutSince } = await shown()
  expect(status).toBe('active')
  await sendAfter(DAY)
  expect(await shown()).toMatchObject({ status: 'disabled', disabledReason: 'timeouts', timingOutSince })
  expect((await tenant.get('/events?type=webhook.disabled')).data).toMatchObject([
    { data: { webhookId: webhook.id, reason: 'timeouts', timingOutSince } },
  ])
  expect(await dueJobs()).toEqual({ mail: 'mail' })
  expect(await mailbox.collect(grantline, tenant.slug, tenant.owner.email)).toMatchObject([
    { subject: 'A webhook of Acme was disabled', link: `${grantline.url}/console/t/${tenant.slug}/webhooks` },
  ])
  const enabled = await tenant.patch(`/webhooks/${webhook.id}`, { status: 'active' })
  expect(enabled).toEqual({ ...webhook, secret: undefined, updatedAt: enabled.updatedAt })
  await sendAfter(DAY)
  expect((await shown()).status).toBe('active')
})

test('neither an endpoint that answers with errors is disabled, nor one that times out twice a week apart', async () => {
  receiver.answer = after(5, answering(500))
  await cause()
  for (const seconds of [0, 2 * DAY, 2 * DAY]) await sendAfter(seconds)
  receiver.answer = timingOut
  for (const seconds of [0, 7 * DAY]) {
    await grantline.db
      .collection('deliveries')
      .deleteMany({ tenantId: await tenantIdOf(tenant), webhookId: webhook.id })
    grantline.clock.advance(seconds)
    await cause()
    await sendAfter(0)
  }
  expect([receiver.requests.length, (await shown()).status]).toEqual([5, 'active'])
})

test('mail and slow endpoints are served while every place for other webhooks is taken', async () => {
  await cause()
  await sendAfter(0)
  receiver.answer = answering(200)
  const { store } = await contextNow()
  const [deliveries, held] = [Object.getPrototypeOf(store.deliveries), []]
  const { due } = deliveries
  const spy = vi.spyOn(deliveries, 'due').mockImplementation(async function (lane, ...rest) {
    return lane.startsWith('held')
      ? new Promise((resolve) => held.push(resolve))
      : due.call(this, lane, ...rest)
  })
  await runWorkers(grantline)
  onTestFinished(() => {
    spy.mockRestore()
    for (const release of held) release([])
  })
  const tenantId = await tenantIdOf(tenant)
  for (let lane = 0; lane < 200; lane++)
    await grantline.platform.jobs.request('deliver', { tenantId, lane: `held${lane}` })
  await expect.poll(() => held.length).toBe(200)
  await cause()
  await tenant.create('/invitations', { email: 'new@example.com', role: 'viewer' })
  const sent = async () =>
    (await storedRows(tenant, 'deliveries', { status: 'succeeded' })).map(({ type }) => type)
  await expect.poll(sent).toEqual(expect.arrayContaining(['mail', 'webhook']))
})
