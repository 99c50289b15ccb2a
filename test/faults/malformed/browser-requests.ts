import { DEVICE_GRANT } from '@grantline/platform/contracts/applications'
import { ACR } from '@grantline/platform/contracts/claims'
import { seedBrowser, seedFactor, seedInvitationLink, seedResetLink } from '../../isolation/seeds.ts'
import { succeeded } from '../../support/http.ts'
import { PASSWORD } from '../../support/tenant.ts'
import { formOn, UserAgent } from '../../support/user-agent.ts'
import { forged, metadataOf } from './client-requests.ts'
import { encoded, FRESH } from './wire.ts'

const cookiesOf = async (browser, url) =>
  Object.fromEntries((await browser.jar.getCookies(String(url))).map(({ key, value }) => [key, value]))

/** The request that fetches the page again, or with `fields` the one that posts its form. */
async function from(browser, page, fields, params) {
  const { pathname, searchParams } = new URL(page.url)
  return {
    params: { slug: pathname.split('/')[2], id: pathname.split('/').at(-1), ...params },
    query: Object.fromEntries(searchParams),
    cookies: await cookiesOf(browser, page.url),
    ...(fields && { form: { ...formOn(page).hidden, ...fields } }),
  }
}

const bytes = (value) => encoded('base64url', value)

/** A passkey's challenge and a provider's state serve one attempt, even one that fails. */
const spendingChallenge = (make) => async () => ({ ...(await make()), mayChange: ['interactions'] })

const PASSKEY = {
  id: 'AAAA',
  rawId: 'AAAA',
  type: 'public-key',
  response: {
    clientDataJSON: bytes({ type: 'webauthn.get', challenge: 'AAAA', origin: 'http://localhost' }),
    ...{ authenticatorData: 'AAAA', attestationObject: 'oA', signature: 'AAAA', userHandle: 'AAAA' },
  },
}

/** Good requests of browsers, in the form of client-requests.ts. */
export async function browserRequests(tenant) {
  const { issuer, grantline, web } = tenant
  const permissions = { grantTypes: ['authorization_code', DEVICE_GRANT], endpoints: undefined }
  const client = await tenant.webApp({ permissions, consentType: 'implicit' })
  const newUser = async () => (await tenant.user({ password: undefined })).id
  const signedIn = async () => seedBrowser(tenant, await newUser())

  async function visit(url, fields, params, browser) {
    browser ??= await signedIn()
    return from(browser, await browser.open(url), fields, params)
  }
  const anonymously = (url, fields, params) => visit(url, fields, params, new UserAgent(grantline))
  const signingIn = (fields, params) => anonymously(web.authorizationRequest().url, fields, params)
  const account = (fields) => () => visit(`${issuer}/account`, fields)
  const change = (name, fields) => () => visit(`${issuer}/account/${name}`, fields, { change: name })
  const linked = (seed, fields) => ({ 'a link': async () => anonymously(await seed(tenant), fields) })

  async function device(fields) {
    const { user_code } = succeeded(await client.call('device', { scope: 'openid' }))
    return visit(`${issuer}/device?user_code=${user_code}`, fields && { user_code, ...fields })
  }

  async function enrolling(question, fields) {
    const browser = await signedIn()
    return from(browser, await browser.submit(await browser.open(`${issuer}/account`), { question }), fields)
  }

  async function steppingUp(fields) {
    const id = await newUser()
    await seedFactor(tenant, id)
    return visit(
      web.authorizationRequest({ acr_values: ACR.multiFactor }).url,
      fields,
      {},
      await seedBrowser(tenant, id),
    )
  }

  async function returning() {
    const browser = new UserAgent(grantline)
    const page = await browser.open(web.authorizationRequest().url)
    const { state } = (await browser.request(`${page.url}/providers/hub`)).params
    // One answer serves as the provider's token and as its profile.
    const remote = {
      access_token: 'a',
      token_type: 'bearer',
      id: 7,
      login: FRESH,
      name: 'Ada',
      avatar_url: 'https://hub.invalid/7',
    }
    return {
      ...(await from(browser, page, undefined, { name: 'hub' })),
      query: { state, code: 'a' },
      remote,
      isSingleUse: true,
    }
  }

  /** Both methods of an endpoint that takes its parameters in the query or in a form. */
  function frontChannel(path, cases) {
    const using = (part) =>
      Object.entries(cases).map(([name, make]) => [
        name,
        async () => {
          const browser = await signedIn()
          const idToken = async () => (await client.signIn({}, {}, browser)).id_token
          const { remote, isSingleUse = false, mayChange, ...fields } = await make(idToken)
          return {
            [part]: fields,
            cookies: await cookiesOf(browser, `${issuer}/`),
            isSingleUse,
            mayChange,
            ...(remote && { remote }),
          }
        },
      ])
    return {
      [`GET ${path}`]: Object.fromEntries(using('query')),
      [`POST ${path}`]: Object.fromEntries(using('form')),
    }
  }

  const asking = (more) => client.authorizationRequest(more).fields
  const document = `https://client.invalid/${FRESH}`
  const logout = {
    post_logout_redirect_uri: 'https://app.example.com/bye',
    state: 'a',
    client_id: client.clientId,
  }

  return {
    ...frontChannel('/t/:slug/connect/authorize', {
      'a session': async (idToken) =>
        asking({ id_token_hint: await idToken(), nonce: 'a', max_age: '600', response_mode: 'form_post' }),
      'a new sign-in': () => asking({ prompt: 'login', login_hint: 'a@example.com', ui_locales: 'en' }),
      'refused: a forged hint': async (idToken) => ({ ...asking(), id_token_hint: forged(await idToken()) }),
      'a pushed request': async () => ({
        isSingleUse: true,
        client_id: client.clientId,
        request_uri: succeeded(await client.call('par', asking())).request_uri,
      }),
      'a metadata document': () => ({
        ...asking({ client_id: document }),
        remote: { ...metadataOf(client), client_id: document },
        // A good document becomes an application before the rest of the request is checked.
        mayChange: ['applications', 'events'],
      }),
    }),
    ...frontChannel('/t/:slug/connect/endsession', {
      'a hint': async (idToken) => ({ ...logout, id_token_hint: await idToken(), isSingleUse: true }),
    }),
    'POST /t/:slug/sign-out': { 'a decision': () => visit(client.logoutUrl(logout), { decision: 'allow' }) },
    'GET /t/:slug/sign-in/:id': {
      'a view': async () => ({ ...(await signingIn()), query: { view: 'forgot' } }),
    },
    'POST /t/:slug/sign-in/:id': {
      'refused: a password': () => signingIn({ email: `${FRESH}@example.com`, password: PASSWORD }),
      'a registration': () =>
        signingIn({ question: 'register', email: `${FRESH}@example.com`, password: PASSWORD }),
      'a forgotten password': () => signingIn({ question: 'forgot', email: `${FRESH}@example.com` }),
      'refused: a passkey': spendingChallenge(() => signingIn({ question: 'passkey', answer: PASSKEY })),
      'refused: a new passkey': spendingChallenge(() =>
        enrolling('add-passkey', { question: 'enrol-passkey', answer: PASSKEY }),
      ),
      'refused: a new authenticator': () => enrolling('add-totp', { question: 'enrol-totp', code: '00000a' }),
      'refused: a recovery code': () => steppingUp({ question: 'recovery-code', code: 'aaaaa-aaaaa' }),
      'a consent': () => visit(web.authorizationRequest({ prompt: 'consent' }).url, { decision: 'allow' }),
    },
    'GET /t/:slug/sign-in/:id/providers/:name': { 'a visit': () => signingIn(undefined, { name: 'hub' }) },
    'GET /t/:slug/sign-in/:id/providers/:name/return': {
      'refused: a profile with no address': spendingChallenge(returning),
    },
    'GET /t/:slug/providers/:name/callback': { 'a return': returning },
    'GET /t/:slug/account': { 'a session': account() },
    'POST /t/:slug/account': {
      'a profile': account({ question: 'profile', name: 'Ada', givenName: 'Ada', familyName: 'Lovelace' }),
      'refused: a device': account({ question: 'end-session', id: 'a' }),
      'an application': account({ question: 'revoke', id: 'a' }),
      'a provider': account({ question: 'connect', id: 'a' }),
    },
    'GET /t/:slug/account/:change': { 'a session': change('email') },
    'POST /t/:slug/account/:change': {
      'an address': change('email', { email: `${FRESH}@example.com` }),
      'a password': change('password', { password: PASSWORD }),
    },
    'GET /t/:slug/device': { 'a code': () => device() },
    'POST /t/:slug/device': { 'a decision': () => device({ decision: 'allow' }) },
    'GET /t/:slug/link': linked(seedResetLink),
    'POST /t/:slug/link': linked(seedResetLink, { password: PASSWORD }),
    'GET /t/:slug/invitation': linked(seedInvitationLink),
    'POST /t/:slug/invitation': linked(seedInvitationLink, { password: PASSWORD }),
  }
}
