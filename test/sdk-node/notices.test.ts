import { randomBytes } from 'node:crypto'
import { createLogoutVerifier, verifyWebhook } from '@grantline/node'
import { decodeJwt } from 'jose'
import { Webhook } from 'standardwebhooks'
import { expect, test } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { createTenant } from '../support/tenant.ts'
import { runWorkers, startReceiver } from '../support/workers.ts'
import { verdict } from './verifiers.ts'

const grantline = useGrantline({ GRANTLINE_OUTBOUND_ALLOW: '127.0.0.1' })

const newSecret = () => `whsec_${randomBytes(32).toString('base64')}`

async function firstRequestTo(receiver) {
  await runWorkers(grantline)
  await expect.poll(() => receiver.requests).not.toEqual([])
  return receiver.requests[0]
}

test('a delivered webhook verifies with either secret of a rotation, as text or bytes', async () => {
  const [tenant, receiver] = [await createTenant(grantline), await startReceiver()]
  const first = await tenant.create('/webhooks', { url: receiver.url, eventTypes: ['user.created'] })
  const second = await tenant.create(`/webhooks/${first.id}/rotate-secret`)
  const user = await tenant.user()
  const { body, headers } = await firstRequestTo(receiver)
  const message = { type: 'user.created', tenant: tenant.slug, data: { subject: user.id } }
  expect(verifyWebhook(body, headers, { secret: first.secret })).toMatchObject(message)
  const secret = [newSecret(), second.secret]
  expect(verifyWebhook(Buffer.from(body), new Headers(headers), { secret })).toMatchObject(message)
})

test.each([
  ['a changed body', { body: '{"type":"user.deleted"}' }, /No signature matches/],
  ['another id', { headers: { 'Webhook-Id': 'evt_2' } }, /No signature matches/],
  ['another secret', { secret: newSecret() }, /No signature matches/],
  ['a short signature', { headers: { 'Webhook-Signature': 'v1,' } }, /No signature matches/],
  ['no signature', { headers: { 'Webhook-Signature': undefined } }, /header is missing/],
  ['an old timestamp', { ageSeconds: 600 }, /replay/],
  ['a future timestamp', { ageSeconds: -600 }, /replay/],
  ['a parsed body', { body: { type: 'user.created' } }, /raw request body/],
  ['an empty secret', { secret: '' }, /whsec_/],
])('a webhook with %s is refused', (_name, change, message) => {
  const [secret, body] = [newSecret(), '{"type":"user.created"}']
  const signed = (ageSeconds = 0) => {
    const seconds = Math.floor(Date.now() / 1000) - ageSeconds
    const signature = new Webhook(secret).sign('evt_1', new Date(seconds * 1000), body)
    return { 'Webhook-Id': 'evt_1', 'Webhook-Timestamp': String(seconds), 'Webhook-Signature': signature }
  }
  expect(verifyWebhook(body, signed(), { secret }).type).toBe('user.created')
  const headers = { ...signed(change.ageSeconds), ...change.headers }
  expect(() => verifyWebhook(change.body ?? body, headers, { secret: change.secret ?? secret })).toThrow(
    message,
  )
})

test.each([[undefined], [{}], [''], [{ type: 'user.created' }]])(
  'an unsigned webhook with the body %o is a 400',
  (body) => {
    expect(() => verifyWebhook(body, {}, { secret: newSecret() })).toThrow(
      expect.objectContaining({ code: 'webhook_invalid', status: 400 }),
    )
  },
)

test('a delivered logout token names the session, and is good for its own application only', async () => {
  const [tenant, receiver] = [await createTenant(grantline), await startReceiver()]
  const [web, user] = [await tenant.webApp({ backchannelLogoutUri: receiver.url }), await tenant.user()]
  const { id_token } = await web.signIn(user)
  await tenant.create(`/users/${user.id}/revoke`)
  const token = new URLSearchParams((await firstRequestTo(receiver)).body).get('logout_token')
  const logouts = createLogoutVerifier({ issuer: tenant.issuer, clientId: web.clientId, timeoutMs: 60_000 })
  expect(await logouts.verify(token)).toMatchObject({ sub: user.id, sid: decodeJwt(id_token).sid })
  await expect(logouts.verify(id_token)).rejects.toMatchObject({ code: 'logout_token_invalid', status: 400 })
  expect(await verdict(logouts, undefined)).toBe('logout_token_invalid')
  const others = createLogoutVerifier({ issuer: tenant.issuer, clientId: 'another', timeoutMs: 60_000 })
  await expect(others.verify(token)).rejects.toThrow('expected "another". Check clientId.')
})
