import {
  createLogoutVerifier,
  createManagementClient,
  createTokenSource,
  createVerifier,
  signUp,
  verifyWebhook,
} from '@grantline/node'
import * as forExpress from '@grantline/node/express'
import * as forFastify from '@grantline/node/fastify'
import * as forFetch from '@grantline/node/fetch'
import Fastify from 'fastify'
import { expect, test } from 'vitest'

// Each mistake is refused before anything is sent.
const url = 'https://auth.invalid'
const issuer = `${url}/t/acme`
const client = { issuer, clientId: 'id', clientSecret: 'secret' }
const verifier = { verify: () => undefined, audiences: ['urn:orders'], issuers: [issuer] }
const { users, tenants } = createManagementClient(client)

test.each([
  ['requiredScopes', 'scopes', (bad) => forExpress.createGuard(verifier).protect(bad)],
  ['permissions', 'scopes', (bad) => forFastify.createGuard(verifier).protect(bad)],
  ['scope', 'scopes', (bad) => forFetch.createGuard(verifier).protect(bad, () => new Response())],
  ['scopes', 'resource', (bad) => forExpress.createGuard(verifier, bad)],
  ['client_id', 'clientId', (bad) => createVerifier({ issuer, audience: 'a', ...bad })],
  ['client_secret', 'clientSecret', (bad) => createVerifier({ issuer: [{ issuer, ...bad }], audience: 'a' })],
  ['audience', 'resource', (bad) => createTokenSource({ ...client, ...bad })],
  ['scopes', 'getAccessToken', (bad) => createManagementClient({ ...client, ...bad })],
  ['audience', 'clientId', (bad) => createLogoutVerifier({ issuer, clientId: 'id', ...bad })],
  ['tolerance', 'toleranceSeconds', (bad) => verifyWebhook('', {}, bad)],
  ['etag', 'ifMatch', (bad) => users.update('id', {}, bad)],
  ['ifMatch', 'signal', (bad) => users.revoke('id', bad)],
  ['limit', 'signal', (bad) => users.list({}, bad)],
  ['retries', 'signal', (bad) => tenants.create({}, bad)],
  ['timeoutMs', 'signal', (bad) => signUp(url, {}, bad)],
])('the unknown key %s is refused, and %s offered', async (key, accepted, call) => {
  await expect(async () => call({ [key]: 'value' })).rejects.toMatchObject({
    code: 'options_invalid',
    message: expect.stringMatching(`Unknown key "${key}" .* accepted keys are: .*${accepted}`),
  })
})

test('an etag passed bare is not taken for no options', async () => {
  await expect(users.delete('id', '"1"')).rejects.toThrow('Expected an object')
})

test('signUp refuses an issuer for the server’s origin', async () => {
  await expect(signUp(issuer, {})).rejects.toThrow("the server's origin")
})

test('protect that was not called fails an Express request at once', () => {
  const { protect } = forExpress.createGuard(verifier)
  expect(() => protect({ headers: {} }, {}, () => undefined)).toThrow('Call guard.protect')
})

test('protect that was not called fails a Fastify request at once', async () => {
  const app = Fastify().get('/', { onRequest: forFastify.createGuard(verifier).protect }, () => 'reached')
  const response = await app.inject('/')
  expect(response.statusCode).toBe(500)
  expect(response.json().message).toContain('Call guard.protect')
})

test('a Fetch handler without requirements is shown the right call', () => {
  expect(() => forFetch.createGuard(verifier).protect(() => new Response())).toThrow('protect({}, handler)')
})
