import { tenantIdOf } from '../storage/dump.ts'
import { createTenant, ORDERS_API, uniqueName } from '../support/tenant.ts'

/**
 * A tenant in use. Every such tenant has the scope names, the client ids `web` and `machine` and the
 * address of `twin` in common with the others, under secrets of its own. What starts with `own` is its alone.
 */
export async function furnishedTenant(grantline) {
  const tenant = await createTenant(grantline)
  const [web, machine, twin, ownWeb, ownUser] = await Promise.all([
    tenant.webApp({ clientId: 'web' }),
    tenant.machineApp({ clientId: 'machine', resources: [ORDERS_API] }),
    tenant.user({ email: 'twin@example.com', password: uniqueName('password') }),
    tenant.webApp({ accessTokenFormat: 'reference' }),
    tenant.user(),
  ])
  await ownWeb.signIn(ownUser, { scope: 'openid orders:read' })
  const ownWebhook = await tenant.create('/webhooks', {
    url: 'https://hooks.invalid/own',
    eventTypes: ['scope.deleted'],
  })
  await tenant.create(`/webhooks/${ownWebhook.id}/test`)
  // Only a worker makes a logout notice, and none runs here.
  await grantline.platform.store.of(await tenantIdOf(grantline, tenant)).deliveries.append({
    id: uniqueName('notice'),
    type: 'logout',
    status: 'failed',
    clientId: ownWeb.clientId,
    attempts: [],
    createdAt: grantline.clock.now(),
  })
  return Object.assign(tenant, { web, machine, twin, ownWeb, ownUser, ownWebhook })
}
