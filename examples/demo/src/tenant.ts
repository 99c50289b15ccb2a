import { randomBytes } from 'node:crypto'
import { createManagementClient, type Schemas, signUp } from '@grantline/node'

export type DemoTenant = Awaited<ReturnType<typeof createDemoTenant>>

const newPassword = () => randomBytes(10).toString('hex')

const credentialsOf = ({ clientId, clientSecret = '' }: Schemas['ApplicationWithSecret']) => ({
  clientId,
  clientSecret,
})

/** All that the examples need of a tenant: a scope, an application for each of them, and a user. */
export async function createDemoTenant(url: string, origins: { app: string; api: string }) {
  const { tenant, managementClient } = await signUp(url, {
    tenant: { slug: 'demo', name: 'Orders demo' },
    owner: { email: 'owner@example.com', password: newPassword() },
  })
  const { issuer } = tenant
  const { scopes, applications, users } = createManagementClient({ issuer, ...managementClient })

  await scopes.create({ name: 'orders:read', displayName: 'Read your orders', resources: [origins.api] })
  // Its client id is new on each run, so a browser never takes an earlier demo's sign-in for this one's.
  const app = await applications.create({
    displayName: 'Orders',
    clientType: 'public',
    redirectUris: [`${origins.app}/callback`],
    postLogoutRedirectUris: [`${origins.app}/`],
    permissions: { grantTypes: ['authorization_code', 'refresh_token'], scopes: ['email', 'orders:read'] },
  })
  const api = await applications.create({
    clientId: 'orders-api',
    displayName: 'Orders API',
    clientType: 'confidential',
    resources: [origins.api],
    permissions: { grantTypes: [] },
  })
  const script = await applications.create({
    clientId: 'reports',
    displayName: 'Reports',
    clientType: 'confidential',
    permissions: { grantTypes: ['client_credentials'], scopes: ['orders:read'] },
  })
  const user = { email: 'demo@example.com', password: newPassword() }
  await users.create({ ...user, emailVerified: true })

  return { issuer, user, appClientId: app.clientId, api: credentialsOf(api), script: credentialsOf(script) }
}
