import { bearer } from '../../support/http.ts'
import { createTenant } from '../../support/tenant.ts'
import { residentMegabytes } from '../installation.ts'

const resources = Array.from({ length: 100 }, (_, index) => `urn:${index}:`.padEnd(2000, 'x'))

/** Twenty times a second, a tenant adds a scope of 200 kB, and has its scopes loaded again by a change and a token. */
export const largeScopes = {
  async prepare(installation) {
    const tenant = await createTenant(installation)
    const app = await tenant.machineApp()
    const headers = { ...bearer(await tenant.token()), 'content-type': 'application/json' }
    return async (flooder) => {
      const change = (method, path, body) =>
        flooder.send(tenant.base + path, { method, headers, body: JSON.stringify(body) })
      await flooder.volleys(1, 50, async (index) => {
        await change('POST', '/scopes', { name: `large-${index}`, resources })
        await change('PATCH', '/scopes/orders:write', { restricted: index % 2 === 0 })
        await flooder.call(app, 'token', { grant_type: 'client_credentials' })
      })
      const stored = await installation.db.collection('scopes').countDocuments({ name: /^large-/ })
      return `${stored} were stored, and the server held ${residentMegabytes(installation.server.pid).toFixed(0)} MB`
    }
  },
}
