import { decodeJwt } from 'jose'
import { beforeAll, expect, test } from 'vitest'
import { seedBrowser } from '../isolation/seeds.ts'
import { useGrantline } from '../support/grantline.ts'
import { succeeded } from '../support/http.ts'
import { createTenant, ORDERS_API } from '../support/tenant.ts'

const grantline = useGrantline()

let tenant
let said
beforeAll(async () => {
  tenant = await createTenant(grantline)
  await tenant.create('/scopes', { name: 'plan', resources: [ORDERS_API], claims: ['plan'] })
  await tenant.create('/roles', { name: 'staff' })
  const app = await tenant.webApp({ permissions: { scopes: ['plan', 'roles', 'profile', 'email'] } })
  const fields = { password: undefined, name: 'Ada', roles: ['staff'], customClaims: { plan: 'gold' } }
  const user = await tenant.user(fields)
  const request = { scope: 'openid profile email roles plan', nonce: 'once' }
  const { access_token, id_token } = await app.signIn(user, request, await seedBrowser(tenant, user.id))
  said = {
    access: decodeJwt(access_token),
    id: decodeJwt(id_token),
    userinfo: succeeded(await app.userinfo(access_token)),
    introspection: succeeded(await app.introspect(access_token)),
  }
})

// Each claim is in one row, beside the outputs that have it.
const SHARED = [
  ['sub roles plan', 'access id userinfo introspection'],
  ['iss auth_time acr amr', 'access id introspection'],
  ['client_id scope', 'access introspection'],
  ['name email email_verified updated_at', 'id userinfo'],
  ['sid nonce', 'id'],
  ['lineage', 'access'],
  ['active token_type', 'introspection'],
].map((row) => row.map((names) => names.split(' ')))

/** The ID token has its own of these. */
const OF_THE_TOKEN = ['aud', 'iat', 'exp', 'jti']

test('each output has its claims and no others', () => {
  for (const [output, claims] of Object.entries(said)) {
    const shared = SHARED.flatMap(([names, outputs]) => (outputs.includes(output) ? names : []))
    const own = output === 'userinfo' ? [] : OF_THE_TOKEN
    expect(Object.keys(claims).sort(), output).toEqual([...shared, ...own].sort())
  }
})

test('a claim has one value in every output that has it', () => {
  for (const [names, [first, ...others]] of [...SHARED, [OF_THE_TOKEN, ['access', 'introspection']]]) {
    for (const name of names)
      for (const other of others) expect(said[other][name], `${name} in ${other}`).toEqual(said[first][name])
  }
  expect(said.access).toMatchObject({ roles: ['staff'], plan: 'gold', amr: ['pwd'] })
})

test('introspection repeats a machine’s token, which says nothing of a sign-in', async () => {
  const machine = await tenant.machineApp()
  const token = await machine.machineToken()
  const { lineage, ...claims } = decodeJwt(token)
  const answer = succeeded(await (await tenant.apiApp()).introspect(token))
  expect(answer).toEqual({ ...claims, active: true, token_type: 'Bearer' })
  expect(Object.keys(claims)).toEqual(['iss', 'sub', 'aud', 'client_id', 'scope', 'iat', 'exp', 'jti'])
})
