import { createPrivateKey } from 'node:crypto'
import { CookieJar } from 'tough-cookie'
import { PasskeyDevice } from '../../accounts/authenticators.ts'
import { Visitor } from '../../accounts/scene.ts'
import { Tenant } from '../../support/tenant.ts'
import { PUBLIC_URL } from '../installation.ts'

// Those who use a recorded tenant, both while it is made and when it is opened again.

/** Managed with the token that was kept, since a new one would show in the tenant's answers. */
export function tenantIn(grantline, { tenant, clients, tokens }) {
  const managed = new Tenant(grantline, { tenant, managementClient: clients.manager })
  return Object.assign(managed, { token: async () => tokens.management })
}

/** A browser on `app`'s pages, with the cookies that `cookiesOf` kept. */
export function browserOn(app, cookies) {
  const { grantline, issuer } = app
  const browser = new Visitor({ grantline, app, accountUrl: `${issuer}/account` }, grantline)
  if (cookies) browser.jar = CookieJar.deserializeSync({ cookies })
  return browser
}

/** Without their lifetimes, which the jar measures in real time. */
export const cookiesOf = ({ jar }) =>
  jar
    .serializeSync()
    .cookies.map(({ key, value, domain, path, hostOnly }) => ({ key, value, domain, path, hostOnly }))

export const keptPasskey = ({ id, handle, counter, keys }) => ({
  id: id.toString('base64url'),
  handle,
  counter,
  key: keys.privateKey.export({ format: 'jwk' }),
})

export const passkeyFrom = ({ id, key, ...kept }) =>
  Object.assign(new PasskeyDevice(PUBLIC_URL), kept, {
    id: Buffer.from(id, 'base64url'),
    keys: { privateKey: createPrivateKey({ key, format: 'jwk' }) },
  })

/** Leaves the sign-in page for the provider `hub`, and comes back as its one account. */
export async function signInUpstream(browser) {
  const { params } = await browser.request(`${(await browser.authorize()).url}/providers/hub`)
  return browser.open(`${params.redirect_uri}?code=granted&state=${params.state}`)
}
