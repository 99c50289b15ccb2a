import { decodeJwt } from 'jose'
import { afterAll, afterEach, beforeAll, beforeEach, vi } from 'vitest'
import { startGrantline } from '../support/grantline.ts'
import { causeOf, succeeded } from '../support/http.ts'
import { startMailServer } from '../support/mail.ts'
import { createTenant, uniqueName } from '../support/tenant.ts'
import { formOn, UserAgent } from '../support/user-agent.ts'
import { codeFor, PasskeyDevice } from './authenticators.ts'

export const MINUTE = 60
export const WINDOW = 15 * MINUTE
export const NEW_PASSWORD = 'another unguessable phrase'

export const newAddress = () => `${uniqueName('someone')}@example.com`
export const alertOn = (page) => page.document?.querySelector('[role=alert]')?.text
export const textOn = (page) => page.document.querySelector('main').text
export const hiddenOn = (page) => formOn(page).hidden

/** A response in a few words: `code`, a page's heading, `400 Sign in` for a form shown again, or a refusal's cause. */
export function outcomeOf(response) {
  if (response.params?.code) return 'code'
  if (response.location) return causeOf(response) ?? response.location
  return (
    causeOf(response) ??
    (response.status === 200 ? response.heading : `${response.status} ${response.heading}`)
  )
}

/** One person's browser, on a tenant's pages. */
export class Visitor extends UserAgent {
  constructor(site, instance, headers) {
    super(instance, headers)
    this.site = site
  }

  authorize(overrides) {
    this.asked = this.site.app.authorizationRequest(overrides)
    return this.open(this.asked.url)
  }

  /** Stops at whatever follows the password. */
  async signIn({ email, password }, overrides) {
    return this.submit(await this.authorize(overrides), { email, password })
  }

  /** Redeems the code of this browser's latest request. */
  async redeem({ params }) {
    const { app } = this.site
    const fields = { code: params?.code, redirect_uri: app.redirectUri, code_verifier: this.asked.verifier }
    const tokens = succeeded(await app.redeem(fields))
    return { ...tokens, claims: decodeJwt(tokens.id_token) }
  }

  /** Posts any question with the page's CSRF token, whether or not the page asks it. */
  answer(page, question, fields) {
    const { action, hidden } = formOn(page)
    return this.post(action, { csrf: hidden.csrf, question, ...fields })
  }

  async hasSession() {
    return (await this.jar.getCookieString(this.site.accountUrl)).includes('grantline_session=')
  }

  async isSignedIn() {
    return (await this.request(this.site.accountUrl)).heading === 'Your account'
  }

  account(path = '') {
    return this.open(this.site.accountUrl + path)
  }

  async press(question, fields) {
    return this.answer(await this.account(), question, fields)
  }

  /** Opens a page, and posts its first form. */
  async fill(url, fields) {
    return this.submit(await this.open(url), fields)
  }

  change(path, fields = { decision: 'allow' }) {
    return this.fill(this.site.accountUrl + path, fields)
  }

  async register({ email, password }) {
    return this.submit(await this.authorize({ prompt: 'create' }), { email, password })
  }

  async forgot(email) {
    return this.fill(`${(await this.authorize({ prompt: 'login' })).url}?view=forgot`, { email })
  }

  async reset(email, password = NEW_PASSWORD) {
    await this.forgot(email)
    return this.fill(await this.site.linkTo(email), { password })
  }

  /** Enrols the authenticator that the page shows. `next()` waits for its next code. */
  async enrolTotp(shown) {
    const { clock } = this.site.grantline
    const uri = new URL(shown.document.querySelector('a[href^=otpauth]').getAttribute('href'))
    const key = uri.searchParams.get('secret')
    const code = (steps = 0) => codeFor(key, clock.now().getTime() / 1000 + steps * 30)
    const next = () => {
      clock.advance(30)
      return code()
    }
    const page = await this.answer(shown, 'enrol-totp', { code: code() })
    return { uri, key, code, next, page, recoveryCodes: recoveryCodesOn(page) }
  }

  async addTotp() {
    return this.enrolTotp(await this.press('add-totp'))
  }

  async addPasskey(device = new PasskeyDevice(this.site.grantline.publicUrl)) {
    const shown = await this.press('add-passkey')
    const page = await this.answer(shown, 'enrol-passkey', { answer: device.create(shown) })
    return Object.assign(device, { page, recoveryCodes: recoveryCodesOn(page) })
  }
}

export const recoveryCodesOn = (page) =>
  page.document?.querySelectorAll('.codes code').map(({ text }) => text)

/** A tenant with open registration, and an application that needs no consent. */
async function openSite(grantline, mail, settings) {
  const tenant = await createTenant(grantline)
  await tenant.patch('', { settings: { registration: 'open', ...settings } })
  const site = {
    grantline,
    tenant,
    app: await tenant.webApp({ consentType: 'implicit' }),
    /** For a request that stops at the consent page, and so keeps its interaction. */
    withConsent: { client_id: (await tenant.webApp()).clientId },
    accountUrl: `${tenant.issuer}/account`,
    browser: (instance = grantline, headers = {}) => new Visitor(site, instance, headers),
    browserAt: (address) => site.browser(grantline, { 'x-forwarded-for': address }),
    user: (fields) => tenant.user({ emailVerified: true, ...fields }),
    userAt: async (email) => (await tenant.get(`/users?email=${encodeURIComponent(email)}`)).data[0],
    listOf: async (user, what) => (await tenant.get(`/users/${user.id}/${what}`)).data,
    factorOf: async (user, wanted) =>
      (await site.listOf(user, 'factors')).find(({ type }) => type === wanted),
    mailTo: (email) => mail.collect(grantline, tenant.slug, email),
    linkTo: async (email) => (await site.mailTo(email)).findLast(({ link }) => link.includes('token='))?.link,
    /** What the tenant is told of a refused form. */
    refusalOf: async (page) => (await tenant.refusalOf(page))?.data,
    /** A new user, and a browser that has just signed in as them. */
    async signedIn(fields) {
      const [user, browser] = [await site.user(fields), site.browser()]
      await browser.signIn(user)
      return { user, browser }
    },
  }
  return site
}

/** A server with mail, and a site on it. The object is filled in before the file's tests run. */
export function useScene(settings = {}) {
  const scene = {
    advance: (seconds) => scene.grantline.clock.advance(seconds),
    addSite: (tenantSettings) => openSite(scene.grantline, scene.mail, tenantSettings),
  }
  beforeAll(async () => {
    scene.mail = await startMailServer()
    const env = { SMTP_URL: scene.mail.url, TRUST_PROXY: '1', ...settings }
    const grantline = await startGrantline(env, { host: 'localhost' })
    Object.assign(scene, { grantline }, await openSite(grantline, scene.mail))
  })
  // Each test starts where a throttle's window and a TOTP step do, so that neither ends under it.
  beforeEach(() => scene.advance(WINDOW - ((scene.grantline.clock.now().getTime() / 1000) % WINDOW) + 1))
  afterEach(() => vi.restoreAllMocks())
  afterAll(async () => {
    await scene.grantline?.stop()
    await scene.mail.close()
  })
  return scene
}

/** Runs `meanwhile` once, just before the next write to a user. */
export function beforeNextUserWrite({ grantline }, meanwhile) {
  const users = Object.getPrototypeOf(grantline.platform.store.of('any').users)
  const spies = ['revise', 'reserveAsRead'].map((method) =>
    vi.spyOn(users, method).mockImplementation(async function (...parameters) {
      for (const spy of spies) spy.mockRestore()
      await meanwhile()
      return users[method].apply(this, parameters)
    }),
  )
}
