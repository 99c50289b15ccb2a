import { EventSourceParserStream } from 'eventsource-parser/stream'
import { createLocalJWKSet, decodeJwt, jwtVerify } from 'jose'
import { Webhook } from 'standardwebhooks'
import { describe, expect, onTestFinished, test } from 'vitest'
import { codeFor } from '../accounts/authenticators.ts'
import { NEW_PASSWORD, outcomeOf } from '../accounts/scene.ts'
import { DEVICE_GRANT } from '../extensions/scene.ts'
import { PNG } from '../isolation/images.ts'
import { Client } from '../support/client.ts'
import { isRevoked } from '../support/feed.ts'
import { basic, bearer, form, send, succeeded } from '../support/http.ts'
import { personToken } from '../support/tenant.ts'
import { browserOn, passkeyFrom, signInUpstream } from './database/cast.ts'
import { useReleasedDatabase } from './database/open.ts'
import { readRecord, releases } from './records.ts'

/** What the revocation feed sends before its first heartbeat. */
async function feedEntries({ grantline, issuer, clientId, clientSecret }) {
  const headers = basic(clientId, clientSecret)
  const { body } = await fetch(grantline.local(`${issuer}/connect/revocations`), { headers })
  const events = body.pipeThrough(new TextDecoderStream()).pipeThrough(new EventSourceParserStream())
  const entries = []
  for await (const { event, data } of events) {
    if (event === 'heartbeat') return entries
    if (event === 'revocation') entries.push(JSON.parse(data))
  }
}

// The tests run in order on one copy of the database: first those that only read, and last the workers.
describe.for(releases())('the database that %s left', (release) => {
  const scene = useReleasedDatabase(release)
  const { held } = scene
  const { users, tokens, revoked, unfinished, links } = held
  const get = (address, headers) => send(scene.grantline.local(address), { headers })
  const subjectOf = async (browser, page) => (await browser.redeem(page)).claims.sub

  async function verified(jwt) {
    const keys = createLocalJWKSet(succeeded(await get(`${held.tenant.issuer}/.well-known/jwks.json`)))
    return (await jwtVerify(jwt, keys, { currentDate: scene.grantline.clock.now() })).payload
  }

  async function expectRevoked() {
    const { api, web, machine, portal } = scene
    for (const token of revoked.accessTokens) expect(await api.isActive(token)).toBe(false)
    for (const token of revoked.refreshTokens)
      expect((await web.refresh(token)).body.error).toBe('invalid_grant')
    const asRetired = new Client(scene.grantline, web.issuer, {
      ...machine,
      clientSecret: revoked.clientSecret,
    })
    expect((await asRetired.clientCredentials()).body.error).toBe('invalid_client')
    expect(outcomeOf(await browserOn(portal, revoked.user.cookies).authorize())).toBe('Sign in')
  }

  test('gives the management API all that the release answered', async () => {
    const answers = readRecord(release, 'answers')
    expect(answers.map(([path]) => path)).toEqual(expect.arrayContaining(['', '/users', '/tokens', '/usage']))
    // `asOf` is the time of asking.
    for (const [path, { asOf, ...answer }] of answers)
      expect.soft(await scene.tenant.get(path), path).toMatchObject(answer)
    const { logoUrl } = (await scene.tenant.get('')).branding
    const logo = await fetch(scene.grantline.local(logoUrl))
    expect(Buffer.from(await logo.arrayBuffer()).toString('base64')).toBe(PNG)
  })

  test('has tokens of each kind that still count', async () => {
    const { jwt, reference, machine, exchanged } = tokens
    for (const token of [jwt.access_token, reference.access_token, machine, exchanged])
      expect(await scene.api.isActive(token)).toBe(true)
    for (const token of [jwt.access_token, jwt.id_token])
      expect((await verified(token)).sub).toBe(users.plain.id)
    expect(succeeded(await scene.portal.userinfo(reference.access_token))).toMatchObject({
      sub: users.plain.id,
      name: 'Zoë Plain',
    })
  })

  test('keeps revoked what was revoked, and tells verifiers of it', async () => {
    await expectRevoked()
    expect(outcomeOf(await browserOn(scene.portal).signIn(revoked.user))).not.toBe('code')
    const keyed = new Client(scene.grantline, held.tenant.issuer, { clientId: 'keyed' })
    const replay = await scene.tenant.refusalOf(await keyed.clientCredentials(revoked.usedAssertion))
    expect(JSON.stringify(replay)).toContain('used before')
    const entries = await feedEntries(scene.api)
    for (const token of revoked.accessTokens) expect(isRevoked(entries, token)).toBe(true)
    expect(isRevoked(entries, tokens.jwt.access_token)).toBe(false)
  })

  test('refreshes tokens, with the claims that the release gave', async () => {
    const { web, portal } = scene
    // A client that lost the release's answer asks again, and must get the same successor.
    expect(succeeded(await web.refresh(tokens.spentRefreshToken)).refresh_token).toBe(
      tokens.jwt.refresh_token,
    )
    const refreshed = succeeded(await web.refresh(tokens.jwt.refresh_token))
    for (const name of ['access_token', 'id_token']) {
      const { jti, iat, exp, at_hash, ...lasting } = decodeJwt(tokens.jwt[name])
      expect(await verified(refreshed[name])).toMatchObject(lasting)
    }
    expect(
      await scene.api.isActive(succeeded(await portal.refresh(tokens.reference.refresh_token)).access_token),
    ).toBe(true)
  })

  test('knows each client by its secret or its registration', async () => {
    expect((await verified(await scene.machine.machineToken())).client_id).toBe('machine')
    expect((await verified(await scene.manager.machineToken({ scope: 'grantline:own' }))).scope).toBe(
      'grantline:own',
    )
    const { registration_client_uri, registration_access_token, client_id } = held.registration
    const answer = await get(registration_client_uri, bearer(registration_access_token))
    expect(answer.body).toMatchObject({ client_id, client_name: 'Agent' })
  })

  test('keeps a browser signed in, with its consent', async () => {
    const browser = browserOn(scene.web, held.cookies)
    const page = await browser.authorize({ prompt: 'none', scope: 'openid profile orders:read' })
    expect(await subjectOf(browser, page)).toBe(users.plain.id)
  })

  test('finishes a sign-in that awaited its second factor, a code, a pushed request and a device’s', async () => {
    const { grantline, web, portal, tv } = scene
    const { signIn, code, pushedRequest, device } = unfinished
    const totp = { question: 'totp', code: codeFor(users.careful.totpKey, grantline.clock.now() / 1000) }
    const halfway = Object.assign(browserOn(portal, signIn.cookies), { asked: signIn })
    const page = await halfway.post(signIn.form.action, { ...signIn.form.hidden, ...totp })
    expect((await halfway.redeem(page)).claims).toMatchObject({
      sub: users.careful.id,
      amr: expect.arrayContaining(['pwd', 'otp']),
    })

    expect(decodeJwt(succeeded(await web.redeem(code)).id_token).sub).toBe(users.plain.id)

    const browser = browserOn(portal, held.cookies)
    const query = form({ client_id: 'portal', request_uri: pushedRequest })
    expect(outcomeOf(await browser.open(`${portal.issuer}/connect/authorize?${query}`))).toBe('code')

    await browser.fill(device.verification_uri_complete, { decision: 'allow' })
    const granted = await tv.call('token', { grant_type: DEVICE_GRANT, device_code: device.device_code })
    expect(decodeJwt(succeeded(granted).access_token).sub).toBe(users.plain.id)
  })

  test('signs users in by password, recovery code, passkey and upstream identity', async () => {
    const { plain, careful, upstream } = users
    const [first, second, third, fourth] = Array.from({ length: 4 }, () => browserOn(scene.portal))
    expect(await subjectOf(first, await first.signIn(plain))).toBe(plain.id)

    const recovery = { code: careful.recoveryCodes[0] }
    const recovered = await second.answer(await second.signIn(careful), 'recovery-code', recovery)
    expect(await subjectOf(second, recovered)).toBe(careful.id)

    const page = await third.authorize()
    const signed = { answer: passkeyFrom(careful.passkey).get(page) }
    expect(await subjectOf(third, await third.answer(page, 'passkey', signed))).toBe(careful.id)

    // With another address, only the stored identity can lead to the account.
    await scene.tenant.patch(`/users/${upstream.id}`, { email: 'moved@example.com' })
    expect(await subjectOf(fourth, await signInUpstream(fourth))).toBe(upstream.id)
  })

  test('honours the links that were mailed', async () => {
    const { email, url } = links.reset
    await browserOn(scene.portal).fill(url, { password: NEW_PASSWORD })
    expect(outcomeOf(await browserOn(scene.portal).signIn({ email, password: NEW_PASSWORD }))).toBe('code')
    expect(outcomeOf(await browserOn(scene.portal).open(links.invitation))).toMatch(/Acme/)
  })

  test('lets members into their tenants, in their roles', async () => {
    const { grantline } = scene
    async function rolesOf(account) {
      const answer = await get(`${grantline.url}/v1/tenants`, bearer(await personToken(grantline, account)))
      return Object.fromEntries(succeeded(answer).data.map(({ slug, role }) => [slug, role]))
    }
    expect(await rolesOf(held.owner)).toEqual({ acme: 'owner' })
    expect(await rolesOf(held.member)).toEqual({ acme: 'viewer', other: 'owner' })
  })

  test('has its unfinished work done by the workers', async () => {
    const { grantline, tenant } = scene
    const workers = await grantline.startWorkers()
    onTestFinished(() => workers.close())

    const delivered = () => grantline.sent.find(({ body }) => body?.includes('webhook.test'))
    await expect.poll(delivered).toBeDefined()
    const { headers, body } = delivered()
    const sentAt = new Date(headers['webhook-timestamp'] * 1000)
    expect(headers['webhook-signature']).toBe(
      new Webhook(held.webhookSecret).sign(headers['webhook-id'], sentAt, body),
    )

    await expect.poll(() => grantline.linkTo(unfinished.mailTo.email)).toBeDefined()
    await browserOn(scene.portal).fill(grantline.linkTo(unfinished.mailTo.email), {
      password: unfinished.mailTo.password,
    })
    expect((await tenant.get(`/users/${unfinished.mailTo.id}`)).emailVerified).toBe(true)

    await expect.poll(async () => (await tenant.get('/users?email=waiting@example.com')).data).toHaveLength(1)
  })

  test('revives nothing when a user is enabled again, and can still revoke what the release issued', async () => {
    await scene.tenant.patch(`/users/${revoked.user.id}`, { status: 'active' })
    await expectRevoked()
    await scene.tenant.create(`/users/${users.plain.id}/revoke`)
    for (const token of [tokens.jwt.access_token, tokens.reference.access_token, tokens.exchanged])
      expect(await scene.api.isActive(token)).toBe(false)
  })
})
