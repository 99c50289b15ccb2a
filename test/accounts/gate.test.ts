import { requireInteraction, startInteraction } from '@grantline/platform/services/sign-in/interactions'
import { startSession } from '@grantline/platform/services/sign-in/sessions'
import { getUser } from '@grantline/platform/services/users/users'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { accept } from '../../platform/src/protocol/sign-in/accept.ts'
import { resume } from '../../platform/src/protocol/sign-in/conversation.ts'
import { contextOf, seedFactor } from '../isolation/seeds.ts'
import { PASSWORD } from '../support/tenant.ts'
import { startOpenIdProvider, UPSTREAM_SETTINGS } from '../support/upstream.ts'
import { NEW_PASSWORD, newAddress, useScene } from './scene.ts'

const MULTI = { acr_values: 'urn:grantline:acr:multi-factor' }

const scene = useScene(UPSTREAM_SETTINGS)
let corp
beforeAll(async () => {
  corp = await startOpenIdProvider()
  await corp.addTo(scene.tenant)
})
afterAll(() => corp?.close())

async function throughProvider(browser, { login }) {
  let page = await browser.open(`${(await browser.authorize()).url}/providers/corp`)
  while (page.location) page = await browser.open(page.location)
  page = await browser.submit(page, { login, decision: 'allow' })
  while (page.location?.startsWith(corp.issuer)) page = await browser.open(page.location)
  return page
}

/** A new browser that has passed the password, and is asked for a second factor. */
async function secondFactor(add, answer) {
  const { user, browser: own } = await scene.signedIn()
  const factor = await own[add]()
  const browser = scene.browser()
  const page = await browser.signIn(user, MULTI)
  return [user, () => browser.answer(page, ...answer(factor, page))]
}

// Each gets as far as the last form, and answers the user and the function that posts it.
const METHODS = {
  async 'a password'() {
    const user = await scene.user()
    return [user, () => scene.browser().signIn(user)]
  },
  async 'a passkey'() {
    const { user, browser: own } = await scene.signedIn()
    const [passkey, browser] = [await own.addPasskey(), scene.browser()]
    const page = await browser.authorize()
    return [user, () => browser.answer(page, 'passkey', { answer: passkey.get(page) })]
  },
  async 'a provider'() {
    const account = corp.account()
    await throughProvider(scene.browser(), account)
    return [await scene.userAt(account.email), () => throughProvider(scene.browser(), account)]
  },
  'an authenticator code': () => secondFactor('addTotp', ({ next }) => ['totp', { code: next() }]),
  'a recovery code': () =>
    secondFactor('addTotp', ({ recoveryCodes: [code] }) => ['recovery-code', { code }]),
  'a passkey as the second factor': () =>
    secondFactor('addPasskey', (passkey, page) => ['second-passkey', { answer: passkey.get(page) }]),
  async 'a factor that is enrolled on the way'() {
    const [user, browser] = [await scene.user(), scene.browser()]
    const page = await browser.signIn(user, MULTI)
    return [user, () => browser.enrolTotp(page)]
  },
  async 'a second factor added to a session'() {
    const { user, browser } = await scene.signedIn()
    const page = await browser.authorize(MULTI)
    return [user, () => browser.enrolTotp(page)]
  },
  async 'a verification link'() {
    const [email, browser] = [newAddress(), scene.browser()]
    await browser.register({ email, password: PASSWORD })
    const page = await browser.open(await scene.linkTo(email))
    return [await scene.userAt(email), () => browser.submit(page, { password: PASSWORD })]
  },
  async 'a change of password'() {
    const { user, browser } = await scene.signedIn()
    const page = await browser.account('/password')
    return [user, () => browser.submit(page, { password: NEW_PASSWORD })]
  },
}

const rowOf = async ({ id }) => getUser(await contextOf(scene.tenant), id)

/** A session that is made or renewed has a new secret. */
async function secretsOf(user) {
  const { tenantId, id: userId } = await rowOf(user)
  const sessions = scene.grantline.db.collection('sessions').find({ tenantId, userId })
  return (await sessions.toArray()).map(({ secretHash }) => secretHash)
}

// The management API also raises the user's generation, which would stop half of these before the gate.
async function setOnly(user, fields) {
  const { tenantId, id } = await rowOf(user)
  await scene.grantline.db.collection('users').updateOne({ _id: `${tenantId}:${id}` }, { $set: fields })
}

describe.for(Object.keys(METHODS))('with %s', (method) => {
  test.for([
    ['active', 1],
    ['disabled', 0],
  ])('a user who is %s gets %i sessions', async ([status, count]) => {
    const [user, finish] = await METHODS[method]()
    const before = await secretsOf(user)
    await setOnly(user, { status })
    await finish()
    expect((await secretsOf(user)).filter((secret) => !before.includes(secret))).toHaveLength(count)
  })
})

test.for([
  ['user_disabled', { status: 'disabled' }],
  ['email_unverified', { awaitsVerification: true }],
])('a method that checks nothing gets no session and keeps no first factor: %s', async ([cause, fields]) => {
  const [user, context] = [await scene.user({ password: undefined }), await contextOf(scene.tenant)]
  await seedFactor(scene.tenant, user.id)
  await setOnly(user, fields)
  const { id, secret } = await startInteraction(context, { returnTo: scene.accountUrl })
  const conversation = await resume(context, await requireInteraction(context, id, secret), {})
  const proof = { user: await rowOf(user), methods: ['pwd'] }
  const refusal = { id: 'sign_in_failed', particulars: { cause } }

  await expect(accept(context, conversation, proof)).rejects.toMatchObject(refusal)
  await expect(startSession(context, proof, {})).rejects.toMatchObject(refusal)
  expect((await requireInteraction(context, id, secret)).proof).toBeUndefined()
  expect(await secretsOf(user)).toEqual([])
})
