import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { decodeJwt, decodeProtectedHeader } from 'jose'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { succeeded } from '../support/http.ts'
import { createTenant, ORDERS_API } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'
import { blocksIn, readPage } from './pages.ts'

const EXCHANGE = 'urn:ietf:params:oauth:grant-type:token-exchange'
const SCOPE = { scope: 'openid orders:read' }

const grantline = useGrantline()
let folder
let followRevocations
let tenant
let web
let api

// The reader is the page's own code block, run from a folder in which it can import no package.
beforeAll(async () => {
  const { file, code } = blocksIn(readPage('docs/revocation.md')).find((block) => block.file)
  folder = await mkdtemp(join(tmpdir(), 'grantline-feed-reader-'))
  await writeFile(join(folder, file), code)
  ;({ followRevocations } = await import(join(folder, file)))
  tenant = await createTenant(grantline)
  web = await tenant.webApp()
  api = await tenant.apiApp({ permissions: { grantTypes: [EXCHANGE], scopes: ['orders:read'] } })
})
afterAll(() => rm(folder, { recursive: true, force: true }))

/** Answers a function that gives the reader's verdict on a JWT. */
function startReader({ issuer, clientId, clientSecret }) {
  const reader = followRevocations({ issuer, clientId, clientSecret })
  onTestFinished(() => reader.close())
  return (jwt) => reader.check(decodeProtectedHeader(jwt), decodeJwt(jwt))
}

async function exchange(subject_token) {
  const subject_token_type = 'urn:ietf:params:oauth:token-type:access_token'
  const fields = { grant_type: EXCHANGE, subject_token, subject_token_type, resource: ORDERS_API }
  return succeeded(await api.call('token', fields)).access_token
}

test('revoking a token ends those exchanged from it, and neither its source nor its siblings', async () => {
  const verdictOn = startReader(api)
  const first = await (await tenant.machineApp()).machineToken()
  const [second, sibling] = [await exchange(first), await exchange(first)]
  const third = await exchange(second)
  const tokens = [first, sibling, second, third, await exchange(third)]
  await expect.poll(() => tokens.map(verdictOn)).toEqual(Array(5).fill('valid'))

  await api.revoke(second)

  await expect.poll(() => tokens.map(verdictOn)).toEqual(['valid', 'valid', 'revoked', 'revoked', 'revoked'])
})

const post = async (path) => succeeded(await tenant.api('POST', path))

test.each([
  ['a token family', ({ client, tokens }) => client.revoke(tokens.refresh_token)],
  [
    'a consent',
    async ({ user }) => {
      const { data } = await tenant.get(`/authorizations?type=permanent&subject=${user.id}`)
      await post(`/authorizations/${data[0].id}/revoke`)
    },
  ],
  [
    'a session',
    ({ client, browser, tokens }) => browser.open(client.logoutUrl({ id_token_hint: tokens.id_token })),
  ],
  ['a user', ({ user }) => post(`/users/${user.id}/revoke`)],
  ['an application', ({ client }) => post(`/applications/${client.clientId}/revoke`)],
])('revoking %s ends its tokens, but not one that is issued afterwards', async (_what, revoke) => {
  const verdictOn = startReader(api)
  const [client, user, browser] = [await tenant.webApp(), await tenant.user(), new UserAgent(grantline)]
  const tokens = await client.signIn(user, SCOPE, browser)
  const before = [tokens.access_token, await exchange(tokens.access_token)]
  await expect.poll(() => before.map(verdictOn)).toEqual(['valid', 'valid'])

  await revoke({ client, user, browser, tokens })

  await expect.poll(() => before.map(verdictOn)).toEqual(['revoked', 'revoked'])
  const after = (await client.signIn(user, SCOPE)).access_token
  await expect.poll(() => verdictOn(after)).toBe('valid')
})

test('a reader that starts later knows nothing at first, then catches up with a deleted user', async () => {
  const [user, other] = [await tenant.user(), await (await tenant.machineApp()).machineToken()]
  await post(`/users/${user.id}/revoke`)
  const { access_token } = await web.signIn(user, SCOPE)
  succeeded(await tenant.api('DELETE', `/users/${user.id}`))

  const verdictOn = startReader(api)

  expect(verdictOn(other)).toBe('unknown')
  await expect.poll(() => verdictOn(other)).toBe('valid')
  expect(verdictOn(access_token)).toBe('revoked')
})

test('a withdrawn key ends what it signed, and a deleted tenant ends the rest', async () => {
  const doomed = await createTenant(grantline)
  const verdictOn = startReader(await doomed.apiApp())
  const machine = await doomed.machineApp()
  const old = await machine.machineToken()
  await expect.poll(() => verdictOn(old)).toBe('valid')

  await doomed.create('/keys/rotate', { emergency: true })
  await expect.poll(() => verdictOn(old)).toBe('revoked')
  const fresh = await machine.machineToken()
  await expect.poll(() => verdictOn(fresh)).toBe('valid')

  doomed.held = undefined
  succeeded(await doomed.api('DELETE', ''))
  await expect.poll(() => verdictOn(fresh)).toBe('revoked')
})

test('a reader that is cut off accepts nothing, and resumes with what it missed', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined)
  const [own, machine] = [await tenant.apiApp(), await tenant.machineApp()]
  const verdictOn = startReader(own)
  const tokens = [await machine.machineToken(), await machine.machineToken(), await machine.machineToken()]
  await machine.revoke(tokens[0])
  await expect.poll(() => tokens.map(verdictOn)).toEqual(['revoked', 'valid', 'valid'])

  await tenant.patch(`/applications/${own.clientId}`, { status: 'disabled' })
  await expect.poll(() => tokens.map(verdictOn)).toEqual(['revoked', 'unknown', 'unknown'])
  await machine.revoke(tokens[1])
  await tenant.patch(`/applications/${own.clientId}`, { status: 'active' })

  await expect.poll(() => tokens.map(verdictOn)).toEqual(['revoked', 'revoked', 'valid'])
})
