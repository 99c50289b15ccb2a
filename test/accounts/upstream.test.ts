import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { dump } from '../storage/dump.ts'
import { PASSWORD, uniqueName } from '../support/tenant.ts'
import { startGitHub, startOpenIdProvider, UPSTREAM_SETTINGS } from '../support/upstream.ts'
import { alertOn, MINUTE, NEW_PASSWORD, newAddress, outcomeOf, textOn, useScene } from './scene.ts'

const MULTI = 'urn:grantline:acr:multi-factor'
const FAILED = /Signing in there did not work/

const scene = useScene({ ...UPSTREAM_SETTINGS, LOG_LEVEL: 'trace' })
let corp
let gitHub
let registered
beforeAll(async () => {
  corp = await startOpenIdProvider()
  gitHub = await startGitHub()
  registered = {
    corp: await corp.addTo(scene.tenant),
    partner: await corp.addTo(scene.tenant, { name: 'partner', displayName: 'Partner' }),
    github: await gitHub.addTo(scene.tenant),
  }
})
afterAll(() => [corp, gitHub].map((upstream) => upstream?.close()))

/** The provider's authorization URL, as the page's button leads to it. */
const leaveFor = async (browser, page, name = 'corp') =>
  new URL((await browser.request(`${page.url.split(/\?|\/providers/)[0]}/providers/${name}`)).location)

/** Signs in at the provider, and stops before the redirect back. */
async function callbackFrom(browser, url, { login }, decision = 'allow') {
  async function follow(response) {
    const isUpstream = response.location?.startsWith(url.origin)
    return isUpstream ? follow(await browser.request(response.location)) : response
  }
  const action = (await follow({ location: url.href })).document.querySelector('form').getAttribute('action')
  const posted = await browser.request(action, {
    method: 'POST',
    body: new URLSearchParams({ login, decision }),
  })
  return new URL((await follow(posted)).location)
}

async function through(browser, page, account, name) {
  return browser.open(await callbackFrom(browser, await leaveFor(browser, page, name), account))
}

async function signInAs(account, name, browser = scene.browser(), overrides = {}) {
  return { browser, page: await through(browser, await browser.authorize(overrides), account, name) }
}

async function subjectOf(account, name) {
  const { browser, page } = await signInAs(account, name)
  return page.params?.code ? (await browser.redeem(page)).claims.sub : outcomeOf(page)
}

test('the events of a sign-in name its provider, also after a second factor', async () => {
  const account = corp.account()
  const { browser, page } = await signInAs(account)
  const { sub } = (await browser.redeem(page)).claims
  const newest = async (type) => (await scene.tenant.get(`/events?subject=${sub}&type=${type}`)).data[0].data
  const totp = await browser.addTotp()
  const second = await signInAs(account, 'corp', scene.browser(), { acr_values: MULTI })
  await second.browser.answer(second.page, 'totp', { code: totp.next() })
  const how = { method: 'provider', provider: 'corp' }
  expect(await newest('user.signed_in')).toMatchObject({ ...how, methods: ['fed', 'otp', 'mfa'] })
  await scene.tenant.patch(`/users/${sub}`, { status: 'disabled' })
  await signInAs(account)
  expect(await newest('user.sign_in_failed')).toMatchObject({ ...how, cause: 'user_disabled' })
})

async function askToConnect(browser) {
  const button = (await browser.account()).document.querySelector('button[aria-label="Connect: Corp"]')
  return browser.press('connect', { id: button.parentNode.querySelector('[name=id]').getAttribute('value') })
}

const connect = async (browser, account) => through(browser, await askToConnect(browser), account)

const providersOf = async (user) =>
  (await scene.listOf(user, 'identities')).map(({ provider }) => provider).sort()

describe('a new upstream user', () => {
  test('gets an account with the provider’s claims, and the same one after their address changes there', async () => {
    const account = corp.account({
      name: 'Ada Lovelace',
      given_name: 'two\nlines',
      picture: 'javascript:alert(1)',
    })
    const { browser, page } = await signInAs(account)
    const { claims } = await browser.redeem(page)
    expect(claims).toMatchObject({ amr: ['fed'], acr: 'urn:grantline:acr:single-factor' })
    const user = await scene.userAt(account.email)
    expect(user).toMatchObject({ id: claims.sub, emailVerified: true, name: 'Ada Lovelace' })
    expect([user.givenName, user.picture]).toEqual([undefined, undefined])
    expect(outcomeOf(await scene.browser().signIn({ email: user.email, password: '' }))).toBe('400 Sign in')

    account.email = (await scene.user()).email
    expect(await subjectOf(account)).toBe(user.id)
  })

  test('gets one account from simultaneous sign-ins', async () => {
    const account = corp.account()
    const subjects = await Promise.all([1, 2, 3].map(() => subjectOf(account)))
    expect(subjects).toEqual(Array(3).fill((await scene.userAt(account.email)).id))
  })

  test.each([undefined, 'not an address', ['a@example.com']])(
    'is refused with the address %j',
    async (email) => {
      expect(alertOn((await signInAs(corp.account({ email }))).page)).toMatch(/did not share your e-mail/)
    },
  )

  test('is refused where registration is closed, unless the provider’s own setting opens it', async () => {
    const [site, account] = [await scene.addSite({ registration: 'closed' }), corp.account()]
    await corp.addTo(site.tenant)
    const attempt = async (who) => (await signInAs(who, 'corp', site.browser())).page
    expect(alertOn(await attempt(account))).toMatch(/no account here/)
    await site.tenant.patch('/providers/corp', { registration: 'open' })
    expect(outcomeOf(await attempt(account))).toBe('code')
    await site.tenant.patch('', { settings: { registration: 'open' } })
    await site.tenant.patch('/providers/corp', { registration: 'closed' })
    expect([outcomeOf(await attempt(account)), outcomeOf(await attempt(corp.account()))]).toEqual([
      'code',
      '400 Sign in',
    ])
  })

  test.each([false, 'false', undefined])(
    'is unverified, and sent a link, where email_verified is %j',
    async (email_verified) => {
      const account = corp.account({ email_verified })
      const { browser } = await signInAs(account)
      expect((await scene.userAt(account.email)).emailVerified).toBe(false)
      const link = await scene.linkTo(account.email)
      expect((await scene.browser().fill(link, { question: 'verify' })).status).toBe(400)
      expect(outcomeOf(await browser.fill(link, {}))).toBe('Your address is verified')
    },
  )

  test('is unverified where the provider vouches for an address that only folds into this one', async () => {
    const email = `k${newAddress()}`
    await signInAs(corp.account({ email: email.replace('k', '\u212a') }))
    expect((await scene.userAt(email)).emailVerified).toBe(false)
    await signInAs(corp.account({ email: `É${email.toUpperCase()}` }))
    expect((await scene.userAt(`é${email}`)).emailVerified).toBe(true)
  })
})

describe('a returning upstream user', () => {
  test('is asked for their authenticator, and is refused once disabled', async () => {
    const account = corp.account()
    const totp = await (await signInAs(account)).browser.addTotp()
    const { browser, page } = await signInAs(account)
    expect([outcomeOf(page), await browser.hasSession()]).toEqual(['Confirm it is you', false])
    const { claims } = await browser.redeem(await browser.answer(page, 'totp', { code: totp.next() }))
    expect(claims).toMatchObject({ amr: ['fed', 'otp', 'mfa'], acr: MULTI })
    await scene.tenant.patch(`/users/${claims.sub}`, { status: 'disabled' })
    expect(alertOn((await signInAs(account)).page)).toMatch(FAILED)
  })

  test('is nobody to another provider, or to one made anew under the same name', async () => {
    const account = corp.account()
    await corp.addTo(scene.tenant, { name: 'brief', displayName: 'Brief' })
    expect(await subjectOf(account, 'brief')).toBe((await scene.userAt(account.email)).id)
    expect(await subjectOf(account, 'partner')).toBe('Sign in')
    await scene.tenant.api('DELETE', '/providers/brief')
    await corp.addTo(scene.tenant, { name: 'brief', displayName: 'Brief' })
    expect(await subjectOf(account, 'brief')).toBe('Sign in')
  })

  test('is sent to sign in anew there only when a new sign-in is asked for', async () => {
    const browser = scene.browser()
    const promptFor = async (overrides) =>
      (await leaveFor(browser, await browser.authorize(overrides))).searchParams.get('prompt')
    expect([
      await promptFor(),
      await promptFor({ prompt: 'login' }),
      await promptFor({ max_age: 60 }),
    ]).toEqual([null, 'login', 'login'])
  })
})

describe('an upstream account with an existing user’s address', () => {
  test('joins only after the password and the second factor', async () => {
    const { user, browser: own } = await scene.signedIn()
    const passkey = await own.addPasskey()
    const account = corp.account({ email: user.email.toUpperCase() })
    const { browser, page } = await signInAs(account)
    expect(page.document.querySelector('[role=status]').text).toMatch(/Corp account will be connected/)
    expect(outcomeOf(await browser.answer(page, 'consent', { decision: 'allow' }))).toBe('Sign in')
    expect((await browser.submit(page, { email: user.email, password: NEW_PASSWORD })).status).toBe(400)
    const asked = await browser.submit(page, { email: user.email, password: PASSWORD })
    expect([outcomeOf(asked), await browser.hasSession(), await providersOf(user)]).toEqual([
      'Confirm it is you',
      false,
      [],
    ])
    expect(outcomeOf(await browser.answer(asked, 'second-passkey', { answer: passkey.get(asked) }))).toBe(
      'code',
    )
    expect([await providersOf(user), await subjectOf(account)]).toEqual([['corp'], user.id])
  })

  test('is not joined by the session that the browser has, by another user’s sign-in, or once declined', async () => {
    const [{ user, browser }, another] = [await scene.signedIn(), await scene.user()]
    const account = corp.account({ email: user.email })
    const meet = async () => (await signInAs(account, 'corp', browser, { prompt: 'login' })).page
    const declined = await browser.open(`${(await meet()).url}?account=other`)
    expect(outcomeOf(await browser.submit(declined, { email: user.email, password: PASSWORD }))).toBe('code')
    expect(outcomeOf(await browser.submit(await meet(), { email: another.email, password: PASSWORD }))).toBe(
      'code',
    )
    expect([await providersOf(user), await providersOf(another)]).toEqual([[], []])
  })

  test('does not join when the user signs in elsewhere meanwhile', async () => {
    const user = await scene.user()
    const { browser, page } = await signInAs(corp.account({ email: user.email }))
    await scene.browser().signIn(user)
    expect([outcomeOf(await browser.open(page.url)), await providersOf(user)]).toEqual(['Sign in', []])
  })

  test('joins a passwordless user who proves their account at another provider', async () => {
    const account = corp.account()
    await signInAs(account)
    const { browser, page } = await signInAs(gitHub.account({ email: account.email }), 'github')
    expect(outcomeOf(await through(browser, page, account))).toBe('code')
    expect(await providersOf(await scene.userAt(account.email))).toEqual(['corp', 'github'])
  })
})

describe('squatting on an address through a provider that has not verified it', () => {
  test('ends with the owner’s first reset: factors, identities, consents, tokens and a pending address all go', async () => {
    const [account, hideout] = [corp.account({ email_verified: false }), newAddress()]
    const { email } = account
    const { browser: squatter, page } = await signInAs(account, 'corp', scene.browser(), {
      scope: 'openid offline_access',
    })
    const { refresh_token, claims } = await squatter.redeem(page)
    const user = { id: claims.sub }
    const passkey = await squatter.addPasskey()
    await squatter.addTotp()

    const owner = scene.browser()
    const ownAccount = gitHub.account({ email })
    const { page: joining } = await signInAs(ownAccount, 'github', owner)
    await owner.answer(joining, 'forgot', { email })
    const link = await scene.linkTo(email)
    // Neither of these voids the owner's link.
    await squatter.change('/password', { password: PASSWORD })
    await squatter.change('/email', { email: hideout })
    const escapeLink = await scene.linkTo(hideout)
    const enrolling = await squatter.press('add-totp')

    const signIn = await owner.fill(link, { password: NEW_PASSWORD })
    expect((await squatter.enrolTotp(enrolling)).page.status).toBe(400)
    expect([await scene.listOf(user, 'factors'), await providersOf(user)]).toEqual([[], []])
    expect((await scene.tenant.get(`/authorizations?subject=${user.id}&status=valid`)).data).toEqual([])
    expect([(await scene.app.refresh(refresh_token)).status, await squatter.isSignedIn()]).toEqual([
      400,
      false,
    ])
    expect(outcomeOf(await squatter.open(escapeLink))).toBe('link_invalid')
    expect(await subjectOf(account)).toBe('Sign in')
    const attempt = await squatter.authorize()
    expect((await squatter.answer(attempt, 'passkey', { answer: passkey.get(attempt) })).status).toBe(400)

    expect(outcomeOf(await owner.submit(signIn, { email, password: NEW_PASSWORD }))).toBe('code')
    await owner.addTotp()
    await owner.reset(email, PASSWORD)
    expect([(await scene.listOf(user, 'factors')).length, await providersOf(user)]).toEqual([2, ['github']])
  })

  test('is over once the address is verified, so that a reset then removes nothing', async () => {
    const account = corp.account({ email_verified: false })
    const reader = scene.browser()
    const { claims } = await signInAs(account).then(({ browser, page }) => browser.redeem(page))
    const back = await through(reader, await reader.fill(await scene.linkTo(account.email), {}), account)
    expect(outcomeOf(await reader.submit(back))).toBe('Your address is verified')
    await scene.browser().reset(account.email)
    expect(await subjectOf(account)).toBe(claims.sub)
  })
})

describe('a provider’s answer', () => {
  async function visit(account = corp.account(), change = () => {}, name = 'corp') {
    const browser = scene.browser()
    const page = await browser.authorize(scene.withConsent)
    const url = await leaveFor(browser, page, name)
    change(url.searchParams)
    return { browser, page, callback: await callbackFrom(browser, url, account) }
  }

  async function expectRefused(browser, callback, reason) {
    const page = await browser.open(callback)
    expect([alertOn(page), await browser.hasSession()]).toEqual([expect.stringMatching(FAILED), false])
    expect(JSON.stringify(await scene.refusalOf(page))).toMatch(reason)
  }

  test.each([
    ['state', (asked) => asked.set('state', `${asked.get('state')}x`), /state/],
    ['nonce', (asked) => asked.set('nonce', 'another'), /nonce/],
    ['PKCE challenge', (asked) => asked.set('code_challenge', 'A'.repeat(43)), /invalid_grant/],
  ])('is refused for another %s', async (_name, change, reason) => {
    const { browser, callback } = await visit(undefined, change)
    await expectRefused(browser, callback, reason)
  })

  test('is refused in the name of another issuer, or at another provider’s address', async () => {
    const first = await visit()
    first.callback.searchParams.set('iss', gitHub.issuer)
    await expectRefused(first.browser, first.callback, /iss/)
    const { browser, callback } = await visit()
    await expectRefused(
      browser,
      callback.href.replace('/corp/', '/partner/'),
      /No sign-in with this provider/,
    )
    expect(outcomeOf(await browser.open(callback))).toBe('Allow access?')
  })

  test('works only in the browser that left for it, and only once', async () => {
    const { browser, callback } = await visit()
    const [victim, copy] = [await visit(), Object.assign(scene.browser(), { jar: await browser.jar.clone() })]
    expect(outcomeOf(await victim.browser.open(callback))).toBe('sign_in_cookie_missing')
    expect(outcomeOf(await browser.open(callback))).toBe('Allow access?')
    await expectRefused(copy, callback, /No sign-in with this provider/)
  })

  test('is refused with a code that was issued for another browser', async () => {
    const [stolen, { browser, callback }] = [await visit(), await visit()]
    callback.searchParams.set('code', stolen.callback.searchParams.get('code'))
    await expectRefused(browser, callback, /invalid_grant/)
  })

  test.each(['', '?state=x', '?state=int_x.y&code=z', '?state=a&state=b', '?state=//evil.example/.'])(
    'with the query %j goes nowhere',
    async (query) => {
      expect(outcomeOf(await scene.browser().open(registered.corp.redirectUri + query))).toBe(
        'sign_in_expired',
      )
    },
  )

  test('that the user cancelled leaves the other ways open', async () => {
    const [user, browser] = [await scene.user(), scene.browser()]
    const url = await leaveFor(browser, await browser.authorize())
    const page = await browser.open(await callbackFrom(browser, url, { login: '' }, 'deny'))
    expect(alertOn(page)).toMatch(FAILED)
    expect(outcomeOf(await browser.submit(page, { email: user.email, password: PASSWORD }))).toBe('code')
  })

  test('counts for nothing once the provider is disabled', async () => {
    await corp.addTo(scene.tenant, { name: 'retired', displayName: 'Retired' })
    const { browser, page, callback } = await visit(undefined, undefined, 'retired')
    await scene.tenant.patch('/providers/retired', { status: 'disabled' })
    expect([(await browser.open(callback)).status, await browser.hasSession()]).toEqual([404, false])
    expect((await browser.open(page.url)).text).not.toContain('/providers/retired')
  })

  test('that does not come, while the provider is down, is explained, and is not remembered', async () => {
    await corp.addTo(scene.tenant, { name: 'flaky', displayName: 'Flaky' })
    const { browser, page, callback } = await visit()
    corp.down = true
    onTestFinished(() => void Object.assign(corp, { down: false }))
    await expectRefused(browser, callback, /503/)
    await expectRefused(browser, `${page.url}/providers/flaky`, /503/)
    corp.down = false
    expect(outcomeOf(await through(browser, page, corp.account(), 'flaky'))).toBe('Allow access?')
  })

  test('leaves no code, token or client secret in a row or a log', async () => {
    const { browser, callback } = await visit(gitHub.account(), undefined, 'github')
    await browser.open(callback)
    const kept = JSON.stringify([await dump(scene.grantline), scene.grantline.logs])
    for (const secret of [
      'gho_',
      callback.searchParams.get('code'),
      registered.github.clientSecret,
      registered.corp.clientSecret,
    ])
      expect(kept).not.toContain(secret)
  })
})

describe('on the account page', () => {
  test('an upstream account of any address is connected, and then disconnected', async () => {
    const [{ user, browser }, account] = [await scene.signedIn(), corp.account()]
    expect(outcomeOf(await connect(browser, account))).toBe('Your account')
    expect(await subjectOf(account)).toBe(user.id)
    const [{ id }] = await scene.listOf(user, 'identities')
    expect((await (await scene.signedIn()).browser.account(`/identity?id=${id}`)).status).toBe(404)
    await browser.change(`/identity?id=${id}`)
    expect(await subjectOf(account)).not.toBe(user.id)
    expect(await scene.mailTo(user.email)).toHaveLength(2)
  })

  test('another user’s upstream account is neither connected nor signed in as', async () => {
    const [{ user, browser }, account] = [await scene.signedIn(), corp.account()]
    const owner = await subjectOf(account)
    expect(alertOn(await connect(browser, account))).toMatch(/connected to another account/)
    expect(textOn(await browser.account())).toContain(user.email)
    expect([await providersOf(user), await subjectOf(account)]).toEqual([[], owner])
  })

  test.each(
    Object.entries({
      'the sign-in has grown old': () => scene.advance(10 * MINUTE),
      'the user has signed out': (browser) => browser.press('sign-out'),
      'another user has signed in': async (browser) =>
        browser.signIn(await scene.user(), { prompt: 'login' }),
    }),
  )('nothing is connected if, at the provider’s answer, %s', async (_name, meanwhile) => {
    const [{ browser }, account] = [await scene.signedIn(), corp.account()]
    const callback = await callbackFrom(
      browser,
      await leaveFor(browser, await askToConnect(browser)),
      account,
    )
    await meanwhile(browser)
    await browser.open(callback)
    expect(await subjectOf(account)).toBe((await scene.userAt(account.email)).id)
  })

  test('the last way in stays, until there is another', async () => {
    const account = corp.account()
    const { browser } = await signInAs(account)
    const user = await scene.userAt(account.email)
    const [identity] = await scene.listOf(user, 'identities')
    expect(alertOn(await browser.change(`/identity?id=${identity.id}`))).toMatch(/no way left/)
    await browser.addPasskey()
    expect(outcomeOf(await browser.change(`/identity?id=${identity.id}`))).toBe('Your account')
    const passkey = await scene.factorOf(user, 'passkey')
    expect(alertOn(await browser.change(`/factor?id=${passkey.id}`))).toMatch(/no way left/)
    await browser.change('/password', { password: PASSWORD })
    expect(outcomeOf(await browser.change(`/factor?id=${passkey.id}`))).toBe('Your account')
  })

  test('a passwordless user confirms a sensitive change at their provider', async () => {
    const account = corp.account()
    const { browser } = await signInAs(account)
    scene.advance(10 * MINUTE)
    const page = await browser.account('/delete')
    expect(outcomeOf(page)).toBe('Sign in')
    expect(outcomeOf(await through(browser, page, account))).toBe('Delete your account?')
  })
})

describe('GitHub', () => {
  test('gives the primary address, and is known by its id, never by its login', async () => {
    const account = gitHub.account()
    const subject = await subjectOf(account, 'github')
    expect(await scene.userAt(account.email)).toMatchObject({
      id: subject,
      emailVerified: true,
      name: account.login,
    })
    expect(await subjectOf(gitHub.account({ id: account.id }), 'github')).toBe(subject)
    const successor = gitHub.account({ login: account.login, email: newAddress(), verified: false })
    await signInAs(successor, 'github')
    expect(await scene.userAt(successor.email)).toMatchObject({
      id: expect.not.stringContaining(subject),
      emailVerified: false,
    })
  })

  test('signs nobody in without an id, and its error inside a 200 reaches the tenant', async () => {
    expect(await subjectOf(gitHub.account({ id: undefined }), 'github')).toBe('400 Sign in')
    const { name } = await gitHub.addTo(scene.tenant, {
      name: uniqueName('github'),
      clientSecret: 'x'.repeat(40),
    })
    const { page } = await signInAs(gitHub.account(), name)
    expect(JSON.stringify(await scene.refusalOf(page))).toContain('incorrect_client_credentials')
  })
})
