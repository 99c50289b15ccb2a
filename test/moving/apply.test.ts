import { readFileSync } from 'node:fs'
import { Ajv } from 'ajv'
import { expect, test } from 'vitest'
import { exportConfiguration } from '../../infra/src/configuration/export.ts'
import { readConfiguration } from '../../infra/src/configuration/file.ts'
import { NAMED_KINDS } from '../../infra/src/configuration/named-kinds.ts'
import { schemaForEditors } from '../../infra/src/configuration/schema.ts'
import { managementAudience } from '../../platform/src/contracts/addresses.ts'
import { useGrantline } from '../support/grantline.ts'
import { createTenant } from '../support/tenant.ts'
import { startReceiver } from '../support/workers.ts'
import { ALICE, apply, ENV, eventsOf, fileWith, fixture, runAs, shopAt } from './scene.ts'

const grantline = useGrantline({ GRANTLINE_OUTBOUND_ALLOW: '127.0.0.1' })
const TENANT = fixture('tenant.yaml')

const machine = (clientId, fields = {}) => ({
  clientId,
  displayName: 'Job',
  clientType: 'confidential',
  permissions: { grantTypes: ['client_credentials'], scopes: ['orders:read'] },
  ...fields,
})

const failureOf = (work) =>
  work.then(
    () => 'It succeeded.',
    (error) => error.message,
  )

test('a dry run shows the changes, a run makes them, and a second run leaves no event', async () => {
  const tenant = await createTenant(grantline)
  const before = await eventsOf(tenant)
  const dry = await apply(tenant.manager, TENANT, { dryRun: true })
  expect(dry.stdout).toContain('settings.lifetimes.accessToken: 3600 -> 900')
  expect(dry.stdout).toContain('+ application shop-web')
  expect(await eventsOf(tenant)).toEqual(before)

  const run = await apply(tenant.manager, TENANT)
  for (const secret of Object.values(ENV)) expect(dry.stdout + run.stdout + run.stderr).not.toContain(secret)
  expect(run.stdout).toMatch(/secret, shown only this once: whsec_/)
  expect(run.stderr).toContain('The scope orders:read is not in the file')
  const tokens = await shopAt(grantline, tenant.issuer).signIn(ALICE, { scope: 'openid stock/read' })
  expect(tokens).toMatchObject({ expires_in: 900, scope: 'openid stock/read' })

  const after = await eventsOf(tenant)
  expect((await apply(tenant.manager, TENANT)).stdout).toContain('needs no change')
  expect(await eventsOf(tenant)).toEqual(after)

  const env = { ...ENV, PROVIDER_GOOGLE_SECRET: 'a-newer-one' }
  expect((await apply(tenant.manager, TENANT, { env })).stdout).toContain(
    '~ provider google\n    clientSecret: (hidden)\nMade 1 change',
  )
})

test('a field that is left out goes back to its default, and a section that is left out stays', async () => {
  const tenant = await createTenant(grantline)
  await tenant.patch('', { settings: { registration: 'open' }, branding: { name: 'Kept' } })
  const extras = { lifetimes: { accessToken: 60 }, requirements: { par: true }, jwks: { keys: [] } }
  await tenant.application(machine('job', { ...extras, status: 'disabled' }))
  const path = await fileWith({ settings: {}, applications: [machine('job')] })

  await apply(tenant.manager, path, { prune: true })

  expect(await tenant.get('')).toMatchObject({
    settings: { registration: 'closed' },
    branding: { name: 'Kept' },
  })
  const job = await tenant.get('/applications/job')
  expect([job.status, job.lifetimes, job.requirements, job.jwks]).toEqual(['active', {}, {}, undefined])
  expect((await tenant.get('/scopes')).data).toHaveLength(2)
  expect((await apply(tenant.manager, path)).stdout).toContain('needs no change')
})

test('the defaults in the contracts are those that the server fills in', async () => {
  const tenant = await createTenant(grantline)
  const least = {
    ...Object.fromEntries(NAMED_KINDS.map(({ section }) => [section, [{ name: 'plain' }]])),
    applications: [machine('job')],
    providers: [
      { name: 'google', type: 'google', clientId: 'us', clientSecret: `\${PROVIDER_GOOGLE_SECRET}` },
    ],
    webhooks: [{ url: (await startReceiver()).url }],
  }
  const path = await fileWith({ ...least, users: [{ email: ALICE.email }] })
  await apply(tenant.manager, path, { prune: true })

  const { result } = await runAs(tenant.manager, exportConfiguration)
  const { content } = await readConfiguration(await fileWith(result), ENV)
  const { content: expected } = await readConfiguration(await fileWith(least), ENV)
  content.applications = content.applications.filter(({ clientId }) => clientId !== tenant.manager.clientId)
  expect(content).toEqual({ ...expected, name: content.name, settings: {}, branding: {} })
  expect((await apply(tenant.manager, path)).stdout).toContain('needs no change')
})

test('a dry run applies the server’s rules to every section', async () => {
  const tenant = await createTenant(grantline)
  const path = await fileWith({
    settings: { clientRegistration: { scopes: ['grantline:read'] } },
    scopes: [{ name: 'openid' }, { name: 'api', resources: [managementAudience(grantline.url)] }],
    applications: [machine('usr_job', { clientSecretHash: 'no hash' })],
    providers: [{ name: 'google', type: 'google', clientId: 'us', clientSecret: 's', directory: 'common' }],
    users: [{ email: ALICE.email, password: ALICE.email, roles: ['missing'] }],
  })
  const message = await failureOf(apply(tenant.manager, path, { dryRun: true }))
  expect([...message.matchAll(/:\d+: (\S+)/g)].map(([, field]) => field)).toEqual([
    'settings.clientRegistration.scopes',
    'scopes[0].name',
    'scopes[1].resources',
    'applications[0].clientId',
    'applications[0].clientSecretHash',
    'providers[0].directory',
    'users[0].password',
    'users[0].roles[0]',
  ])
  expect(message).toContain('resources must not hold the management API’s audience, which is reserved.')
})

test('--prune deletes, but not the caller, self-registered clients or users', async () => {
  const tenant = await createTenant(grantline)
  await tenant.patch('', { settings: { clientRegistration: { dynamic: true } } })
  await fetch(`${tenant.issuer}/connect/register`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({
      redirect_uris: ['https://a.example.com/cb'],
      id_token_signed_response_alg: 'ES256',
    }),
  })
  await tenant.machineApp({ clientId: 'old' })
  await tenant.user({ password: undefined })
  const path = await fileWith({ applications: [], scopes: [], users: [] })
  expect((await apply(tenant.manager, path)).stdout).toContain('needs no change')

  const { stdout } = await apply(tenant.manager, path, { prune: true })
  expect(stdout).toContain('- application old')
  expect(stdout).toMatch(/- scope orders:read\n.*every role, application and refresh/)

  const { data } = await tenant.get('/applications')
  expect(data.map((one) => one.selfRegistered ?? one.clientId)).toEqual(['dynamic', tenant.manager.clientId])
  expect((await tenant.get('/scopes')).data).toEqual([])
  expect((await tenant.get('/users')).data).toHaveLength(1)
})

test('a new secret overlaps with the old one until --prune, which spares the caller’s', async () => {
  const tenant = await createTenant(grantline)
  const [old, next] = ['o', 'n'].map((letter) => letter.repeat(32))
  const permissions = { grantTypes: ['client_credentials'], scopes: ['grantline:manage'] }
  const caller = await tenant.application(machine('deployer', { permissions }))
  const { createdAt, updatedAt, ...owner } = await tenant.get(`/applications/${tenant.manager.clientId}`)
  const fileFor = (clientSecret) =>
    fileWith({
      applications: [
        machine('shop-web', { secrets: [{ clientSecret, label: 'Main' }] }),
        machine('deployer', { permissions, clientSecret }),
        owner,
      ],
    })
  const statuses = () =>
    Promise.all(
      [old, next].map(
        async (one) => (await shopAt(grantline, tenant.issuer, one).clientCredentials()).status,
      ),
    )

  await apply(caller, await fileFor(old))
  expect((await tenant.get('/applications/shop-web/secrets')).data).toMatchObject([{ label: 'Main' }])
  expect((await apply(caller, await fileFor(next))).stderr).toContain('still works')
  expect(await statuses()).toEqual([200, 200])
  await apply(caller, await fileFor(next), { prune: true })
  expect(await statuses()).toEqual([401, 200])
  expect((await caller.clientCredentials({ scope: 'grantline:manage' })).status).toBe(200)
})

test('faults anywhere in the file, and a level that is too low, are found before any change', async () => {
  const tenant = await createTenant(grantline)
  const message = await failureOf(
    apply(
      tenant.manager,
      await fileWith({
        scopes: [{ name: 'fine' }, { name: 'fine' }],
        roles: [{ name: 'clerk', scopes: ['missing'] }],
        applications: [machine('job', { clientType: 'public' }), machine(tenant.manager.clientId)],
        providers: [{ name: 'corp', type: 'oidc', clientId: 'us' }],
      }),
    ),
  )
  expect(message).toMatch(/tenant.yaml:7:12: scopes\[1\].name is also that of scopes\[0\]/)
  expect(message).toContain('roles[0].scopes[0] is not one of')
  expect(message).toContain('applications[0].permissions.grantTypes must not hold client_credentials')
  expect(message).toContain('applications[1].permissions.scopes would lock out')
  expect(message).toContain('providers[0].issuer is required')

  const admin = await tenant.machineApp({ permissions: { scopes: ['grantline:manage'] } })
  const path = await fileWith({ scopes: [{ name: 'fine' }], applications: [] })
  expect(await failureOf(apply(admin, path, { prune: true }))).toContain('This needs grantline:own')
  expect((await apply(admin, path, { dryRun: true })).stdout).toContain('+ scope fine')
  expect((await tenant.get('/scopes')).data).toHaveLength(2)
})

test.each([
  [`name: \${MISSING}`, ':1:7: The environment variable MISSING is not set'],
  ['name: A\nscope: []', ':2:8: scope is not accepted here'],
  ['name: A\nname: B', ':2:1: This is not valid YAML or JSON'],
  [`roles: [{ name: \${WEB_SECRET} }]`, 'a placeholder needs quotes'],
  ['branding:\n  color: #4a43d6', 'branding.color must be of type string, so put it in quotes'],
  ['providers: [{ clientSecret: $GOOGLE_SECRET }]', ':1:29: This would itself be the secret'],
  ['', 'The file must hold sections'],
])('%j is refused with its place and cause', async (text, cause) => {
  expect(await failureOf(readConfiguration(await fileWith(text), ENV))).toContain(cause)
})

test('a code page is guessed only with a warning', async () => {
  const file = await readConfiguration(await fileWith(Buffer.from('name: Café', 'latin1')), ENV)
  expect(file).toMatchObject({ content: { name: 'Café' }, warning: expect.stringContaining('windows-1252') })
})

test('UTF-16 with Windows line ends reads the same, and the editors’ schema takes placeholders', async () => {
  const text = `\uFEFF${readFileSync(TENANT, 'utf8').replaceAll('\n', '\r\n')}`
  const { content } = await readConfiguration(await fileWith(Buffer.from(text, 'utf16le')), ENV)
  expect(content).toEqual((await readConfiguration(TENANT, ENV)).content)

  const isValid = new Ajv({ allowUnionTypes: true, strictTypes: false }).compile(
    JSON.parse(schemaForEditors()),
  )
  expect(isValid(content)).toBe(true)
  expect(isValid({ applications: [machine('job', { clientSecret: `\${SECRET}` })] })).toBe(true)
  expect(isValid({ applications: [machine('job', { clientSecret: 'short' })] })).toBe(false)
})
