import { decodeJwt } from 'jose'
import { beforeAll, describe, expect, test } from 'vitest'
import { createTenant } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'
import { hangUp, stall, useProxiedGrantline } from './proxy.ts'
import { readyVerifier, verdict, verifierFor } from './verifiers.ts'

const { grantline, proxy } = useProxiedGrantline()
const FEED = /revocations$/
const INTROSPECTION = /introspect$/
const IMPATIENT = { staleAfterMs: 2000 }
let tenant, api, machine

beforeAll(async () => {
  tenant = await createTenant(grantline)
  api = await tenant.apiApp()
  machine = await tenant.machineApp()
})

const becomes = (verifier, token, code) => expect.poll(() => verdict(verifier, token)).toBe(code)

describe('a cached token is refused, with no introspection, after revoking', () => {
  test.each([
    ['the token', ({ web, tokens }) => web.revoke(tokens.access_token)],
    ['its family', ({ web, tokens }) => web.revoke(tokens.refresh_token)],
    [
      'its session',
      ({ web, tokens, browser }) => browser.open(web.logoutUrl({ id_token_hint: tokens.id_token })),
    ],
    ['its user', ({ user }) => tenant.create(`/users/${user.id}/revoke`)],
    ['its application', ({ web }) => tenant.create(`/applications/${web.clientId}/revoke`)],
    ['its key', () => tenant.create('/keys/rotate', { emergency: true })],
    [
      'its consent',
      async ({ user }) => {
        const { data } = await tenant.get(`/authorizations?subject=${user.id}&type=permanent`)
        await tenant.create(`/authorizations/${data[0].id}/revoke`)
      },
    ],
  ])('%s, and a new sign-in is accepted', async (name, revoke) => {
    const [web, user, browser] = [await tenant.webApp(), await tenant.user(), new UserAgent(grantline)]
    const scope = `openid orders:read${name === 'its family' ? ' offline_access' : ''}`
    const tokens = await web.signIn(user, { scope }, browser)
    const verifier = await readyVerifier(api)
    expect(await verdict(verifier, tokens.access_token)).toBe('accepted')
    await revoke({ web, user, tokens, browser })
    // The test's own management token may have gone with the key.
    tenant.held = undefined
    await becomes(verifier, tokens.access_token, 'token_revoked')
    expect(await verdict(verifier, (await web.signIn(user, { scope })).access_token)).toBe('accepted')
    expect(proxy.seen(INTROSPECTION)).toEqual([])
  })
})

test('a verifier that starts later knows of earlier revocations, and one without credentials does not', async () => {
  const token = await machine.machineToken()
  await machine.revoke(token)
  expect(await verdict(verifierFor(api), token)).toMatch(/^token_(revoked|inactive)$/)
  expect(await verdict(await readyVerifier(api), token)).toBe('token_revoked')
  expect(await verdict(await readyVerifier({ issuer: tenant.issuer }), token)).toBe('accepted')
})

test('a feed that is cut resumes where it was, and brings what was missed', async () => {
  const [first, missed] = [await machine.machineToken(), await machine.machineToken()]
  await machine.revoke(first)
  const verifier = await readyVerifier(api)
  proxy.goDown()
  await machine.revoke(missed)
  proxy.recover()
  await becomes(verifier, missed, 'token_revoked')
  expect(await verdict(verifier, first)).toBe('token_revoked')
  expect(Number(proxy.seen(FEED).at(-1).headers['last-event-id'])).toBeGreaterThan(0)
})

test('while the feed is silent tokens are introspected, and the connection is replaced', async () => {
  const [good, bad] = [await machine.machineToken(), await machine.machineToken()]
  const verifier = await readyVerifier(api, IMPATIENT)
  await verifier.verify(bad)
  proxy.intercept(FEED, hangUp)
  proxy.silenceFeeds()
  await machine.revoke(bad)
  await becomes(verifier, bad, 'token_inactive')
  expect(await verdict(verifier, good)).toBe('accepted')
  proxy.recover()
  await becomes(verifier, bad, 'token_revoked')
})

test('in an outage the default refuses, and `accept` accepts what it has not heard to be revoked', async () => {
  const [good, bad] = [await machine.machineToken(), await machine.machineToken()]
  await machine.revoke(bad)
  const errors = []
  const lenient = await readyVerifier(api, { ...IMPATIENT, whenUnavailable: 'accept' })
  const strict = await readyVerifier(api, { ...IMPATIENT, onError: ({ code }) => errors.push(code) })
  proxy.goDown()
  await becomes(strict, good, 'issuer_unavailable')
  expect(errors).toContain('issuer_unavailable')

  const asked = proxy.seen(INTROSPECTION).length
  const verdicts = new Set()
  await expect
    .poll(async () => verdicts.add(await verdict(lenient, good)) && proxy.seen(INTROSPECTION).length)
    .toBeGreaterThan(asked)
  expect([...verdicts]).toEqual(['accepted'])
  expect(await verdict(lenient, bad)).toBe('token_revoked')
  expect(await verdict(lenient, `glat_${tenant.slug}_abc`)).toBe('issuer_unavailable')

  proxy.recover()
  await becomes(strict, good, 'accepted')
})

test('a reader that is cut off for its credentials does not fail open, and recovers with them', async () => {
  const [own, token] = [await tenant.apiApp(), await machine.machineToken()]
  const verifier = await readyVerifier(own, { whenUnavailable: 'accept' })
  await tenant.patch(`/applications/${own.clientId}`, { status: 'disabled' })
  await becomes(verifier, token, 'client_refused')
  proxy.goDown()
  expect(await verdict(verifier, token)).toBe('issuer_unavailable')
  proxy.recover()
  await tenant.patch(`/applications/${own.clientId}`, { status: 'active' })
  await verifier.ready()
  expect(await verdict(verifier, token)).toBe('accepted')
})

test('a deleted tenant’s tokens are refused', async () => {
  const doomed = await createTenant(grantline)
  const token = await (await doomed.machineApp()).machineToken()
  const verifier = await readyVerifier(await doomed.apiApp(), { whenUnavailable: 'accept' })
  expect((await verifier.verify(token)).jti).toBe(decodeJwt(token).jti)
  await doomed.api('DELETE', '')
  await becomes(verifier, token, 'token_revoked')
})

test.each([
  ['discovery', /openid-configuration$/],
  ['the key set', /jwks.json$/],
  ['the feed', FEED],
])('ready() gives up on %s that never answers', async (_name, pattern) => {
  proxy.intercept(pattern, stall)
  await expect(verifierFor(api, { timeoutMs: 200 }).ready()).rejects.toMatchObject({
    code: 'issuer_unavailable',
    message: expect.stringMatching(/no answer|no heartbeat/),
  })
})

test('verify() gives up on an introspection that stops halfway', async () => {
  proxy.intercept(INTROSPECTION, (response) => response.write('{"active":'))
  const verifier = verifierFor(api, { timeoutMs: 500 })
  expect(await verdict(verifier, `glat_${tenant.slug}_abc`)).toBe('issuer_unavailable')
})

test('close() ends a ready() that is waiting', async () => {
  proxy.intercept(FEED, stall)
  const verifier = verifierFor(api)
  const waiting = verifier.ready().catch(({ code }) => code)
  await expect.poll(() => proxy.seen(FEED)).not.toEqual([])
  await verifier.close()
  expect(await waiting).toBe('verifier_closed')
})
