import { randomBytes } from 'node:crypto'
import { Client } from './client.ts'
import { bearer, sendJson, succeeded } from './http.ts'

export const PASSWORD = 'correct horse battery staple'
export const ORDERS_API = 'https://orders.example.com'

export const uniqueName = (prefix) => `${prefix}-${randomBytes(5).toString('hex')}`

export function signUpBody(slug = uniqueName('tenant')) {
  return { tenant: { slug, name: 'Acme' }, owner: { email: `${slug}@example.com`, password: PASSWORD } }
}

/** Signs up a tenant that has the scopes `orders:read` and `orders:write`, both for ORDERS_API. */
export async function createTenant(grantline, slug) {
  const body = signUpBody(slug)
  const created = succeeded(await sendJson('POST', `${grantline.url}/v1/signup`, body))
  const tenant = new Tenant(grantline, created, body.owner)
  for (const name of ['orders:read', 'orders:write'])
    await tenant.create('/scopes', { name, resources: [ORDERS_API] })
  return tenant
}

/** A person's token for the management API, got as the console gets it. */
export async function personToken(grantline, account, scope = 'openid grantline:own') {
  const application = { clientId: 'console', redirectUris: [`${grantline.publicUrl}/console/callback`] }
  const client = new Client(grantline, `${grantline.publicUrl}/t/grantline`, application)
  return (await client.signIn(account, { scope })).access_token
}

/** A tenant, as its administrator works with it through the management API. */
export class Tenant {
  constructor(grantline, { tenant, managementClient }, owner) {
    Object.assign(this, tenant)
    this.grantline = grantline
    this.owner = owner
    this.manager = new Client(grantline, tenant.issuer, managementClient)
    this.base = `${grantline.url}/v1/tenants/${tenant.slug}`
  }

  /** An owner-level token, renewed when the clock has moved on. */
  async token() {
    const now = this.grantline.clock.now()
    if (!this.held || now - this.held.since > 60_000) {
      this.held = { since: now, value: await this.manager.machineToken({ scope: 'grantline:own' }) }
    }
    return this.held.value
  }

  async api(method, path, body, headers = {}) {
    return sendJson(method, this.base + path, body, { ...bearer(await this.token()), ...headers })
  }

  async get(path) {
    return succeeded(await this.api('GET', path))
  }

  async create(path, body) {
    return succeeded(await this.api('POST', path, body))
  }

  async patch(path, body) {
    return succeeded(await this.api('PATCH', path, body))
  }

  async user(fields = {}) {
    const input = { email: `${uniqueName('user')}@example.com`, password: PASSWORD, ...fields }
    return { ...(await this.create('/users', input)), password: input.password }
  }

  async application(fields) {
    const defaults = { displayName: 'Orders', clientType: 'confidential' }
    return new Client(
      this.grantline,
      this.issuer,
      await this.create('/applications', { ...defaults, ...fields }),
    )
  }

  /** Signs users in, refreshes, and may introspect its own tokens. Its ID tokens are ES256, which spares making an RSA key. */
  webApp({ permissions, ...fields } = {}) {
    const endpoints = ['authorization', 'token', 'introspection', 'revocation', 'end_session']
    return this.application({
      redirectUris: ['https://app.example.com/callback'],
      postLogoutRedirectUris: ['https://app.example.com/bye'],
      idTokenAlgorithm: 'ES256',
      permissions: {
        grantTypes: ['authorization_code', 'refresh_token'],
        scopes: ['profile', 'email', 'phone', 'address', 'orders:read', 'orders:write'],
        endpoints: fields.clientType === 'public' ? undefined : endpoints,
        ...permissions,
      },
      ...fields,
    })
  }

  machineApp({ permissions, ...fields } = {}) {
    return this.application({
      permissions: { grantTypes: ['client_credentials'], scopes: ['orders:read'], ...permissions },
      ...fields,
    })
  }

  /** The API behind ORDERS_API, which may introspect tokens meant for it. */
  apiApp(fields = {}) {
    return this.application({ permissions: { grantTypes: [] }, resources: [ORDERS_API], ...fields })
  }

  /** The event that a refused request left. */
  async refusalOf(response) {
    const { data } = await this.get(
      `/events?type=request.refused&requestId=${response.headers.get('x-request-id')}`,
    )
    return data[0]
  }
}
