import { describe, expect, test } from 'vitest'
import { withoutChange } from '../storage/dump.ts'
import { useGrantline } from '../support/grantline.ts'
import { bearer, send, sendJson } from '../support/http.ts'
import { createTenant, personToken, signUpBody, Tenant, uniqueName } from '../support/tenant.ts'
import { allPages } from './pages.ts'
import { invalid, verdict } from './refusals.ts'

const grantline = useGrantline()
const signUp = (body, instance = grantline) => sendJson('POST', `${instance.url}/v1/signup`, body)
const refusedSignUp = async (body, at) => verdict(await withoutChange(grantline, () => signUp(body, at)))
const addTenant = (token, slug, instance = grantline) =>
  sendJson('POST', `${instance.url}/v1/tenants`, { slug, name: 'Second' }, bearer(token))

test('sign-up answers an issuer and a client that may ask for any level', async () => {
  const input = signUpBody()
  const { status, body, headers } = await signUp(input)
  expect([status, headers.get('cache-control')]).toEqual([201, 'no-store'])
  expect(body).toEqual({
    tenant: { ...input.tenant, issuer: `${grantline.url}/t/${input.tenant.slug}` },
    managementClient: { clientId: expect.any(String), clientSecret: expect.stringMatching(/^.{32,}$/) },
  })
  const { manager } = new Tenant(grantline, body, input.owner)
  for (const scope of ['grantline:read', 'grantline:manage', 'grantline:own'])
    expect((await manager.clientCredentials({ scope })).body.scope).toBe(scope)
})

test('a taken slug or address answers 409 and changes nothing', async () => {
  const { slug, owner } = await createTenant(grantline)
  const withAddress = (email) => ({ ...signUpBody(), owner: { email, password: 'another password' } })
  expect(await refusedSignUp({ ...signUpBody(), tenant: { slug, name: 'Other' } })).toBe('409 slug_taken')
  expect(await refusedSignUp(signUpBody('grantline'))).toBe('409 slug_taken')
  expect(await refusedSignUp(withAddress(owner.email))).toBe('409 account_exists')
  expect(await refusedSignUp(withAddress(` ${owner.email.toUpperCase()} `))).toBe('409 account_exists')
})

test('a deleted tenant’s slug is never given out again, and its owner keeps the account', async () => {
  const tenant = await createTenant(grantline)
  await tenant.api('DELETE', '')
  const token = await personToken(grantline, tenant.owner)
  expect(await refusedSignUp({ ...signUpBody(), tenant: { slug: tenant.slug, name: 'Heir' } })).toBe(
    '409 slug_taken',
  )
  expect(verdict(await addTenant(token, tenant.slug))).toBe('409 slug_taken')
  expect(verdict(await addTenant(token, uniqueName('next')))).toBe('201')
})

test.for([
  ...['a', 'Acme', '-acme', 'acme-', 'ac_me', 'a/b', 'acme\n', 'a'.repeat(64)].map((slug) => [
    'tenant',
    'slug',
    slug,
  ]),
  ...['', '  ', 'two\nlines', 'x'.repeat(201)].map((name) => ['tenant', 'name', name]),
  ...['nobody', 'a@b@c', 'a b@example.com', undefined].map((email) => ['owner', 'email', email]),
  ...['short', 'x'.repeat(1025), 'half a \ud83d pair', 12345678].map((password) => [
    'owner',
    'password',
    password,
  ]),
])('sign-up refuses bad input %#, naming %s.%s once', async ([part, field, value]) => {
  const body = signUpBody()
  body[part][field] = value
  expect(await refusedSignUp(body)).toBe(invalid(`${part}.${field}`))
})

describe('simultaneous sign-ups on two instances', () => {
  async function race(bodies) {
    const instances = [grantline, await grantline.addInstance()]
    const responses = await Promise.all(bodies.map((body, index) => signUp(body, instances[index % 2])))
    return {
      verdicts: responses.map(verdict).sort(),
      loser: bodies[responses.findIndex(({ status }) => status === 409)],
    }
  }

  test('give a slug to one, and leave the others’ addresses free', async () => {
    const { tenant } = signUpBody()
    const { verdicts, loser } = await race(Array.from({ length: 6 }, () => ({ ...signUpBody(), tenant })))
    expect(verdicts).toEqual(['201', ...Array(5).fill('409 slug_taken')])
    expect(verdict(await signUp({ ...signUpBody(), owner: loser.owner }))).toBe('201')
  })

  test('give an address to one, and leave the others’ slugs free', async () => {
    const { owner } = signUpBody()
    const { verdicts, loser } = await race(Array.from({ length: 6 }, () => ({ ...signUpBody(), owner })))
    expect(verdicts).toEqual(['201', ...Array(5).fill('409 account_exists')])
    expect(verdict(await signUp({ ...signUpBody(), tenant: loser.tenant }))).toBe('201')
  })
})

test('closed sign-up makes no tenant, for a newcomer or for an account', async () => {
  const tenant = await createTenant(grantline)
  const token = await personToken(grantline, tenant.owner)
  const closed = await grantline.addInstance({ GRANTLINE_SIGNUP: 'closed' })
  expect(await refusedSignUp(signUpBody(), closed)).toBe('403 signup_closed')
  expect(verdict(await addTenant(token, uniqueName('more'), closed))).toBe('403 signup_closed')
  expect((await send(closed.local(tenant.base), { headers: bearer(token) })).status).toBe(200)
})

test('a person adds tenants, owns them, and lists those that remain, newest first', async () => {
  const first = await createTenant(grantline)
  const token = await personToken(grantline, first.owner)
  const added = []
  for (const slug of [uniqueName('second'), uniqueName('third'), uniqueName('gone')])
    added.push(new Tenant(grantline, (await addTenant(token, slug)).body, first.owner))
  expect((await added[0].get('')).name).toBe('Second')
  expect((await sendJson('DELETE', added[2].base, undefined, bearer(token))).status).toBe(204)

  const read = async (query) =>
    (await send(`${grantline.url}/v1/tenants${query}`, { headers: bearer(token) })).body
  const slugs = (await allPages(read, { limit: 2 })).map((page) => page.map(({ slug }) => slug))
  expect(slugs).toEqual([[added[1].slug, added[0].slug], [first.slug]])
})

test('only a person’s owner-level token adds a tenant', async () => {
  const tenant = await createTenant(grantline)
  const lower = await personToken(grantline, tenant.owner, 'openid grantline:manage')
  expect(verdict(await addTenant(await tenant.token(), uniqueName('more')))).toBe('403 person_required')
  expect(verdict(await addTenant(lower, uniqueName('more')))).toBe('403 level_too_low')
})
