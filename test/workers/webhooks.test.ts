import { Webhook } from 'standardwebhooks'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { startGrantline } from '../support/grantline.ts'
import { causeOf } from '../support/http.ts'
import { createTenant } from '../support/tenant.ts'
import { answering, runWorkers, startReceiver, storedRows } from '../support/workers.ts'

let grantline
let tenant

async function install(GRANTLINE_OUTBOUND_ALLOW) {
  const started = await startGrantline({ GRANTLINE_OUTBOUND_ALLOW })
  onTestFinished(() => started.stop())
  grantline = started
  tenant = await createTenant(grantline)
}

beforeEach(() => install('127.0.0.1'))

const hook = (receiver, fields) =>
  tenant.create('/webhooks', { url: receiver.url, eventTypes: ['scope.created'], ...fields })
const cause = (name = 'invoices') => tenant.create('/scopes', { name })
const deliveries = async (query = '') => (await tenant.get(`/deliveries${query}`)).data
const verified = (secret, { body, headers }) => new Webhook(secret).verify(body, headers)
const untilReceived = (receiver, count) => expect.poll(() => receiver.requests.length).toBe(count)

/** Waits for the delivery's nth attempt, and answers the delivery. */
async function afterAttempt(count) {
  await expect.poll(async () => (await deliveries())[0]?.attempts.length).toBe(count)
  return (await deliveries())[0]
}

/** Moves the clock to a delivery's next attempt, and has it looked for at once instead of by the next sweep. */
async function skipToRetry({ nextAttemptAt, webhookId }) {
  const wait = (Date.parse(nextAttemptAt) - grantline.clock.now()) / 1000
  grantline.clock.advance(Math.max(0, wait))
  const [{ tenantId }] = await storedRows(tenant, 'webhooks')
  await grantline.platform.jobs.request('deliver', { tenantId, lane: webhookId })
}

test('an event arrives signed as Standard Webhooks, also one from before the workers started, and is logged', async () => {
  const receiver = await startReceiver(answering(200, 'thanks'))
  const webhook = await hook(receiver)
  await cause()
  await runWorkers(grantline)
  const delivery = await afterAttempt(1)
  const [event] = (await tenant.get('/events?type=scope.created')).data
  expect(verified(webhook.secret, receiver.requests[0])).toEqual({
    type: 'scope.created',
    timestamp: event.createdAt,
    tenant: tenant.slug,
    data: event,
  })
  expect(receiver.requests[0].headers).toMatchObject({
    'webhook-id': event.id,
    'content-type': 'application/json',
  })
  expect(delivery).toEqual({
    id: expect.any(String),
    type: 'webhook',
    status: 'succeeded',
    webhookId: webhook.id,
    eventId: event.id,
    eventType: 'scope.created',
    payload: receiver.requests[0].body,
    attempts: [
      { at: expect.any(String), durationMs: expect.any(Number), responseStatus: 200, responseBody: 'thanks' },
    ],
    createdAt: expect.any(String),
  })
})

test('a webhook gets the types that it asked for, or all but refusals, of its own tenant, while it is active', async () => {
  const [some, all, off] = await Promise.all([startReceiver(), startReceiver(), startReceiver()])
  await hook(some)
  await hook(off, { status: 'disabled' })
  await hook(all, { eventTypes: undefined })
  await runWorkers(grantline)
  await createTenant(grantline)
  await tenant.api('GET', '/users/nobody')
  await tenant.user()
  await cause()
  await expect.poll(() => deliveries('?status=succeeded')).toHaveLength(4)
  const types = ({ requests }) => requests.map(({ body }) => JSON.parse(body).type).sort()
  expect([types(some), types(all), types(off)]).toEqual([
    ['scope.created'],
    ['scope.created', 'user.created', 'webhook.created'],
    [],
  ])
  expect(await deliveries()).toHaveLength(4)
})

test('a failing delivery backs off, keeps its id, gives up after ten attempts, and can be redelivered', async () => {
  const receiver = await startReceiver(answering(503, 'x'.repeat(100_000)))
  await hook(receiver)
  await runWorkers(grantline)
  await cause()
  const waits = []
  for (let count = 1; count < 10; count++) {
    const delivery = await afterAttempt(count)
    waits.push((Date.parse(delivery.nextAttemptAt) - Date.parse(delivery.attempts.at(-1).at)) / 1000)
    await skipToRetry(delivery)
  }
  const failed = await afterAttempt(10)
  const least = [5, 60, 300, 1800, 7200, 18_000, 36_000, 86_400, 86_400]
  expect(waits.filter((wait, index) => wait < least[index] || wait > least[index] * 1.1 + 30)).toEqual([])
  expect(failed.status).toBe('failed')
  expect(failed).not.toHaveProperty('nextAttemptAt')
  expect(failed.attempts[0].responseBody).toHaveLength(500)

  receiver.answer = answering(204)
  expect(await tenant.api('POST', `/deliveries/${failed.id}/redeliver`)).toMatchObject({
    status: 202,
    body: { status: 'pending' },
  })
  expect((await afterAttempt(11)).status).toBe('succeeded')
  expect(new Set(receiver.requests.map(({ headers, body }) => headers['webhook-id'] + body)).size).toBe(1)
})

test('a delivery that the server cannot prepare waits for a retry, instead of blocking its lane', async () => {
  const { id } = await hook(await startReceiver())
  const [{ _id }] = await storedRows(tenant, 'webhooks')
  await grantline.db.collection('webhooks').updateOne({ _id }, { $set: { sealedSecret: 'damaged' } })
  await tenant.create(`/webhooks/${id}/test`)
  await runWorkers(grantline)
  expect(await afterAttempt(1)).toMatchObject({
    status: 'pending',
    attempts: [{ error: 'The server could not prepare the message' }],
  })
})

test('a redirect is a failure, and is not followed', async () => {
  const target = await startReceiver()
  await hook(await startReceiver(answering(307, '', { location: target.url })))
  await runWorkers(grantline)
  await cause()
  expect(await afterAttempt(1)).toMatchObject({ status: 'pending', attempts: [{ responseStatus: 307 }] })
  expect(target.requests).toEqual([])
})

test('endpoints that never answer hold up neither another tenant nor the same tenant’s other webhook, and time out', async () => {
  const [dead, beside, elsewhere] = await Promise.all([
    startReceiver(() => undefined),
    startReceiver(),
    startReceiver(),
  ])
  const deadHook = await hook(dead)
  for (let count = 0; count < 8; count++) await hook(dead)
  for (let count = 0; count < 30; count++) await cause(`scope-${count}`)
  await runWorkers(grantline)
  await untilReceived(dead, 90)

  const neighbour = await createTenant(grantline)
  await neighbour.create('/webhooks', { url: elsewhere.url, eventTypes: ['user.created'] })
  await hook(beside, { eventTypes: ['user.created'] })
  await Promise.all([neighbour.user({ password: undefined }), tenant.user({ password: undefined })])
  await untilReceived(elsewhere, 1)
  await untilReceived(beside, 1)
  const attempts = async () =>
    (await deliveries(`?webhookId=${deadHook.id}`)).flatMap((delivery) => delivery.attempts)
  expect((await attempts()).length, 'the dead endpoint’s backlog is still there').toBeLessThan(30)
  await expect.poll(async () => (await attempts())[0]?.error).toBe('No complete response within 10 seconds')
})

test('a private address is refused when it is given, and a name that resolves to one when it is connected to', async () => {
  await install(undefined)
  const receiver = await startReceiver()
  for (const host of ['127.0.0.1', '[::1]', '[::ffff:127.0.0.1]', '2130706433', '0x7f.1']) {
    const { body } = await tenant.api('POST', '/webhooks', { url: `https://${host}:${receiver.port}/in` })
    expect(body.errors).toEqual([
      { path: 'url', message: expect.stringContaining('GRANTLINE_OUTBOUND_ALLOW') },
    ])
  }
  await hook({ url: `http://localhost:${receiver.port}/in` })
  await runWorkers(grantline)
  await cause()
  expect((await afterAttempt(1)).attempts[0].error).toMatch(/^localhost is a private address/)
  expect(grantline.logs.join()).toContain('localhost is a private address')
  expect(receiver.requests).toEqual([])
})

test('the operator can allow a host by name', async () => {
  await install('localhost')
  await hook({ url: `http://localhost:${(await startReceiver()).port}/in` })
  await runWorkers(grantline)
  await cause()
  expect((await afterAttempt(1)).status).toBe('succeeded')
})

test('after a new secret both sign for a while, and neither is stored or shown again', async () => {
  const receiver = await startReceiver()
  const { id, secret: first } = await hook(receiver)
  await runWorkers(grantline)
  const { secret: second } = await tenant.create(`/webhooks/${id}/rotate-secret`)
  expect((await tenant.api('POST', `/webhooks/${id}/test`)).status).toBe(202)
  await untilReceived(receiver, 1)
  for (const secret of [first, second])
    expect(verified(secret, receiver.requests[0]).type).toBe('webhook.tested')

  const { secret: third } = await tenant.create(`/webhooks/${id}/rotate-secret`, { overlap: 0 })
  await cause()
  await untilReceived(receiver, 2)
  expect(verified(third, receiver.requests[1]).type).toBe('scope.created')
  expect(() => verified(second, receiver.requests[1])).toThrow('No matching signature')
  const everything = JSON.stringify([
    await storedRows(tenant, 'webhooks'),
    await tenant.get('/webhooks'),
    await tenant.get('/events'),
    grantline.logs,
  ])
  for (const secret of [first, second, third]) expect(everything).not.toContain(secret.replace('whsec_', ''))
})

test.each([
  ['disabled', (id) => tenant.patch(`/webhooks/${id}`, { status: 'disabled' }), 'The webhook is disabled'],
  ['deleted', (id) => tenant.api('DELETE', `/webhooks/${id}`), 'The webhook was deleted'],
])('what is pending for a webhook that is then %s fails, and says why', async (_name, change, error) => {
  const receiver = await startReceiver()
  const { id } = await hook(receiver)
  await tenant.create(`/webhooks/${id}/test`)
  await change(id)
  await runWorkers(grantline)
  expect(await afterAttempt(1)).toMatchObject({ status: 'failed', attempts: [{ error }] })
  expect(receiver.requests).toEqual([])
})

test('webhooks are changed field by field, checked, and limited in number', async () => {
  const {
    id,
    secret: _shownOnce,
    ...created
  } = await hook({ url: 'https://hooks.example.com/in' }, { description: 'Audit' })
  expect(await tenant.get(`/webhooks/${id}`)).toEqual({ id, ...created })
  const changed = await tenant.patch(`/webhooks/${id}`, { eventTypes: null })
  expect(changed).toMatchObject({
    url: 'https://hooks.example.com/in',
    description: 'Audit',
    status: 'active',
  })
  expect(changed).not.toHaveProperty('eventTypes')
  expect((await tenant.api('PATCH', `/webhooks/${id}`, {}, { 'if-match': `"${id}.1"` })).status).toBe(412)
  for (const [fields, path] of [
    [{ url: 'http://hooks.example.com/in' }, 'url'],
    [{ url: 'https://user:secret@hooks.example.com/' }, 'url'],
    [{ eventTypes: ['request.refused'] }, 'eventTypes[0]'],
    [{ eventTypes: [] }, 'eventTypes'],
  ]) {
    expect((await tenant.api('PATCH', `/webhooks/${id}`, fields)).body.errors).toMatchObject([{ path }])
  }
  const answers = await Promise.all(
    Array.from({ length: 10 }, () => tenant.api('POST', '/webhooks', { url: created.url })),
  )
  expect(answers.filter(({ status }) => status !== 201).map(causeOf)).toEqual(['limit_reached'])
})
