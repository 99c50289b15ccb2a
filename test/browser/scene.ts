import { beforeAll } from 'vitest'
import { useChromium } from '../support/chromium.ts'
import { useGrantline } from '../support/grantline.ts'
import { createTenant } from '../support/tenant.ts'
import { startRelyingParty } from './relying-party.ts'

/**
 * Starts Grantline and Chromium for a file. What it answers gives a test a new browser profile
 * and a new application, so that the user has neither a session nor a consent.
 */
export function useScene() {
  const grantline = useGrantline()
  const chromium = useChromium()
  let tenant
  let user
  beforeAll(async () => {
    tenant = await createTenant(grantline)
    user = await tenant.user({ name: 'Test User' })
  })
  return async ({ application, ...browserOptions } = {}) => ({
    grantline,
    tenant,
    user,
    party: await startRelyingParty(tenant, application),
    page: await chromium.newPage(browserOptions),
  })
}
