import { hash } from 'node:crypto'
import { DEVICE_GRANT, EXCHANGE_GRANT } from '@grantline/platform/contracts/applications'
import { decodeJwt, decodeProtectedHeader } from 'jose'
import { seedBrowser } from '../../isolation/seeds.ts'
import { sendJson, succeeded } from '../../support/http.ts'
import { ORDERS_API } from '../../support/tenant.ts'
import { basicOf, FRESH, JWK, joined, jwt, toWire } from './wire.ts'

const ACCESS_TOKEN = 'urn:ietf:params:oauth:token-type:access_token'
const now = () => Math.floor(Date.now() / 1000)

/** A token of the tenant's, to be signed by another key. */
export const forged = (token) => jwt(decodeProtectedHeader(token), decodeJwt(token))

/** A proof or an assertion is marked as used, also if the request is then refused. */
const proving = (request) => ({ ...request, mayChange: ['marks'] })

export const metadataOf = (client) => ({
  client_name: 'Notes',
  redirect_uris: [client.redirectUri],
  grant_types: ['authorization_code', 'refresh_token'],
  token_endpoint_auth_method: 'private_key_jwt',
  jwks: { keys: [JWK] },
})

/**
 * Good requests of applications, by route and then by name. One whose name begins with `refused` goes as
 * far as it can without being accepted. A POST or a DELETE is made anew once accepted, unless `isSingleUse` says otherwise.
 * A refusal must change nothing, except in the collections that `mayChange` names.
 */
export async function clientRequests(tenant) {
  const { issuer } = tenant
  const grantTypes = [
    'authorization_code',
    'refresh_token',
    'client_credentials',
    DEVICE_GRANT,
    EXCHANGE_GRANT,
  ]
  const fields = {
    permissions: { grantTypes, endpoints: undefined },
    resources: [ORDERS_API],
    consentType: 'implicit',
  }
  const client = await tenant.webApp({ ...fields, jwks: { keys: [JWK] } })
  const browser = await seedBrowser(tenant, tenant.twin.id)
  const scope = 'openid profile orders:read'
  const signIn = () => client.signIn(tenant.twin, { scope }, browser)
  const { access_token } = await signIn()

  const post = (form, headers) => ({ form, headers: { authorization: basicOf(client), ...headers } })
  const proof = (htm, endpoint, more) =>
    jwt(
      { typ: 'dpop+jwt', jwk: JWK },
      { jti: FRESH, htm, htu: `${issuer}/connect/${endpoint}`, iat: now(), ...more },
    )
  const asserting = ({ clientId }) => ({
    grant_type: 'client_credentials',
    client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
    client_assertion: jwt(
      {},
      { iss: clientId, sub: clientId, aud: [issuer], jti: FRESH, iat: now(), nbf: now(), exp: now() + 3000 },
    ),
  })
  const presenting = {
    'a token': async () => post({ token: (await signIn()).refresh_token, token_type_hint: 'refresh_token' }),
    'a forged JWT': () => post({ token: forged(access_token) }),
  }
  const userinfo = (method) => ({
    'a bearer token': () => ({ headers: { authorization: joined('Bearer ', access_token) } }),
    'refused: a forged JWT': () => ({ headers: { authorization: joined('Bearer ', forged(access_token)) } }),
    async 'a bound token'() {
      const { dpop } = toWire({ url: '' }, { headers: { dpop: proof('POST', 'token') } }).headers
      const code = {
        grant_type: 'authorization_code',
        ...(await client.getCode(tenant.twin, { scope }, browser)),
      }
      const token = succeeded(await client.call('token', code, { dpop })).access_token
      const ath = hash('sha256', token, 'base64url')
      return { headers: { authorization: joined('DPoP ', token), dpop: proof(method, 'userinfo', { ath }) } }
    },
  })
  const feed = { 'a reader': () => ({ headers: { authorization: basicOf(client), 'last-event-id': '1' } }) }
  const registered = (change) => ({
    async 'a registration'() {
      const made = succeeded(await sendJson('POST', `${issuer}/connect/register`, metadataOf(client)))
      const headers = { authorization: joined('Bearer ', made.registration_access_token) }
      const json = { ...metadataOf(client), client_id: made.client_id }
      return { params: { clientId: made.client_id }, headers, ...(change && { json }) }
    },
  })

  return {
    'POST /t/:slug/connect/token': {
      'a code': async () =>
        post({
          grant_type: 'authorization_code',
          ...(await client.getCode(tenant.twin, { scope }, browser)),
        }),
      'a refresh token': async () =>
        post({
          grant_type: 'refresh_token',
          refresh_token: (await signIn()).refresh_token,
          scope,
          resource: ORDERS_API,
        }),
      'a secret in the form': () => ({
        form: {
          grant_type: 'client_credentials',
          client_id: client.clientId,
          client_secret: client.clientSecret,
        },
      }),
      'a DPoP proof': () =>
        proving(post({ grant_type: 'client_credentials' }, { dpop: proof('POST', 'token') })),
      'an assertion': () => proving({ form: asserting(client) }),
      'an assertion by a fetched key': async () =>
        proving({
          form: asserting(
            await tenant.machineApp({ jwksUri: `https://keys.invalid/${crypto.randomUUID()}` }),
          ),
          remote: { keys: [JWK] },
        }),
      'an exchange': () =>
        post({
          grant_type: EXCHANGE_GRANT,
          subject_token: access_token,
          subject_token_type: ACCESS_TOKEN,
          audience: ORDERS_API,
        }),
      'refused: a waiting device': async () => ({
        // The time of its last poll.
        mayChange: ['tokens'],
        ...post({
          grant_type: DEVICE_GRANT,
          device_code: succeeded(await client.call('device', { scope })).device_code,
        }),
      }),
    },
    'POST /t/:slug/connect/introspect': presenting,
    'POST /t/:slug/connect/revoke': presenting,
    'POST /t/:slug/connect/device': { 'a device': () => post({ scope, resource: ORDERS_API }) },
    'POST /t/:slug/connect/par': {
      'a request': () =>
        proving(
          post(client.authorizationRequest({ scope, max_age: '60' }).fields, { dpop: proof('POST', 'par') }),
        ),
    },
    'GET /t/:slug/connect/userinfo': userinfo('GET'),
    'POST /t/:slug/connect/userinfo': userinfo('POST'),
    'GET /t/:slug/connect/revocations': feed,
    'POST /t/:slug/connect/revocations': feed,
    'POST /t/:slug/connect/register': { metadata: () => ({ json: metadataOf(client) }) },
    'GET /t/:slug/connect/register/:clientId': registered(false),
    'PUT /t/:slug/connect/register/:clientId': registered(true),
    'DELETE /t/:slug/connect/register/:clientId': registered(false),
  }
}
