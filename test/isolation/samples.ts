import { uniqueName } from '../support/tenant.ts'
import { PNG } from './images.ts'
import { fileOfUsers, seedBrowser, seedFactor, seedIdentity, seedImport, seedMember } from './seeds.ts'
import { seedCustomer } from './stand-in-billing.ts'

// What it takes to call each route under /v1/tenants/:slug. The tests of isolation, levels, paging,
// malformed input and the OpenAPI document all walk the route table with these. `tenant` is furnished.

const firstId = async (tenant, list) => (await tenant.get(list)).data[0].id

/** A tenant may have only a few of some things, so older samples make way. */
async function makeRoom(tenant, list, kept) {
  for (const { name, id = name } of (await tenant.get(list)).data.slice(3))
    if (!kept.includes(id)) await tenant.api('DELETE', `${list}/${id}`)
}

/** No worker runs to call one. */
async function newWebhook(tenant) {
  await makeRoom(tenant, '/webhooks', [tenant.ownWebhook?.id])
  return { url: 'https://hooks.invalid/grantline', eventTypes: ['user.deleted'] }
}

/** This type has no discovery, so sending a browser to it takes no request. */
export const newProvider = (name = uniqueName('provider')) => ({
  name,
  type: 'github',
  issuer: 'https://hub.invalid',
  clientId: 'grantline',
  clientSecret: uniqueName('secret'),
})

const created = (field) => async (tenant, at) =>
  (await tenant.create(at, await BODIES[`POST ${at}`](tenant)))[field]

const userAt = (at) => at.split('/')[2]

/** For each path parameter: makes something new in the collection `at`, and answers its id. */
export const PARAMETERS = {
  '/applications/:clientId': async (tenant) => (await tenant.machineApp()).clientId,
  '/applications/:clientId/secrets/:id': async (tenant, at) => (await tenant.create(at, {})).id,
  '/scopes/:name': async (tenant, at) => (await tenant.create(at, { name: uniqueName('scope') })).name,
  '/users/:id': async (tenant) => (await tenant.user({ password: undefined })).id,
  '/users/:id/factors/:factorId': (tenant, at) => seedFactor(tenant, userAt(at)),
  '/users/:id/identities/:identityId': (tenant, at) => seedIdentity(tenant, userAt(at), 'hub'),
  '/users/:id/sessions/:sessionId': async (tenant, at) => (await seedBrowser(tenant, userAt(at))).sessionId,
  '/roles/:name': created('name'),
  '/providers/:name': created('name'),
  '/members/:id': async (tenant) => (await seedMember(tenant, 'viewer')).id,
  '/invitations/:id': created('id'),
  '/authorizations/:id': created('id'),
  '/tokens/:id': async (tenant, at) => {
    const client = await tenant.machineApp()
    await client.machineToken()
    return firstId(tenant, `${at}?clientId=${client.clientId}`)
  },
  '/imports/:id': seedImport,
  '/webhooks/:id': created('id'),
  '/deliveries/:id': async (tenant) => (await tenant.create(`/webhooks/${tenant.ownWebhook.id}/test`)).id,
}

/** For each path that needs more: a row for a list under a new parent, or a state of the tenant. */
export const PREPARATIONS = {
  '/imports': seedImport,
  '/billing': (tenant) => seedCustomer(tenant, 'pro'),
  '/billing/checkout': (tenant) => seedCustomer(tenant),
  '/billing/portal': (tenant) => seedCustomer(tenant),
  '/users/:id/factors': PARAMETERS['/users/:id/factors/:factorId'],
  '/users/:id/identities': PARAMETERS['/users/:id/identities/:identityId'],
  '/users/:id/sessions': PARAMETERS['/users/:id/sessions/:sessionId'],
}

/** For each route that takes a body. */
export const BODIES = {
  'PATCH ': () => ({ name: uniqueName('name'), settings: { lifetimes: { idToken: 600 } } }),
  'PATCH /billing': () => ({ plan: 'scale' }),
  'POST /billing/checkout': () => ({ plan: 'pro' }),
  'PUT /logo': () => ({ data: PNG }),
  'PATCH /members/:id': () => ({ role: 'admin' }),
  'POST /invitations': async (tenant) => {
    await makeRoom(tenant, '/invitations', [tenant.ownInvitation?.id])
    return { email: `${uniqueName('guest')}@example.com`, role: 'admin' }
  },
  'POST /applications': () => ({
    displayName: 'Reports',
    clientType: 'confidential',
    redirectUris: ['https://app.example.com/callback'],
    permissions: { grantTypes: ['client_credentials'], scopes: ['orders:read'] },
  }),
  'PATCH /applications/:clientId': () => ({ displayName: 'Renamed', lifetimes: { accessToken: 600 } }),
  'POST /applications/:clientId/secrets': () => ({ label: 'Next', expiresAt: '2999-01-01T00:00:00Z' }),
  'POST /scopes': () => ({ name: uniqueName('scope'), resources: ['https://api.example.com'] }),
  'PATCH /scopes/:name': () => ({ description: 'Changed' }),
  'POST /roles': () => ({ name: uniqueName('role'), scopes: ['orders:read'] }),
  'PATCH /roles/:name': () => ({ description: 'Changed', scopes: ['orders:write'] }),
  'POST /providers': async (tenant) => {
    await makeRoom(tenant, '/providers', ['hub', tenant.ownProvider?.name])
    return newProvider()
  },
  'PATCH /providers/:name': () => ({ displayName: 'Renamed', clientSecret: uniqueName('secret') }),
  'POST /users': () => ({ email: `${uniqueName('user')}@example.com`, address: { country: 'NZ' } }),
  'PATCH /users/:id': () => ({ name: 'Renamed', status: 'disabled', customClaims: { plan: 'gold' } }),
  'POST /authorizations': async (tenant) => ({
    subject: (await tenant.user({ password: undefined })).id,
    clientId: tenant.ownWeb.clientId,
    scopes: ['openid'],
  }),
  'POST /imports': fileOfUsers,
  'POST /exports/users-with-secrets': () => ({ format: 'csv' }),
  'POST /keys/rotate': () => ({ activateAfter: 600 }),
  'POST /webhooks': newWebhook,
  'PATCH /webhooks/:id': () => ({ description: 'Changed' }),
  'POST /webhooks/:id/rotate-secret': () => ({ overlap: 60 }),
}

/** For each free-text filter of a list: a value that matches in this tenant alone. */
export const FILTERS = {
  subject: (tenant) => tenant.ownUser.id,
  email: (tenant) => tenant.ownUser.email,
  search: (tenant) => tenant.ownUser.email.split('@')[0],
  role: (tenant) => tenant.ownRole.name,
  consentId: (tenant) => firstId(tenant, `/authorizations?type=permanent&subject=${tenant.ownUser.id}`),
  clientId: (tenant) => tenant.ownWeb.clientId,
  authorizationId: (tenant) => firstId(tenant, `/authorizations?type=ad-hoc&subject=${tenant.ownUser.id}`),
  webhookId: (tenant) => tenant.ownWebhook.id,
  requestId: async (tenant) => (await tenant.get('/events?type=tenant.created')).data[0].requestId,
}

/** Routes that are under neither an issuer nor /v1/tenants/:slug. */
export const TENANTLESS = [
  '/',
  '/console',
  '/console/*',
  '/console/assets/:name',
  '/docs',
  '/errors',
  '/errors/:id',
  '/healthz',
  '/readyz',
  '/openapi.json',
  '/v1/billing/webhook',
  '/v1/features',
  '/v1/memberships/:slug',
  '/v1/signup',
  '/v1/tenants',
]
