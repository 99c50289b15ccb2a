import { uniqueName } from '../support/tenant.ts'

// What it takes to call each route under /v1/tenants/:slug. The tests of isolation, levels, paging,
// bad input and the OpenAPI document all walk the route table with these. `tenant` is furnished.

const firstId = async (tenant, list) => (await tenant.get(list)).data[0].id

/** A tenant may have only a few webhooks, so older samples make way. No worker runs to call one. */
async function newWebhook(tenant) {
  for (const { id } of (await tenant.get('/webhooks')).data.slice(3))
    if (id !== tenant.ownWebhook?.id) await tenant.api('DELETE', `/webhooks/${id}`)
  return { url: 'https://hooks.invalid/grantline', eventTypes: ['user.deleted'] }
}

/** For each path parameter: makes something new in the collection `at`, and answers its id. */
export const PARAMETERS = {
  '/applications/:clientId': async (tenant) => (await tenant.machineApp()).clientId,
  '/applications/:clientId/secrets/:id': async (tenant, at) => (await tenant.create(at, {})).id,
  '/scopes/:name': async (tenant, at) => (await tenant.create(at, { name: uniqueName('scope') })).name,
  '/users/:id': async (tenant) => (await tenant.user({ password: undefined })).id,
  '/authorizations/:id': async (tenant, at) =>
    (await tenant.create(at, await BODIES['POST /authorizations'](tenant))).id,
  '/tokens/:id': async (tenant, at) => {
    const client = await tenant.machineApp()
    await client.machineToken()
    return firstId(tenant, `${at}?clientId=${client.clientId}`)
  },
  '/webhooks/:id': async (tenant, at) => (await tenant.create(at, await newWebhook(tenant))).id,
  '/deliveries/:id': async (tenant) => (await tenant.create(`/webhooks/${tenant.ownWebhook.id}/test`)).id,
}

/** For each route that takes a body. */
export const BODIES = {
  'PATCH ': () => ({ name: uniqueName('name'), settings: { lifetimes: { idToken: 600 } } }),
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
  'POST /users': () => ({ email: `${uniqueName('user')}@example.com`, address: { country: 'NZ' } }),
  'PATCH /users/:id': () => ({ name: 'Renamed', status: 'disabled' }),
  'POST /authorizations': async (tenant) => ({
    subject: (await tenant.user({ password: undefined })).id,
    clientId: tenant.ownWeb.clientId,
    scopes: ['openid'],
  }),
  'POST /keys/rotate': () => ({ activateAfter: 600 }),
  'POST /webhooks': newWebhook,
  'PATCH /webhooks/:id': () => ({ description: 'Changed' }),
  'POST /webhooks/:id/rotate-secret': () => ({ overlap: 60 }),
}

/** For each free-text filter of a list: a value that matches in this tenant alone. */
export const FILTERS = {
  subject: (tenant) => tenant.ownUser.id,
  email: (tenant) => tenant.ownUser.email,
  clientId: (tenant) => tenant.ownWeb.clientId,
  authorizationId: (tenant) => firstId(tenant, `/authorizations?type=ad-hoc&subject=${tenant.ownUser.id}`),
  webhookId: (tenant) => tenant.ownWebhook.id,
  requestId: async (tenant) => (await tenant.get('/events?type=tenant.created')).data[0].requestId,
}

/** Routes that name no tenant in their address. */
export const TENANTLESS = [
  '/',
  '/console/callback',
  '/errors',
  '/errors/:id',
  '/healthz',
  '/readyz',
  '/openapi.json',
  '/v1/signup',
  '/v1/tenants',
]
