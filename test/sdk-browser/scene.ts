import { beforeAll } from 'vitest'
import { submitCredentials } from '../browser/steps.ts'
import { useChromium } from '../support/chromium.ts'
import { useGrantline } from '../support/grantline.ts'
import { basic, postForm } from '../support/http.ts'
import { createTenant, ORDERS_API } from '../support/tenant.ts'
import { bundle } from './bundle.ts'
import { startSite } from './site.ts'
import { call } from './tabs.ts'

export const BILLING_API = 'https://billing.example.com'
export const FAILED_REQUEST = /Failed to load resource/

/** Starts Grantline and Chromium for a file. What it answers gives a test its own site, application and profile. */
export function useScene(entry = './pages/plain.ts') {
  const grantline = useGrantline()
  const chromium = useChromium()
  const shared = { grantline }
  beforeAll(async () => {
    const tenant = await createTenant(grantline)
    await tenant.create('/scopes', { name: 'billing:read', resources: [BILLING_API] })
    const api = await tenant.apiApp({ resources: [ORDERS_API, BILLING_API] })
    const credentials = basic(api.clientId, api.clientSecret)
    Object.assign(shared, {
      tenant,
      user: await tenant.user({ name: 'Test User' }),
      script: await bundle(`import '${entry}'`),
      isActive: async (token) =>
        (await postForm(`${tenant.issuer}/connect/introspect`, { token }, credentials)).body.active,
    })
  })

  return async ({ options, application, script = () => shared.script, ...browserOptions } = {}) => {
    const { tenant, user } = shared
    const site = await startSite()
    const { origin } = site
    const { clientId } = await tenant.webApp({
      clientType: 'public',
      consentType: 'implicit',
      redirectUris: [`${origin}/callback`],
      postLogoutRedirectUris: [`${origin}/bye`],
      ...application,
      permissions: {
        scopes: ['profile', 'email', 'orders:read', 'billing:read'],
        ...application?.permissions,
      },
    })
    site.options = {
      issuer: tenant.issuer,
      clientId,
      redirectUri: '/callback',
      postLogoutRedirectUri: '/bye',
      scope: 'profile email orders:read billing:read',
      ...options,
    }
    site.script = await script(site.options)
    const page = await chromium.newPage(browserOptions)
    await page.goto(origin)

    async function startSignIn(tab = page, asked = {}) {
      const left = tab.waitForEvent('load')
      await tab.evaluate((asked) => void window.auth.signIn(asked), asked)
      await left
    }

    /** Up to the redirect page, whose address it answers. */
    async function reachCallback(tab = page, asked = {}, account = user) {
      await startSignIn(tab, asked)
      if (!tab.url().startsWith(origin)) await submitCredentials(tab, account)
      await tab.waitForURL(`${origin}/callback?*`)
      return new URL(tab.url())
    }

    async function signIn(tab = page, asked = {}, account = user) {
      await reachCallback(tab, asked, account)
      return call(tab, 'handleCallback')
    }

    return { ...shared, origin, clientId, page, startSignIn, reachCallback, signIn }
  }
}
