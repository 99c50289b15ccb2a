import { clientSecretOf, providerEntity } from '@grantline/platform/services/accounts/providers'
import { beforeAll, expect, test } from 'vitest'
import { contextOf } from '../isolation/seeds.ts'
import { dump } from '../storage/dump.ts'
import { useGrantline } from '../support/grantline.ts'
import { createTenant, uniqueName } from '../support/tenant.ts'
import { invalid, refused } from './refusals.ts'

// Nobody signs in here, and configuring a provider sends it no request.

const grantline = useGrantline({ LOG_LEVEL: 'trace' })
let tenant
beforeAll(async () => {
  tenant = await createTenant(grantline)
})

const issuer = 'https://idp.invalid'
const newProvider = (fields) => ({
  name: uniqueName('idp'),
  type: 'oidc',
  issuer,
  clientId: 'id',
  clientSecret: uniqueName('hush'),
  ...fields,
})

async function storedSecret(name) {
  const context = await contextOf(tenant)
  return clientSecretOf(context, await providerEntity.get(context, name))
}

test.for([
  ['oidc', issuer, 'own-oidc'],
  ['google', undefined, 'Google'],
  ['microsoft', undefined, 'Microsoft'],
  ['github', undefined, 'GitHub'],
])(
  'a provider of the type %s is shown with a name and a redirect URI of its own',
  async ([type, issuer, displayName]) => {
    const name = `own-${type}`
    const times = { createdAt: expect.any(String), updatedAt: expect.any(String) }
    expect(await tenant.create('/providers', newProvider({ name, type, issuer }))).toEqual({
      ...{ name, type, issuer, displayName, clientId: 'id', status: 'active', ...times },
      redirectUri: `${tenant.issuer}/providers/${name}/callback`,
      secretFingerprint: expect.stringMatching(/^[0-9a-f]{8}$/),
    })
  },
)

test('a secret is never answered, logged or stored in clear, not even one that was refused', async () => {
  const { name, ...fields } = newProvider()
  const path = `/providers/${name}`
  const responses = [
    await tenant.api('POST', '/providers', { name, ...fields }),
    await tenant.api('POST', '/providers', { name, ...fields }),
    await tenant.api('PATCH', path, { clientSecret: 'hush-next' }),
    await tenant.api('PATCH', path, { clientSecret: 'hush-\n' }),
    await tenant.api('PATCH', path, { client_secret: 'hush-misspelt' }),
    await tenant.api('PATCH', path, { displayName: 'Renamed' }),
    ...(await Promise.all([path, '/providers', '/events'].map((read) => tenant.api('GET', read)))),
  ]
  expect(responses.map(({ status }) => status)).toEqual([201, 409, 200, 400, 400, 200, 200, 200, 200])
  expect(await storedSecret(name)).toBe('hush-next')
  const answered = responses.map(({ text }) => text).join()
  expect(answered).not.toContain('sealedSecret')
  for (const text of [answered, grantline.logs.join(), JSON.stringify(await dump(grantline))]) {
    expect(text).toContain(name)
    expect(text).not.toContain('hush-')
  }
})

test('a secret is encrypted for its own row', async () => {
  const context = await contextOf(tenant)
  const made = async () =>
    providerEntity.get(context, (await tenant.create('/providers', newProvider())).name)
  const [one, { sealedSecret }] = [await made(), await made()]
  expect(() => clientSecretOf(context, { ...one, sealedSecret })).toThrow('unable to authenticate')
})

test('the stored secret cannot be pointed at another server', async () => {
  for (const [fields, moved] of [
    [{}, 'https://other.invalid'],
    [{ type: 'github', issuer: undefined }, 'https://other.invalid'],
    [{ type: 'github' }, null],
  ]) {
    const { name } = await tenant.create('/providers', newProvider(fields))
    expect(await refused(tenant, 'PATCH', `/providers/${name}`, { issuer: moved })).toBe(
      invalid('clientSecret'),
    )
    await tenant.patch(`/providers/${name}`, { issuer: moved, clientSecret: 'hush-moved' })
    expect(await storedSecret(name)).toBe('hush-moved')
  }
})

test('a private address is refused as the issuer, however it is spelt', async () => {
  const { port } = new URL(grantline.url)
  const { name } = await tenant.create('/providers', newProvider())
  for (const host of ['127.0.0.1', '127.1', '2130706433', '0x7f.0.0.1', '[::ffff:127.0.0.1]']) {
    const moved = { issuer: `https://${host}:${port}`, clientSecret: 'hush' }
    for (const type of ['oidc', 'github'])
      expect(await refused(tenant, 'POST', '/providers', newProvider({ type, ...moved })), host).toBe(
        invalid('issuer'),
      )
    expect(await refused(tenant, 'PATCH', `/providers/${name}`, moved), host).toBe(invalid('issuer'))
  }
})

test.for([
  ['issuer', { issuer: undefined }],
  ['issuer', { type: 'google' }],
  ['issuer', { type: 'microsoft' }],
  ['issuer', { issuer: 'http://idp.invalid' }],
  ['issuer', { issuer: 'https://name:password@idp.invalid' }],
  ['issuer', { issuer: `${issuer}/.well-known/openid-configuration` }],
  ['issuer', { issuer: `${issuer}?tenant=1` }],
  ['issuer', { issuer: `${issuer}#part` }],
  ['directory', { directory: 'common' }],
  ['directory', { type: 'microsoft', issuer: undefined, directory: '../other' }],
  ['name', { name: 'a/b' }],
])('%s is at fault in %j', async ([path, fields]) => {
  expect(await refused(tenant, 'POST', '/providers', newProvider(fields))).toBe(invalid(path))
})

test('a patch changes neither the name nor the type, and unsets nothing that is needed', async () => {
  const { name } = await tenant.create('/providers', newProvider())
  for (const [field, value] of Object.entries({
    name: 'other',
    type: 'github',
    clientId: null,
    clientSecret: null,
    issuer: null,
  }))
    expect(await refused(tenant, 'PATCH', `/providers/${name}`, { [field]: value })).toBe(invalid(field))
})
