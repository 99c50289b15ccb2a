import { setTimeout as sleep } from 'node:timers/promises'
import { assertion, DEVICE_GRANT, EXCHANGE_GRANT, newKey } from '../../extensions/scene.ts'
import { PNG } from '../../isolation/images.ts'
import { Client } from '../../support/client.ts'
import { sendJson, succeeded } from '../../support/http.ts'
import { createTenant, ORDERS_API, PASSWORD } from '../../support/tenant.ts'
import { formOn } from '../../support/user-agent.ts'
import { HUB, HUB_SECRET, PUBLIC_URL, RECEIVER } from '../installation.ts'
import { browserOn, cookiesOf, keptPasskey, signInUpstream } from './cast.ts'

const SCOPE = 'openid offline_access profile email orders:read'

async function until(read) {
  for (let tries = 0; tries < 600; tries++, await sleep(100)) {
    const value = await read()
    if (value) return value
  }
  throw new Error(`The workers never brought about ${read}`)
}

const credentialsOf = ({ clientId, clientSecret, redirectUris }) => ({ clientId, clientSecret, redirectUris })

async function configure(tenant) {
  const { stripe } = tenant.grantline
  await stripe.pay((await tenant.create('/billing/checkout', { plan: 'pro' })).url)
  const settings = { registration: 'open', clientRegistration: { dynamic: true, scopes: ['orders:read'] } }
  await tenant.patch('', { settings })
  succeeded(await tenant.api('PUT', '/logo', { data: PNG }))
  await tenant.create('/roles', { name: 'staff', description: 'Works here', scopes: ['orders:write'] })
  const hub = { name: 'hub', type: 'github', issuer: HUB, clientId: 'grantline', clientSecret: HUB_SECRET }
  await tenant.create('/providers', hub)
  const webhook = await tenant.create('/webhooks', { url: RECEIVER, eventTypes: ['user.deleted'] })
  const allowed = (...grantTypes) => ({ grantTypes, scopes: ['orders:read'] })
  const key = await newKey('ES256', 'first')
  const apps = {
    web: await tenant.webApp({ clientId: 'web', idTokenAlgorithm: 'RS256' }),
    portal: await tenant.webApp({
      clientId: 'portal',
      consentType: 'implicit',
      accessTokenFormat: 'reference',
      permissions: { endpoints: undefined },
    }),
    machine: await tenant.machineApp({ clientId: 'machine' }),
    api: await tenant.apiApp({ clientId: 'api', permissions: allowed(EXCHANGE_GRANT) }),
    tv: await tenant.application({
      clientId: 'tv',
      clientType: 'public',
      permissions: allowed(DEVICE_GRANT),
    }),
    keyed: await tenant.machineApp({ clientId: 'keyed', jwks: { keys: [key.jwk] } }),
  }
  return { apps, key, webhook }
}

/** A user for each way of signing in. */
async function enrolUsers(tenant, { portal }) {
  async function signedIn(email, fields) {
    const user = await tenant.user({ email, emailVerified: true, ...fields })
    const browser = browserOn(portal)
    await browser.signIn(user)
    return [{ id: user.id, email, password: PASSWORD }, browser]
  }
  const [plain, browser] = await signedIn('plain@example.com', {
    name: 'Zoë Plain',
    address: { country: 'NZ' },
    roles: ['staff'],
    customClaims: { plan: 'gold' },
  })
  const [careful, own] = await signedIn('careful@example.com')
  const { key, recoveryCodes } = await own.addTotp()
  const passkey = keptPasskey(await own.addPasskey())
  const visitor = browserOn(portal)
  const { claims } = await visitor.redeem(await signInUpstream(visitor))
  const users = { plain, careful: { ...careful, totpKey: key, recoveryCodes, passkey } }
  return { browser, users: { ...users, upstream: { id: claims.sub } } }
}

async function issueTokens({ web, portal, machine, api }, user, browser) {
  const spent = await web.signIn(user, { scope: SCOPE }, browser)
  const jwt = succeeded(await web.refresh(spent.refresh_token))
  const exchange = {
    grant_type: EXCHANGE_GRANT,
    subject_token: jwt.access_token,
    subject_token_type: 'urn:ietf:params:oauth:token-type:access_token',
    resource: ORDERS_API,
  }
  return {
    jwt,
    spentRefreshToken: spent.refresh_token,
    reference: await portal.signIn(user, { scope: SCOPE }, browser),
    machine: await machine.machineToken(),
    exchanged: succeeded(await api.call('token', exchange)).access_token,
  }
}

/** One of each way to take access away. */
async function revokeThings(tenant, { web, machine }, user, browser) {
  const machineToken = await machine.machineToken()
  succeeded(await machine.revoke(machineToken))
  const family = await web.signIn(user, { scope: SCOPE }, browser)
  succeeded(await web.revoke(family.refresh_token))
  const retired = await tenant.create('/applications/machine/secrets', {})
  succeeded(await tenant.api('DELETE', `/applications/machine/secrets/${retired.id}`))
  const leaver = await tenant.user({ email: 'disabled@example.com', emailVerified: true })
  const leaversBrowser = browserOn(web)
  const leavers = await web.signIn(leaver, { scope: SCOPE }, leaversBrowser)
  await tenant.patch(`/users/${leaver.id}`, { status: 'disabled' })
  return {
    accessTokens: [machineToken, family.access_token, leavers.access_token],
    refreshTokens: [family.refresh_token, leavers.refresh_token],
    clientSecret: retired.clientSecret,
    user: { id: leaver.id, email: leaver.email, password: PASSWORD, cookies: cookiesOf(leaversBrowser) },
  }
}

/** What the workers finish before the record is made. */
async function finishWork(tenant, { portal }) {
  const { grantline } = tenant
  const forgetful = await tenant.user({ email: 'forgetful@example.com', password: undefined })
  await tenant.create(`/users/${forgetful.id}/send-password-reset`)
  const gone = await tenant.user({ email: 'gone@example.com', password: undefined })
  succeeded(await tenant.api('DELETE', `/users/${gone.id}`))
  const file = [{ email: 'imported@example.com', name: 'Imre Ported' }, { email: 'no address' }]
  const { id } = await tenant.create('/imports', file)
  const other = await createTenant(grantline, 'other')
  await tenant.create('/invitations', { email: other.owner.email, role: 'viewer' })
  await tenant.create('/invitations', { email: 'guest@example.com', role: 'admin' })

  const member = browserOn({ ...portal, issuer: `${PUBLIC_URL}/t/grantline` })
  await member.complete(`${PUBLIC_URL}/t/grantline/account`, other.owner)
  await member.fill(await until(() => grantline.linkTo(other.owner.email)))
  await until(() => grantline.stripe.meterEvents.length > 0)
  await until(() => grantline.sent.some(({ address }) => address === RECEIVER))
  await until(async () => (await tenant.get(`/imports/${id}`)).finishedAt)
  const links = {
    reset: { email: forgetful.email, url: await until(() => grantline.linkTo(forgetful.email)) },
    invitation: await until(() => grantline.linkTo('guest@example.com')),
  }
  return { member: other.owner, links }
}

/** What is under way as the record is made. */
async function beginWork(tenant, { apps, key, webhook }, users, browser) {
  const { web, portal, tv, keyed } = apps
  const halfway = browserOn(portal)
  const page = await halfway.signIn(users.careful)
  const pushed = portal.authorizationRequest()
  const usedAssertion = await assertion(keyed, key)
  succeeded(
    await new Client(tenant.grantline, tenant.issuer, { clientId: 'keyed' }).clientCredentials(usedAssertion),
  )
  const unverified = await tenant.user({ email: 'unverified@example.com' })
  await tenant.create(`/users/${unverified.id}/send-verification`)
  return {
    usedAssertion,
    signIn: { form: formOn(page), cookies: cookiesOf(halfway), verifier: halfway.asked.verifier },
    code: await web.getCode(users.plain, { scope: SCOPE }, browser),
    pushedRequest: succeeded(await portal.call('par', pushed.fields)).request_uri,
    device: succeeded(await tv.call('device', { scope: 'orders:read' })),
    mailTo: { id: unverified.id, email: unverified.email, password: PASSWORD },
    delivery: (await tenant.create(`/webhooks/${webhook.id}/test`)).id,
    import: (await tenant.create('/imports', [{ email: 'waiting@example.com' }])).id,
  }
}

/**
 * Uses a new installation through HTTP alone. Answers all that its people and programs would hold
 * afterwards. Older records have the same names in them, so add names and change none.
 */
export async function furnish(grantline) {
  const tenant = await createTenant(grantline, 'acme')
  const configuration = await configure(tenant)
  const { apps, webhook } = configuration
  const { users, browser } = await enrolUsers(tenant, apps)
  await apps.machine.machineToken()
  // The workers close the hour that has passed, which records its usage.
  grantline.clock.advance(70 * 60)
  const workers = await grantline.startWorkers()
  const finished = await finishWork(tenant, apps)
  await workers.close()

  // No worker carries these revocations down, so the next release has to.
  const tokens = await issueTokens(apps, users.plain, browser)
  const revoked = await revokeThings(tenant, apps, users.plain, browser)
  await tenant.create('/keys/rotate', { activateAfter: 600 })
  const metadata = { client_name: 'Agent', redirect_uris: ['https://agent.example.com/callback'] }
  const registration = succeeded(
    await sendJson('POST', grantline.local(`${tenant.issuer}/connect/register`), metadata),
  )
  const { usedAssertion, ...unfinished } = await beginWork(tenant, configuration, users, browser)
  const clients = Object.entries({ ...apps, manager: tenant.manager })
  return {
    tenant: { slug: tenant.slug, issuer: tenant.issuer },
    owner: tenant.owner,
    ...finished,
    clients: Object.fromEntries(clients.map(([name, client]) => [name, credentialsOf(client)])),
    registration,
    webhookSecret: webhook.secret,
    users,
    cookies: cookiesOf(browser),
    tokens: { ...tokens, management: await tenant.token() },
    revoked: { ...revoked, usedAssertion },
    unfinished,
  }
}
