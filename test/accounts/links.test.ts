import { openPlatform, readSettings } from '@grantline/platform'
import { contextForJob } from '@grantline/platform/services/across-tenants/installation'
import { sendDueDeliveries } from '@grantline/platform/services/deliveries/attempts'
import { prune } from '@grantline/platform/services/upkeep/pruning'
import { Redis } from 'ioredis'
import { parse } from 'node-html-parser'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { atOnce } from '../flows/stage.ts'
import { dump, withoutChange } from '../storage/dump.ts'
import { PASSWORD, personToken } from '../support/tenant.ts'
import { runWorkers, storedRows, tenantIdOf } from '../support/workers.ts'
import {
  alertOn,
  hiddenOn,
  MINUTE,
  NEW_PASSWORD,
  newAddress,
  outcomeOf,
  textOn,
  useScene,
  WINDOW,
} from './scene.ts'

const scene = useScene({ LOG_LEVEL: 'trace' })
let second
let other
beforeAll(async () => {
  second = await scene.grantline.addInstance()
  other = await scene.addSite()
})

const newcomer = () => ({ email: newAddress(), password: PASSWORD })
const opening = async (link) => outcomeOf(await scene.browser().open(link))
const signingIn = async (user, password = user.password) =>
  outcomeOf(await scene.browser().signIn({ ...user, password }))
const subjectsTo = async (email) => (await scene.mailTo(email)).map(({ subject }) => subject).sort()

async function resetLink({ email }) {
  await scene.browser().forgot(email)
  return scene.linkTo(email)
}

/** All that a stranger sees of a response, without what differs between any two. */
function seen({ status, headers, text }, email) {
  const { date, 'x-request-id': id, ...others } = Object.fromEntries(headers)
  const limits = Object.keys(others).filter((name) => /ratelimit|retry-after/.test(name))
  for (const name of limits) others[name] = 'some'
  return { status, headers: others, text: text.replaceAll(email.split('@')[0], 'someone') }
}

describe('registration', () => {
  test('signs nobody in until the link and the password are shown, then goes on to the application', async () => {
    const [user, browser] = [newcomer(), scene.browser()]
    const page = await browser.authorize({ prompt: 'create', scope: 'openid email' })
    expect(page.heading).toBe('Create an account')
    const inbox = await browser.submit(page, { ...user, email: ` ${user.email.toUpperCase()} ` })
    expect([outcomeOf(inbox), await browser.hasSession()]).toEqual(['Check your inbox', false])

    const link = await scene.linkTo(user.email)
    for (const password of ['', NEW_PASSWORD])
      expect(outcomeOf(await browser.fill(link, { password }))).toBe('400 Verify your address')
    expect(await scene.userAt(user.email)).toMatchObject({ emailVerified: false, awaitsVerification: true })
    const { access_token } = await browser.redeem(await browser.fill(link, { password: PASSWORD }))
    expect((await scene.app.userinfo(access_token)).body).toMatchObject({
      email: user.email,
      email_verified: true,
    })
    expect(await opening(link)).toBe('link_invalid')
    expect(await scene.userAt(user.email)).not.toHaveProperty('awaitsVerification')
  })

  test('is not repeated by reloading its notice, which sends the same message again when asked', async () => {
    const [user, browser] = [newcomer(), scene.browser()]
    const inbox = await browser.register(user)
    expect(inbox.url).toMatch(/\?view=inbox$/)
    expect(textOn(await browser.open(inbox.url))).toContain(user.email)
    expect(outcomeOf(await scene.browser().open(inbox.url))).toBe('sign_in_cookie_missing')
    for (const status of [200, 200, 429]) expect((await browser.submit(inbox)).status).toBe(status)
    expect(await subjectsTo(user.email)).toEqual(Array(3).fill('Verify your e-mail address'))
  })

  test('can be finished in another browser, which leaves the first one signed out', async () => {
    const [user, first] = [newcomer(), scene.browser()]
    await first.register(user)
    const done = await scene.browser().fill(await scene.linkTo(user.email), { password: PASSWORD })
    expect([outcomeOf(done), await first.isSignedIn()]).toEqual(['Your address is verified', false])
    expect(await signingIn(user)).toBe('code')
  })

  test('sends a new link to whoever signs in before verifying', async () => {
    const user = newcomer()
    await scene.browser().register(user)
    await scene.mailTo(user.email)
    const page = await scene.browser().signIn(user)
    expect(outcomeOf(page)).toBe('400 Sign in')
    expect(JSON.stringify(await scene.refusalOf(page))).toContain('email_unverified')
    await expect.poll(() => subjectsTo(user.email)).toEqual(['Verify your e-mail address'])
  })

  test('is refused by every route where the tenant has closed it', async () => {
    const [closed, user] = [await scene.addSite({ registration: 'closed' }), newcomer()]
    const browser = closed.browser()
    expect(outcomeOf(await browser.authorize({ prompt: 'create' }))).toBe('registration_unavailable')
    const page = await browser.authorize()
    expect(page.text).not.toContain('view=register')
    expect(outcomeOf(await browser.open(`${page.url}?view=register`))).toBe('registration_unavailable')
    expect(outcomeOf(await browser.answer(page, 'register', user))).toBe('registration_unavailable')
    expect(await closed.userAt(user.email)).toBeUndefined()
  })

  test('makes one account of simultaneous attempts', async () => {
    const user = newcomer()
    const pages = await atOnce(3, [scene.grantline, second], (instance) =>
      scene.browser(instance).register(user),
    )
    expect(pages.map(outcomeOf)).toEqual(Array(3).fill('Check your inbox'))
    expect(await subjectsTo(user.email)).toEqual([
      'Verify your e-mail address',
      ...Array(2).fill('You already have an account'),
    ])
  })

  test.each([
    '',
    'nobody',
    'a@example.com, b@example.com',
    'a@example.com\r\nBcc: b@example.com',
    'a\0@example.com',
  ])('refuses the address %j', async (email) => {
    expect(alertOn(await scene.browser().register({ email, password: PASSWORD }))).toMatch(
      /not an e-mail address/,
    )
  })
})

describe('a stranger cannot tell whether an address has an account', () => {
  test('by registering, signing in after it, or asking for a reset, even once throttled', async () => {
    const [known, disabled] = [await scene.user(), await scene.user({ status: 'disabled' })]
    const browser = scene.browser()
    const page = await browser.authorize()
    async function attempts(email) {
      const responses = []
      const questions = 'sign-in forgot register mail-again sign-in forgot mail-again forgot mail-again'
      for (const question of questions.split(' '))
        responses.push(seen(await browser.answer(page, question, { email, password: NEW_PASSWORD }), email))
      return responses
    }
    const unknown = await attempts(known.email.replace('user', 'none'))
    expect(unknown.map(({ status }) => status)).toEqual([400, 200, 200, 200, 400, 200, 200, 429, 429])
    expect(await attempts(known.email)).toEqual(unknown)
    expect(await attempts(disabled.email)).toEqual(unknown)
    expect(await signingIn(known)).toBe('code')
    expect(await scene.mailTo(disabled.email)).toEqual([])
  })

  test('by counting how much mail they may still ask for', async () => {
    async function allowanceAfterRegistering(email, address) {
      const browser = scene.browserAt(address)
      const page = await browser.authorize()
      for (const question of ['register', 'sign-in'])
        await browser.answer(page, question, { email, password: NEW_PASSWORD })
      let left = 0
      while ((await browser.answer(page, 'forgot', { email: newAddress() })).status === 200) left++
      return left
    }
    expect(await allowanceAfterRegistering((await scene.user()).email, '192.0.2.1')).toBe(29)
    expect(await allowanceAfterRegistering(newAddress(), '192.0.2.2')).toBe(29)
  })

  test('by asking to change to it', async () => {
    const [{ browser }, taken] = [await scene.signedIn(), await scene.user()]
    const asking = async (email) => seen(await browser.change('/email', { email }), email)
    expect(await asking(taken.email.replace('user', 'none'))).toEqual(await asking(taken.email))
  })
})

describe('a link', () => {
  test('is not spent by GET or HEAD, nor by a post from another site', async () => {
    const link = await resetLink(await scene.user())
    await withoutChange(scene.grantline, async () => {
      for (const method of ['GET', 'HEAD'])
        expect((await scene.browser().open(link, { method })).status).toBe(200)
      const fields = { ...hiddenOn(await scene.browser().open(link)), password: NEW_PASSWORD }
      expect(outcomeOf(await scene.browser().post(link, fields))).toBe('form_token_invalid')
    })
    const { headers } = await scene.browser().open(link)
    expect([headers.get('cache-control'), headers.get('referrer-policy')]).toEqual([
      'no-store',
      'strict-origin',
    ])
    expect(outcomeOf(await scene.browser().fill(link, { password: NEW_PASSWORD }))).toBe(
      'Your password is set',
    )
  })

  async function postAtOnce(link, passwordOf) {
    const opened = await atOnce(4, [scene.grantline, second], async (instance) => {
      const browser = scene.browser(instance)
      return { browser, page: await browser.open(link) }
    })
    const posts = opened.map(({ browser, page }, index) =>
      browser.submit(page, { password: passwordOf(index) }),
    )
    return (await Promise.all(posts)).map(outcomeOf)
  }

  test('resets once, of simultaneous posts to two instances', async () => {
    const user = await scene.user()
    const outcomes = await postAtOnce(await resetLink(user), (index) => NEW_PASSWORD + index)
    expect(outcomes.toSorted()).toEqual(['Your password is set', ...Array(3).fill('link_invalid')])
    expect(await signingIn(user, NEW_PASSWORD + outcomes.indexOf('Your password is set'))).toBe('code')
  })

  test('verifies once, of simultaneous posts to two instances', async () => {
    const user = newcomer()
    await scene.browser().register(user)
    const outcomes = await postAtOnce(await scene.linkTo(user.email), () => PASSWORD)
    expect(outcomes.toSorted()).toEqual(['Your address is verified', ...Array(3).fill('link_invalid')])
  })

  test.each([
    ['send-password-reset', 30, 'Choose a new password'],
    ['send-verification', 60, 'Verify your address'],
  ])('from %s lasts %i minutes', async (action, minutes, heading) => {
    const [user, browser] = [await scene.tenant.user(), scene.browser()]
    await scene.tenant.create(`/users/${user.id}/${action}`)
    const link = await scene.linkTo(user.email)
    scene.advance((minutes - 1) * MINUTE)
    const page = await browser.open(link)
    expect(outcomeOf(page)).toBe(heading)
    scene.advance(MINUTE)
    expect(outcomeOf(await browser.submit(page, { password: PASSWORD }))).toBe('link_invalid')
  })

  const patching = (user, patch) => scene.tenant.patch(`/users/${user.id}`, patch)

  test.each(
    Object.entries({
      'another link’s reset': ({ user }) => scene.browser().reset(user.email),
      'the user’s new password': ({ browser }) => browser.change('/password', { password: NEW_PASSWORD }),
      'the user’s asking for a new address': ({ browser }) =>
        browser.change('/email', { email: newAddress() }),
      'the tenant’s new password': ({ user }) => patching(user, { password: NEW_PASSWORD }),
      'a change of address, even once undone': async ({ user }) => {
        await patching(user, { email: newAddress() })
        await patching(user, { email: user.email })
      },
      'disabling, even once undone': async ({ user }) => {
        await patching(user, { status: 'disabled' })
        await patching(user, { status: 'active' })
      },
      'deleting, even if the address is used again': async ({ user }) => {
        await scene.tenant.api('DELETE', `/users/${user.id}`)
        await scene.user({ email: user.email })
      },
    }),
  )('is voided by %s, and not by a new name', async (_name, change) => {
    const person = await scene.signedIn()
    const link = await resetLink(person.user)
    await patching(person.user, { name: 'Ada' })
    expect(await opening(link)).toBe('Choose a new password')
    await change(person)
    expect(await opening(link)).toBe('link_invalid')
  })

  test('is not sent if the address changes while it waits in the queue', async () => {
    const [user, email] = [await scene.user(), newAddress()]
    await scene.browser().forgot(user.email)
    expect((await patching(user, { email })).emailVerified).toBe(false)
    expect([await scene.mailTo(user.email), await scene.mailTo(email)]).toEqual([[], []])
  })

  test('works only in its tenant, and only for its purpose', async () => {
    const user = await scene.tenant.user()
    await other.user({ email: user.email })
    const link = await resetLink(user)
    const { search } = new URL(link)
    expect(await opening(`${other.tenant.issuer}/link${search}`)).toBe('link_invalid')
    const accounts = `${scene.grantline.publicUrl}/t/grantline`
    expect(await opening(`${accounts}/invitation${search}&tenant=${scene.tenant.slug}`)).toBe('link_invalid')

    await scene.tenant.create(`/users/${user.id}/send-verification`)
    const fields = { question: 'reset', purpose: 'reset-password', password: NEW_PASSWORD }
    expect((await scene.browser().fill(await scene.linkTo(user.email), fields)).status).toBe(400)
    expect(await signingIn(user)).toBe('code')

    const invited = newAddress()
    await scene.tenant.create('/invitations', { email: invited, role: 'viewer' })
    const token = new URL(await scene.linkTo(invited)).searchParams.get('token')
    expect(await opening(`${scene.tenant.issuer}/link?token=${token}`)).toBe('link_invalid')
  })

  test.each(['', '?token=', '?token=glln_x', '?token=a&token=b', '?token[$ne]=', '?token=%00%ff'])(
    'with the query %j is refused',
    async (query) => expect(await opening(`${scene.tenant.issuer}/link${query}`)).toBe('link_invalid'),
  )

  test('that verifies takes its own account’s session in place of the password, and no other', async () => {
    const [{ user, browser }, stranger] = [
      await scene.signedIn({ emailVerified: false }),
      await scene.signedIn(),
    ]
    await browser.press('verify')
    const link = await scene.linkTo(user.email)
    expect(outcomeOf(await stranger.browser.fill(link, {}))).toBe('400 Verify your address')
    expect(outcomeOf(await browser.fill(link, {}))).toBe('Your address is verified')
    expect((await scene.userAt(user.email)).emailVerified).toBe(true)
  })

  test('that verifies is no way round the sign-in throttle', async () => {
    const [user, browser] = [newcomer(), scene.browser()]
    await browser.register(user)
    const page = await browser.open(await scene.linkTo(user.email))
    await atOnce(10, [browser], () => browser.submit(page, { password: 'a wrong guess' }))
    expect((await browser.submit(page, { password: PASSWORD })).status).toBe(429)
  })
})

describe('a new password', () => {
  test.each([
    ['by reset', false, ({ user, browser }) => browser.reset(user.email)],
    ['on the account page', true, ({ browser }) => browser.change('/password', { password: NEW_PASSWORD })],
  ])(
    'set %s ends other sessions, every family and unredeemed codes',
    async (_name, staysSignedIn, change) => {
      const [person, bystander, elsewhere] = [await scene.signedIn(), await scene.signedIn(), scene.browser()]
      const { user, browser } = person
      const families = [
        await scene.app.signIn(user, {}, elsewhere),
        await scene.app.signIn(user, { scope: 'openid offline_access' }, elsewhere),
        await scene.app.signIn(user, { scope: 'openid offline_access' }, browser),
      ]
      const code = await scene.app.getCode(user, {}, elsewhere)
      await change(person)

      for (const { access_token, refresh_token } of families)
        expect([
          await scene.app.isActive(access_token),
          (await scene.app.refresh(refresh_token)).status,
        ]).toEqual([false, 400])
      expect((await scene.app.redeem(code)).status).toBe(400)
      expect([await elsewhere.isSignedIn(), await browser.isSignedIn()]).toEqual([false, staysSignedIn])
      expect(await bystander.browser.isSignedIn()).toBe(true)
      expect([await signingIn(user), await signingIn(user, NEW_PASSWORD)]).toEqual(['400 Sign in', 'code'])
      expect(await subjectsTo(user.email)).toEqual(['Your password was changed'])
    },
  )

  test('set by reset leads back to the sign-in that asked for it', async () => {
    const [{ email }, browser] = [await scene.user(), scene.browser()]
    const page = await browser.reset(email)
    expect([outcomeOf(page), await browser.hasSession()]).toEqual(['Sign in', false])
    expect(outcomeOf(await browser.submit(page, { email, password: NEW_PASSWORD }))).toBe('code')
  })

  test('follows the same rules on every page, and a refusal spends no link', async () => {
    const { user, browser } = await scene.signedIn()
    const link = await resetLink(user)
    const pages = [
      await browser.authorize({ prompt: 'create' }),
      await browser.open(link),
      await browser.account('/password'),
    ]
    const flaws = {
      'x7#kq!z': /at least 8/,
      Password1: /too common/,
      [user.email]: /your address/,
      [PASSWORD.repeat(40)]: /at most/,
    }
    for (const [password, problem] of Object.entries(flaws))
      for (const page of pages)
        expect(alertOn(await browser.submit(page, { email: user.email, password }))).toMatch(problem)
    expect(await opening(link)).toBe('Choose a new password')
  })

  test('keeps its spaces and its case, and matches however its accents are encoded', async () => {
    const [user, password] = [await scene.user(), ' crème brûlée à deux ']
    await scene.browser().reset(user.email, password)
    expect(await signingIn(user, password.normalize('NFD'))).toBe('code')
    for (const near of [password.trim(), password.toUpperCase()])
      expect(await signingIn(user, near)).toBe('400 Sign in')
  })
})

describe('registering someone else’s address', () => {
  test('gives its owner, on registering, a link that takes the account over', async () => {
    const [squatter, owner] = [newcomer(), scene.browser()]
    const { email } = squatter
    await scene.browser().register(squatter)
    const verification = await scene.linkTo(email)
    await owner.register({ email, password: NEW_PASSWORD })
    expect(outcomeOf(await owner.fill(verification, { password: NEW_PASSWORD }))).toBe(
      '400 Verify your address',
    )
    await owner.fill(await scene.linkTo(email), { password: NEW_PASSWORD })
    expect([await signingIn(squatter), await signingIn(squatter, NEW_PASSWORD)]).toEqual([
      '400 Sign in',
      'code',
    ])
    expect((await scene.userAt(email)).emailVerified).toBe(true)
  })

  test('after its owner does not replace their password', async () => {
    const user = newcomer()
    await scene.browser().register(user)
    const link = await scene.linkTo(user.email)
    await scene.browser().register({ ...user, password: NEW_PASSWORD })
    await scene.browser().fill(link, { password: PASSWORD })
    expect([await signingIn(user), await signingIn(user, NEW_PASSWORD)]).toEqual(['code', '400 Sign in'])
  })

  test('does not keep its owner from moving their account to it', async () => {
    const [squatter, { user, browser }] = [newcomer(), await scene.signedIn()]
    await scene.browser().register(squatter)
    await scene.mailTo(squatter.email)
    await browser.change('/email', { email: squatter.email })
    expect((await scene.userAt(squatter.email)).id).not.toBe(user.id)
    expect(outcomeOf(await browser.fill(await scene.linkTo(squatter.email), {}))).toBe(
      'Your address is verified',
    )
    expect((await scene.userAt(squatter.email)).id).toBe(user.id)
  })

  test('through /v1/signup leaves the squatter no session, token or factor after the reset', async () => {
    const { grantline, mail } = scene
    const squatted = (await scene.addSite()).tenant
    const { email } = squatted.owner
    const token = await personToken(grantline, squatted.owner)
    const accountUrl = `${grantline.publicUrl}/t/grantline/account`
    const [squatter, owner] = [scene.browser(), scene.browser()]
    await squatter.enrolTotp(
      await squatter.answer(await squatter.complete(accountUrl, squatted.owner), 'add-totp'),
    )

    await owner.answer(await owner.open(accountUrl), 'forgot', { email })
    const { link } = (await mail.collect(grantline, 'grantline', email)).find(({ subject }) =>
      /Reset/.test(subject),
    )
    const page = await owner.fill(link, { password: NEW_PASSWORD })
    expect(outcomeOf(await owner.submit(page, { email, password: NEW_PASSWORD }))).toBe('Your account')
    expect(outcomeOf(await squatter.open(accountUrl))).toBe('Sign in')
    expect((await squatted.api('GET', '', undefined, { authorization: `Bearer ${token}` })).status).toBe(401)
  })
})

describe('a change of address', () => {
  test('waits for the new address’s link, and tells the old one', async () => {
    const [{ user, browser }, email] = [await scene.signedIn(), newAddress()]
    expect(textOn(await browser.change('/email', { email }))).toContain(email)
    expect([await signingIn(user), await signingIn({ ...user, email })]).toEqual(['code', '400 Sign in'])
    const [link, reset] = [await scene.linkTo(email), await resetLink(user)]

    const reader = scene.browser()
    const page = await reader.open(link)
    expect(page.text).not.toContain(user.email.split('@')[0])
    expect((await reader.submit(page, { password: NEW_PASSWORD })).status).toBe(400)
    expect(outcomeOf(await reader.submit(page, { password: PASSWORD }))).toBe('Your address is verified')
    expect(await scene.userAt(email)).toMatchObject({ id: user.id, emailVerified: true })
    expect([await signingIn(user), await opening(link), await opening(reset)]).toEqual([
      '400 Sign in',
      'link_invalid',
      'link_invalid',
    ])
    expect(await subjectsTo(user.email)).toEqual(['Your e-mail address was changed'])
  })

  test.each(
    Object.entries({
      cancelling: ({ browser }) => browser.press('keep-email'),
      'asking for another': ({ browser }) => browser.change('/email', { email: newAddress() }),
      'a reset': ({ user }) => scene.browser().reset(user.email),
    }),
  )('is called off by %s', async (_name, callOff) => {
    const [person, email] = [await scene.signedIn(), newAddress()]
    await person.browser.change('/email', { email })
    const link = await scene.linkTo(email)
    await callOff(person)
    expect(await opening(link)).toBe('link_invalid')
  })

  test.each([true, false])(
    'never takes the address of an account in use (verified: %s)',
    async (emailVerified) => {
      const [{ browser }, holder] = [await scene.signedIn(), await scene.user({ emailVerified })]
      await browser.change('/email', { email: holder.email })
      expect(alertOn(await browser.fill(await scene.linkTo(holder.email), {}))).toMatch(/Another account has/)
      expect((await scene.userAt(holder.email)).id).toBe(holder.id)
    },
  )

  test('holds nothing while it is pending: the address can register, and resets nothing', async () => {
    const [{ browser }, user] = [await scene.signedIn(), newcomer()]
    await browser.change('/email', { email: user.email })
    await scene.mailTo(user.email)
    await scene.browser().forgot(user.email)
    await scene.browser().register(user)
    expect(await subjectsTo(user.email)).toEqual(['Verify your e-mail address'])
  })
})

describe('a stranger’s guesses', () => {
  const guess = async (browser, email, count) => {
    const page = await browser.authorize({ prompt: 'login' })
    return atOnce(count, [browser], () => browser.submit(page, { email, password: 'a wrong guess' }))
  }

  test('from many addresses keep out neither a known browser, nor the owner of the mailbox', async () => {
    const [{ user, browser }, neighbour] = [await scene.signedIn(), await scene.signedIn()]
    for (const host of [1, 2, 3, 4, 5]) await guess(scene.browserAt(`192.0.2.${host}`), user.email, 10)
    for (const _ of [1, 2, 3]) await scene.browserAt('192.0.2.9').forgot(user.email)
    expect(await signingIn(user)).toBe('429 Sign in')
    expect(outcomeOf(await neighbour.browser.signIn(user, { prompt: 'login' }))).toBe('429 Sign in')
    expect(outcomeOf(await browser.signIn(user, { prompt: 'login' }))).toBe('code')

    const newBrowser = scene.browser()
    expect(alertOn(await newBrowser.forgot(user.email))).toMatch(/Use the link in one of them/)
    scene.advance(WINDOW - MINUTE)
    await newBrowser.fill(await scene.linkTo(user.email), { password: NEW_PASSWORD })
    expect(outcomeOf(await newBrowser.signIn({ ...user, password: NEW_PASSWORD }))).toBe('code')
    expect(outcomeOf(await browser.signIn({ ...user, password: NEW_PASSWORD }))).toBe('429 Sign in')
  })

  test('at a browser that the user once signed in to use up that browser’s allowance alone', async () => {
    const [{ user, browser: library }, own] = [await scene.signedIn(), scene.browser()]
    await own.signIn(user)
    await library.press('sign-out')
    const statuses = (await guess(library, user.email, 11)).map(({ status }) => status)
    expect(statuses.sort()).toEqual([...Array(10).fill(400), 429])
    expect(outcomeOf(await own.signIn(user, { prompt: 'login' }))).toBe('code')
  })

  test('get no new allowance from a mark that they have changed', async () => {
    const { user, browser } = await scene.signedIn()
    await guess(scene.browser(), user.email, 10)
    const mark = (await browser.jar.getCookies(scene.accountUrl)).find(
      ({ key }) => key === 'grantline_browser',
    )
    for (const value of [`x${mark.value}`, `${mark.value}x`, `${mark.value}.x`, '.']) {
      await browser.jar.setCookie(`${mark.key}=${value}; Path=${mark.path}`, scene.accountUrl)
      expect(outcomeOf(await browser.signIn(user, { prompt: 'login' })), value).toBe('429 Sign in')
    }
  })
})

describe('mail', () => {
  const deliveriesTo = (user) => storedRows(scene.tenant, 'deliveries', { subject: user.id })

  test('is tried again when the server refuses it for now', async () => {
    const user = await scene.user()
    scene.mail.refusal = 451
    expect(await resetLink(user)).toBeUndefined()
    scene.mail.refusal = undefined
    expect(await scene.mailTo(user.email)).toEqual([])
    scene.advance(6)
    expect(await opening(await scene.linkTo(user.email))).toBe('Choose a new password')
  })

  test('is given up when the server refuses the address for good', async () => {
    const user = await scene.user()
    scene.mail.refusal = 550
    await resetLink(user)
    scene.mail.refusal = undefined
    scene.advance(MINUTE)
    expect(await scene.mailTo(user.email)).toEqual([])
    expect(await deliveriesTo(user)).toMatchObject([{ status: 'failed', attempts: [{}] }])
  })

  test('carries a hostile tenant name as text, to one recipient', async () => {
    const name = '"Evil" <ceo@bank.example>, <script>alert(1)</script> =?utf-8?q?=0D=0ABcc:_x?= {minutes} é'
    await other.tenant.patch('', { branding: { name } })
    const { email } = await other.user()
    await other.browser().forgot(email)
    const [message] = await other.mailTo(email)
    expect(message.recipients).toEqual([email])
    expect(message.from.value.map(({ address }) => address)).toEqual(['no-reply@localhost'])
    expect([message.headers.has('bcc'), message.headers.get('auto-submitted')]).toEqual([
      false,
      'auto-generated',
    ])
    const document = parse(message.html)
    expect([document.querySelector('script'), document.querySelector('p').text]).toEqual([null, name])
    expect(document.querySelectorAll('a').map((a) => a.getAttribute('href'))).toEqual([message.link])
    expect(message.text).toContain(name)
  })

  test.each(['zoë@example.com', 'anna@bücher.example', '用户@例子.example', "o'brien+x@example.com"])(
    'reaches %s',
    async (email) => {
      const browser = scene.browser()
      await browser.register({ email: email.normalize('NFD'), password: PASSWORD })
      expect(outcomeOf(await browser.fill(await scene.linkTo(email), { password: PASSWORD }))).toBe('code')
    },
  )

  test('links to PUBLIC_URL, whatever host the request named', async () => {
    const { email } = await scene.user()
    await scene.browser(second, { 'x-forwarded-host': 'evil.example' }).forgot(email)
    expect(await scene.linkTo(email)).toContain(`${scene.tenant.issuer}/link?token=`)
  })

  test('tells an unverified address of no change, since it may be a stranger’s', async () => {
    const { user, browser } = await scene.signedIn({ emailVerified: false })
    await browser.change('/password', { password: NEW_PASSWORD })
    expect(await scene.mailTo(user.email)).toEqual([])
  })

  test('when off, is offered by no page and queued by no form', async () => {
    const [user, browser] = [
      await scene.user(),
      scene.browser(await scene.grantline.addInstance({ SMTP_URL: undefined })),
    ]
    const page = await browser.authorize()
    expect(page.text).not.toMatch(/view=(forgot|register)/)
    expect(alertOn(await browser.answer(page, 'forgot', user))).toMatch(/cannot send e-mail/)
    expect(outcomeOf(await browser.answer(page, 'register', newcomer()))).toBe('registration_unavailable')
    await browser.signIn(user)
    expect(alertOn(await browser.change('/email', { email: newAddress() }))).toMatch(/cannot send e-mail/)
    expect(outcomeOf(await browser.change('/password', { password: NEW_PASSWORD }))).toBe('Your account')
    expect(await deliveriesTo(user)).toEqual([])
  })

  test('is printed, with a link that works, where printing stands in for SMTP', async () => {
    const { env, clock, publicUrl } = scene.grantline
    const printed = []
    const options = { clock, logTo: { write() {} }, printMail: (text) => printed.push(text) }
    const platform = await openPlatform(
      readSettings({ ...env, PUBLIC_URL: publicUrl, SMTP_URL: undefined }),
      options,
    )
    onTestFinished(() => platform.close())
    const { email } = await other.user()
    await other.browser().forgot(email)
    await sendDueDeliveries(await contextForJob(platform, await tenantIdOf(other.tenant)), 'mail')
    const [, link] = printed.find((text) => text.includes(email)).split(/\n\s+/)
    expect(await opening(link)).toBe('Choose a new password')
  })

  test('is sent once by the real worker, and leaves its link in no row, job or log', async () => {
    const { grantline, mail } = scene
    const [user, browser] = [newcomer(), scene.browser()]
    await runWorkers(grantline)
    await browser.register(user)
    const arrived = () => mail.messages.filter(({ recipients }) => recipients.includes(user.email))
    await expect.poll(arrived).toHaveLength(1)
    const [{ link }] = arrived()
    // This keeps the link, to come back to after signing in.
    await scene.browser().fill(link, { question: 'sign-in' })
    expect(outcomeOf(await browser.fill(link, { password: PASSWORD }))).toBe('code')

    const redis = new Redis(grantline.env.REDIS_URL)
    onTestFinished(() => redis.disconnect())
    const keys = await redis.keys(`${grantline.platform.jobs.prefix}:*`)
    const jobs = await Promise.all(keys.map((key) => redis.hgetall(key).catch(() => 'no job')))
    const kept = JSON.stringify([await dump(grantline), jobs, grantline.logs, second.logs])
    for (const secret of ['glln_', link.slice(-24), PASSWORD, NEW_PASSWORD])
      expect(kept).not.toContain(secret)
    expect(arrived()).toHaveLength(1)
  })
})

test('a registration that is never verified is deleted after two weeks, and a verified one stays', async () => {
  const [idle, verified] = [newcomer(), newcomer()]
  for (const user of [idle, verified]) await scene.browser().register(user)
  await scene.browser().fill(await scene.linkTo(verified.email), { password: PASSWORD })
  const existingAfter = async (days) => {
    scene.grantline.clock.advance(days * 24 * 60 * MINUTE)
    await prune(scene.grantline.platform)
    return Promise.all([idle, verified].map(async ({ email }) => Boolean(await scene.userAt(email))))
  }
  expect(await existingAfter(13)).toEqual([true, true])
  expect(await existingAfter(1)).toEqual([false, true])
})
