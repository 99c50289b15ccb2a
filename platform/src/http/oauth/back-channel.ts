import type { FastifyInstance, FastifyRequest, FastifySchema } from 'fastify'
import { PATHS } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import {
  DeviceCodes,
  DeviceRequest,
  Introspection,
  PushedRequest,
  PushedRequestUri,
  TokenReference,
  TokenRequest,
  TokenResponse,
  UserInfo,
} from '../../contracts/oauth.ts'
import { claimedClientId } from '../../protocol/client-auth/authenticate.ts'
import type { ClientAnswer, ClientRequest } from '../../protocol/client-auth/credentials.ts'
import { authorizeDevice } from '../../protocol/device/authorization.ts'
import { nonceOf } from '../../protocol/dpop.ts'
import { introspect } from '../../protocol/introspection.ts'
import { pushAuthorization } from '../../protocol/pushed-authorization.ts'
import { requestRevocation } from '../../protocol/revocation.ts'
import { requestToken } from '../../protocol/token.ts'
import { readUserInfo } from '../../protocol/userinfo.ts'
import type { TenantContext } from '../../services/context.ts'
import { allowOriginOrSayWhy, answerPreflight } from '../plugins/cross-origin-calls.ts'
import { clientRequestOf, FORM } from '../plugins/forms.ts'
import { noteRefusal } from '../plugins/refusals.ts'
import { tenantOf } from '../request-state.ts'
import { limitNewDocuments } from './client-registration.ts'
import { Empty, protocolSchema } from './schemas.ts'

/** RFC 6749 §5.2 refuses multiple credentials, and Node would quietly keep the first header. */
function unambiguous(request: FastifyRequest): ClientRequest {
  const sent = request.raw.rawHeaders.filter(
    (text, index) => index % 2 === 0 && /^authorization$/i.test(text),
  )
  if (sent.length <= 1) return clientRequestOf(request)
  throw new Refusal('parameter_repeated', {
    description: 'The Authorization header was sent more than once.',
  })
}

/** The endpoints that clients call themselves. */
export async function backChannelRoutes(app: FastifyInstance): Promise<void> {
  function clientEndpoint(
    url: string,
    schema: FastifySchema,
    serve: (context: TenantContext, request: ClientRequest) => Promise<ClientAnswer<unknown>>,
    status = 200,
  ) {
    const described = { ...schema, consumes: [FORM], security: [{ clientSecret: [] }, {}] as never }
    app.post(url, { config: { dialect: 'client' }, schema: described }, async (request, reply) => {
      const clientRequest = unambiguous(request)
      if (clientRequest.proof) reply.header('dpop-nonce', nonceOf(tenantOf(request)))
      if (url === PATHS.par) await limitNewDocuments(request, claimedClientId(clientRequest))
      const { body, withheld } = await serve(tenantOf(request), clientRequest)
      if (request.headers.origin) await allowOriginOrSayWhy(request, reply, claimedClientId(clientRequest))
      // Not waited for, so that the answer takes no longer than one about a token that does not exist.
      if (withheld) void noteRefusal(request, withheld)
      // RFC 6749 §5.1
      return reply.code(status).header('pragma', 'no-cache').send(body)
    })
    answerPreflight(app, url, 'POST', 'applications')
  }

  clientEndpoint(
    PATHS.token,
    { ...protocolSchema('requestToken', 'Get tokens', { 200: TokenResponse }), body: TokenRequest },
    requestToken,
  )
  clientEndpoint(
    PATHS.introspect,
    {
      ...protocolSchema('introspect', 'Ask whether a token is active', { 200: Introspection }),
      body: TokenReference,
    },
    introspect,
  )
  clientEndpoint(
    PATHS.revoke,
    {
      ...protocolSchema('revoke', 'Revoke a token', {
        200: Empty('Revoked, or not a token of this client.'),
      }),
      body: TokenReference,
    },
    requestRevocation,
  )

  clientEndpoint(
    PATHS.device,
    {
      ...protocolSchema('authorizeDevice', 'Get the codes for a device’s sign-in', { 200: DeviceCodes }),
      body: DeviceRequest,
    },
    authorizeDevice,
  )
  clientEndpoint(
    PATHS.par,
    {
      ...protocolSchema('pushAuthorization', 'Push an authorization request', { 201: PushedRequestUri }),
      body: PushedRequest,
    },
    pushAuthorization,
    201,
  )

  for (const [method, operationId] of [
    ['GET', 'getUserInfo'],
    ['POST', 'postUserInfo'],
  ] as const) {
    app.route({
      method,
      url: PATHS.userinfo,
      config: { dialect: 'bearer' },
      schema: {
        ...protocolSchema(operationId, 'Read the user’s claims', { 200: UserInfo }),
        security: [{ accessToken: [] }],
      },
      async handler(request, reply) {
        const { clientId, claims } = await readUserInfo(tenantOf(request), unambiguous(request))
        await allowOriginOrSayWhy(request, reply, clientId)
        return claims
      },
    })
  }
  answerPreflight(app, PATHS.userinfo, 'GET, POST', 'applications')
}
