import * as openid from 'openid-client'
import type { Outbound } from './outbound.ts'

const MAX_RESPONSE_BYTES = 256 * 1024

/** What ties a visit to a provider to its return. */
export interface Visit {
  redirectUri: string
  state: string
  nonce: string
  verifier: string
}

/** What a provider says about the person who signed in. Only `issuer` and `subject` identify them. */
export interface UpstreamProfile {
  issuer: string
  subject: string
  email?: unknown
  emailVerified: boolean
  claims: Record<'name' | 'givenName' | 'familyName' | 'picture', unknown>
}

export interface Upstream {
  /** The most that it holds of what the provider has sent. */
  bytes: number
  authorizationUrl(visit: Visit, parameters: Record<string, string>): Promise<string>
  /** Throws unless the provider's answer proves an account. */
  redeem(visit: Visit, answer: URLSearchParams): Promise<UpstreamProfile>
}

interface Registration {
  address: string
  clientId: string
  clientSecret: string
  /** Unset, Basic is used unless the provider's metadata rules it out. */
  secretInBody?: boolean
}

function fetchThrough(outbound: Outbound): openid.CustomFetch {
  return async (url, { method, headers, body }) => {
    const request = { method: method as 'GET' | 'POST', headers, body: body?.toString() }
    const { status, text, contentType } = await outbound.send(url, {
      ...request,
      maxBytes: MAX_RESPONSE_BYTES,
    })
    return new Response(text || null, { status, headers: { 'content-type': contentType } })
  }
}

function authenticating({ clientSecret, secretInBody }: Registration): openid.ClientAuth {
  return (server, ...request) => {
    const basic =
      !secretInBody && (server.token_endpoint_auth_methods_supported?.includes('client_secret_basic') ?? true)
    return (basic ? openid.ClientSecretBasic : openid.ClientSecretPost)(clientSecret)(server, ...request)
  }
}

// Only a loopback address can be registered with plain HTTP.
const allowingLoopback = ({ address }: Registration) =>
  /^http:/i.test(address) ? [openid.allowInsecureRequests] : []

async function authorizationUrl(
  config: openid.Configuration,
  visit: Visit,
  parameters: Record<string, string>,
) {
  return openid.buildAuthorizationUrl(config, {
    ...parameters,
    redirect_uri: visit.redirectUri,
    state: visit.state,
    code_challenge: await openid.calculatePKCECodeChallenge(visit.verifier),
    code_challenge_method: 'S256',
  }).href
}

function redeemCode(
  config: openid.Configuration,
  visit: Visit,
  answer: URLSearchParams,
  expectedNonce?: string,
) {
  const checks = { pkceCodeVerifier: visit.verifier, expectedState: visit.state, expectedNonce }
  return openid.authorizationCodeGrant(config, new URL(`${visit.redirectUri}?${answer}`), checks)
}

export async function discoverOpenIdProvider(
  outbound: Outbound,
  registration: Registration,
): Promise<Upstream> {
  const { address, clientId } = registration
  const config = await openid.discovery(new URL(address), clientId, undefined, authenticating(registration), {
    [openid.customFetch]: fetchThrough(outbound),
    execute: [...allowingLoopback(registration), openid.enableNonRepudiationChecks],
  })
  return {
    // Its key set is fetched later.
    bytes: JSON.stringify(config.serverMetadata()).length + MAX_RESPONSE_BYTES,
    authorizationUrl: (visit, parameters) =>
      authorizationUrl(config, visit, { ...parameters, nonce: visit.nonce }),
    async redeem(visit, answer) {
      const tokens = await redeemCode(config, visit, answer, visit.nonce)
      const idToken = tokens.claims() as openid.IDToken
      // OpenID Connect Core §5.4 lets a provider keep the user's claims out of the ID token.
      const asksUserInfo = !idToken.email && config.serverMetadata().userinfo_endpoint
      const user = asksUserInfo
        ? await openid.fetchUserInfo(config, tokens.access_token, idToken.sub)
        : idToken
      return {
        issuer: idToken.iss,
        subject: idToken.sub,
        email: user.email,
        emailVerified: String(user.email_verified) === 'true',
        claims: {
          name: user.name,
          givenName: user.given_name,
          familyName: user.family_name,
          picture: user.picture,
        },
      }
    },
  }
}

export const GITHUB = 'https://github.com'

/** GitHub speaks OAuth alone, so the account is read from its API. */
export function gitHubProvider(outbound: Outbound, registration: Registration): Upstream {
  const site = new URL(registration.address).origin
  const api = site === GITHUB ? 'https://api.github.com' : `${site}/api/v3`
  const issuer = `${site}/login/oauth`
  const server = {
    issuer,
    authorization_endpoint: `${issuer}/authorize`,
    token_endpoint: `${issuer}/access_token`,
  }
  const config = new openid.Configuration(
    server,
    registration.clientId,
    undefined,
    authenticating(registration),
  )
  config[openid.customFetch] = fetchThrough(outbound)
  for (const allow of allowingLoopback(registration)) allow(config)
  return {
    bytes: 0,
    authorizationUrl: (visit, parameters) => authorizationUrl(config, visit, parameters),
    async redeem(visit, answer) {
      const { access_token } = await redeemCode(config, visit, answer)
      const read = async (path: string) => {
        const response = await openid.fetchProtectedResource(config, access_token, new URL(api + path), 'GET')
        if (!response.ok) throw new Error(`GitHub answered ${response.status} at ${path}`)
        return response.json()
      }
      const [user, addresses] = (await Promise.all([read('/user'), read('/user/emails')])) as [
        Record<string, unknown>,
        Record<string, unknown>[],
      ]
      // The id, since a login can be given up and taken by someone else.
      if (!Number.isSafeInteger(user.id)) throw new Error('GitHub named no user id')
      const primary = addresses.find(({ primary }) => primary)
      return {
        issuer,
        subject: String(user.id),
        email: primary?.email,
        emailVerified: primary?.verified === true,
        claims: {
          name: user.name ?? user.login,
          givenName: undefined,
          familyName: undefined,
          picture: user.avatar_url,
        },
      }
    },
  }
}
