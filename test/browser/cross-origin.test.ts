import { expect, test } from 'vitest'
import { bearer } from '../support/http.ts'
import { useScene } from './scene.ts'

const newScene = useScene()
const application = { clientType: 'public' }

/** A `fetch` by the page's own script: a `POST` if there is a form. */
function fetchIn(page, url, { form, headers } = {}) {
  return page.evaluate(
    async ([url, form, headers]) => {
      const response = await fetch(url, {
        headers,
        ...(form && { method: 'POST', body: new URLSearchParams(form) }),
      })
      const readable = Object.fromEntries(response.headers)
      return { status: response.status, headers: readable, body: await response.json() }
    },
    [url, form, headers],
  )
}

async function redemption({ client }, user) {
  return { grant_type: 'authorization_code', client_id: client.clientId, ...(await client.getCode(user)) }
}

test('a page of the application redeems a code and reads userinfo', async () => {
  const { page, party, user, tenant } = await newScene({ application })
  await page.goto(party.origin)
  const tokens = await fetchIn(page, `${tenant.issuer}/connect/token`, {
    form: await redemption(party, user),
  })
  expect(tokens.status).toBe(200)
  const headers = bearer(tokens.body.access_token)
  expect((await fetchIn(page, `${tenant.issuer}/connect/userinfo`, { headers })).body).toEqual({
    sub: user.id,
  })
})

test('a page of the application reads refusals, with their headers', async () => {
  const { page, party, tenant } = await newScene({ application })
  await page.goto(party.origin)
  const form = { grant_type: 'refresh_token', client_id: party.client.clientId, refresh_token: 'unknown' }
  expect(await fetchIn(page, `${tenant.issuer}/connect/token`, { form })).toMatchObject({
    status: 400,
    body: { error: 'invalid_grant' },
    headers: { 'x-request-id': expect.stringMatching(/^req_/) },
  })
  const json = { form, headers: { 'content-type': 'application/json' } }
  expect((await fetchIn(page, `${tenant.issuer}/connect/token`, json)).body.error_uri).toMatch(
    /form_expected$/,
  )
  expect(
    await fetchIn(page, `${tenant.issuer}/connect/userinfo`, { headers: bearer('unknown') }),
  ).toMatchObject({
    status: 401,
    headers: { 'www-authenticate': expect.stringContaining('error="invalid_token"') },
  })
})

test('a foreign origin reads discovery and keys, and tokens only once it is allowed', async () => {
  const { page, party, user, tenant } = await newScene({
    application,
    expectedErrors: /CORS policy|ERR_FAILED/,
  })
  await page.goto(party.otherOrigin)
  const { body: metadata } = await fetchIn(page, `${tenant.issuer}/.well-known/openid-configuration`)
  expect((await fetchIn(page, metadata.jwks_uri)).body.keys).toHaveLength(1)

  const headers = bearer((await party.client.signIn(user)).access_token)
  const redeem = async () => fetchIn(page, metadata.token_endpoint, { form: await redemption(party, user) })
  const readUserinfo = () => fetchIn(page, metadata.userinfo_endpoint, { headers })
  await expect(redeem()).rejects.toThrow('Failed to fetch')
  await expect(readUserinfo()).rejects.toThrow('Failed to fetch')

  await tenant.patch(`/applications/${party.client.clientId}`, { allowedOrigins: [party.otherOrigin] })
  expect((await redeem()).status).toBe(200)
  expect((await readUserinfo()).status).toBe(200)
})
