import { createRemoteJWKSet, jwtVerify } from 'jose'
import * as oidc from 'openid-client'
import { beforeAll, describe, expect, test } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { createTenant, ORDERS_API } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'

const grantline = useGrantline()
let tenant
let user
let api

const discover = ({ clientId }, authentication, algorithm) =>
  oidc.discovery(new URL(tenant.issuer), clientId, undefined, authentication, {
    algorithm,
    execute: [oidc.allowInsecureRequests, oidc.enableNonRepudiationChecks],
  })

beforeAll(async () => {
  tenant = await createTenant(grantline)
  user = await tenant.user({ name: 'Test User', emailVerified: true })
  const application = await tenant.apiApp()
  api = await discover(application, oidc.ClientSecretBasic(application.clientSecret))
})

describe.each([
  ['a confidential client with Basic, and JWTs', 'confidential', oidc.ClientSecretBasic, 'jwt'],
  [
    'a confidential client with its secret in the form, and references',
    'confidential',
    oidc.ClientSecretPost,
    'reference',
  ],
  ['a public client', 'public', oidc.None, 'jwt'],
])('openid-client as %s', (_name, clientType, authenticate, accessTokenFormat) => {
  let config
  beforeAll(async () => {
    const application = await tenant.webApp({ clientType, accessTokenFormat, idTokenAlgorithm: undefined })
    config = await discover(application, authenticate(application.clientSecret))
  })

  async function signIn(browser = new UserAgent(grantline), scope = 'openid profile email orders:read') {
    const [pkceCodeVerifier, expectedState, expectedNonce] = [
      oidc.randomPKCECodeVerifier(),
      oidc.randomState(),
      oidc.randomNonce(),
    ]
    const url = oidc.buildAuthorizationUrl(config, {
      redirect_uri: 'https://app.example.com/callback',
      scope,
      state: expectedState,
      nonce: expectedNonce,
      max_age: '600',
      code_challenge: await oidc.calculatePKCECodeChallenge(pkceCodeVerifier),
      code_challenge_method: 'S256',
    })
    const { location } = await browser.complete(url, user)
    return oidc.authorizationCodeGrant(config, new URL(location), {
      pkceCodeVerifier,
      expectedState,
      expectedNonce,
      maxAge: 600,
    })
  }

  test('signs a user in with the code flow', async () => {
    const tokens = await signIn()
    expect(tokens.claims()).toMatchObject({
      iss: tenant.issuer,
      sub: user.id,
      name: 'Test User',
      amr: ['pwd'],
    })
    expect(tokens).toMatchObject({
      token_type: 'bearer',
      expires_in: 3600,
      scope: 'openid profile email orders:read',
    })
  })

  test('reads userinfo', async () => {
    const { access_token } = await signIn()
    expect(await oidc.fetchUserInfo(config, access_token, user.id)).toEqual({
      sub: user.id,
      name: 'Test User',
      email: user.email,
      email_verified: true,
      updated_at: Math.floor(Date.parse(user.updatedAt) / 1000),
    })
  })

  test('refreshes', async () => {
    const first = await signIn()
    const second = await oidc.refreshTokenGrant(config, first.refresh_token)
    expect(second.refresh_token).not.toBe(first.refresh_token)
    expect(second.claims()).toMatchObject({ sub: user.id, auth_time: first.claims().auth_time })
    expect((await oidc.tokenIntrospection(api, second.access_token)).active).toBe(true)
  })

  test('has its token introspected by the API', async () => {
    const { access_token } = await signIn()
    expect(await oidc.tokenIntrospection(api, access_token)).toMatchObject({
      active: true,
      sub: user.id,
      aud: ORDERS_API,
      client_id: config.clientMetadata().client_id,
    })
  })

  test('revokes', async () => {
    const { access_token, refresh_token } = await signIn()
    await oidc.tokenRevocation(config, refresh_token)
    expect(await oidc.tokenIntrospection(api, access_token)).toEqual({ active: false })
    await expect(oidc.refreshTokenGrant(config, refresh_token)).rejects.toMatchObject({
      error: 'invalid_grant',
    })
  })

  test('signs the user out', async () => {
    const browser = new UserAgent(grantline)
    const { id_token, access_token } = await signIn(browser)
    const url = oidc.buildEndSessionUrl(config, {
      id_token_hint: id_token,
      post_logout_redirect_uri: 'https://app.example.com/bye',
      state: 'left',
    })
    expect((await browser.open(url)).location).toBe('https://app.example.com/bye?state=left')
    await expect(oidc.fetchUserInfo(config, access_token, user.id)).rejects.toMatchObject({
      cause: [{ scheme: 'bearer', parameters: { error: 'invalid_token' } }],
    })
  })
})

test.each(['oidc', 'oauth2'])(
  'openid-client gets a machine token after %s discovery, and jose verifies it',
  async (algorithm) => {
    const application = await tenant.machineApp()
    const config = await discover(application, oidc.ClientSecretBasic(application.clientSecret), algorithm)
    const { access_token, refresh_token } = await oidc.clientCredentialsGrant(config, {
      scope: 'orders:read',
      resource: ORDERS_API,
    })
    const keys = createRemoteJWKSet(new URL(config.serverMetadata().jwks_uri))
    const { payload } = await jwtVerify(access_token, keys, {
      issuer: tenant.issuer,
      audience: ORDERS_API,
      typ: 'at+jwt',
      algorithms: ['ES256'],
    })
    expect(payload).toMatchObject({
      sub: application.clientId,
      client_id: application.clientId,
      scope: 'orders:read',
    })
    expect(refresh_token).toBeUndefined()
  },
)
