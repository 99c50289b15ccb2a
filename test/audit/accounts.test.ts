import { expect, test } from 'vitest'
import { NEW_PASSWORD, newAddress, useScene } from '../accounts/scene.ts'
import { newPerson } from '../management/people.ts'
import { causeOf } from '../support/http.ts'
import { PASSWORD } from '../support/tenant.ts'
import { storedRows } from '../support/workers.ts'
import { dyingAtEachWrite } from './interrupting.ts'

const scene = useScene()

const rowOf = async ({ email }) => (await storedRows(scene.tenant, 'users', { email }))[0]
const times = (types, type) => types.filter((one) => one === type).length

/** `counts(attempt)` answers how many events of each type the stored rows call for. */
const eachHasItsEvent = (prepare, counts) =>
  dyingAtEachWrite(
    scene.tenant,
    async () => {
      // Past the throttles on mail.
      scene.advance(15 * 60)
      return prepare()
    },
    async (attempt, types, whole, when) => {
      const wanted = await counts(attempt)
      expect(new Set(whole)).toEqual(new Set(Object.keys(wanted)))
      for (const [type, count] of Object.entries(wanted))
        expect(times(types, type), `${type}, ${when}`).toBe(Number(count))
    },
  )

test('a registration', () =>
  eachHasItsEvent(
    async () => {
      const [user, browser] = [{ email: newAddress(), password: PASSWORD }, scene.browser()]
      const page = await browser.authorize({ prompt: 'create' })
      return { user, act: () => browser.submit(page, user) }
    },
    async ({ user }) => ({ 'user.created': Boolean(await rowOf(user)) }),
  ))

test('a sign-in with its consent', () =>
  eachHasItsEvent(
    async () => {
      const [user, browser] = [await scene.user(), scene.browser()]
      const page = await browser.authorize()
      return {
        userId: (await rowOf(user)).sub,
        act: () => browser.submit(page, { email: user.email, password: user.password }),
      }
    },
    async ({ userId }) => ({
      'user.signed_in': (await storedRows(scene.tenant, 'sessions', { userId })).length,
      'authorization.granted': (
        await storedRows(scene.tenant, 'authorizations', { userId, type: 'permanent' })
      ).length,
    }),
  ))

test('an erasure, which clears the user’s address once they are gone', () =>
  eachHasItsEvent(
    async () => {
      const { user } = await scene.signedIn()
      await scene.tenant.token()
      return { user, act: () => scene.tenant.api('DELETE', `/users/${user.id}?erase=true`) }
    },
    async ({ user }) => {
      const isGone = !(await rowOf(user))
      const [signIn] = await storedRows(scene.tenant, 'events', { subject: user.id, type: 'user.signed_in' })
      expect(signIn.ip).toBe(isGone ? undefined : '127.0.0.1')
      return { 'user.deleted': isGone }
    },
  ))

test('a sign-out', () =>
  eachHasItsEvent(
    async () => {
      const [user, browser] = [await scene.user(), scene.browser()]
      const { id_token } = await scene.app.signIn(user, {}, browser)
      return { browser, act: () => browser.open(scene.app.logoutUrl({ id_token_hint: id_token })), user }
    },
    async ({ user }) => ({ 'user.signed_out': (await scene.listOf(user, 'sessions')).length === 0 }),
  ))

test('a reset that takes an account from a stranger, which leaves them no consent once its link is spent', () =>
  eachHasItsEvent(
    async () => {
      const [{ user }, browser] = [await scene.signedIn({ emailVerified: false }), scene.browser()]
      const { _id, passwordHash } = await rowOf(user)
      await scene.grantline.db.collection('users').updateOne({ _id }, { $set: { selfRegistered: true } })
      await browser.forgot(user.email)
      const page = await browser.open(await scene.linkTo(user.email))
      return { user, passwordHash, act: () => browser.submit(page, { password: NEW_PASSWORD }) }
    },
    async ({ user, passwordHash }) => {
      const isReset = (await rowOf(user)).passwordHash !== passwordHash
      const consents = await storedRows(scene.tenant, 'authorizations', {
        userId: user.id,
        type: 'permanent',
        status: 'valid',
      })
      if (isReset) expect(consents).toEqual([])
      expect(await scene.listOf(user, 'sessions')).toHaveLength(isReset ? 0 : 1)
      return {
        'user.password_changed': isReset,
        'user.email_verified': isReset,
        'authorization.revoked': consents.length === 0,
      }
    },
  ))

test('an invitation, whose link works until its member is added', () =>
  eachHasItsEvent(
    async () => {
      const guest = await newPerson(scene.grantline)
      await scene.tenant.create('/invitations', { email: guest.email, role: 'viewer' })
      const link = await scene.linkTo(guest.email)
      const page = await guest.browser.open(link)
      return { guest, link, page, act: () => guest.browser.submit(page) }
    },
    async ({ guest, page }) => {
      const isMember = async () => (await scene.tenant.get('/members')).data.some(({ id }) => id === guest.id)
      const wasMember = await isMember()
      if (!wasMember) await guest.browser.submit(page)
      expect(await isMember()).toBe(true)
      await scene.tenant.api('DELETE', `/members/${guest.id}`)
      expect(causeOf(await guest.browser.submit(page))).toBe('link_invalid')
      return { 'member.added': wasMember }
    },
  ))
