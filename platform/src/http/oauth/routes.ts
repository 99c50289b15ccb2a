import cookie from '@fastify/cookie'
import type { FastifyInstance } from 'fastify'
import { tenantPath } from '../../contracts/addresses.ts'
import { hostedRoutes } from '../hosted/routes.ts'
import { acceptForms } from '../plugins/forms.ts'
import { authorizeRoutes } from './authorize.ts'
import { backChannelRoutes } from './back-channel.ts'
import { registrationRoutes } from './client-registration.ts'
import { endSessionRoutes } from './end-session.ts'
import { metadataRoutes } from './metadata.ts'
import { revocationFeedRoutes } from './revocation-feed.ts'
import { openTenants } from './tenant.ts'

/** Everything under an issuer. One set of routes serves all tenants. */
export async function oauthRoutes(app: FastifyInstance): Promise<void> {
  const prefix = tenantPath(':slug')
  acceptForms(app)
  openTenants(app)
  await app.register(metadataRoutes)
  await app.register(backChannelRoutes, { prefix })
  await app.register(registrationRoutes, { prefix })
  await app.register(revocationFeedRoutes, { prefix })
  await app.register(
    async (browser) => {
      await browser.register(cookie)
      for (const routes of [authorizeRoutes, hostedRoutes, endSessionRoutes]) await browser.register(routes)
    },
    { prefix },
  )
}
