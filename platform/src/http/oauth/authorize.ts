import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { PATHS } from '../../contracts/addresses.ts'
import { AuthorizationParameters } from '../../contracts/oauth.ts'
import { withQuery } from '../../lib/uris.ts'
import { authorize } from '../../protocol/authorize/authorize.ts'
import type { AuthorizationResponse } from '../../protocol/authorize/destination.ts'
import { enter } from '../hosted/browser.ts'
import { sendPage } from '../hosted/views/layout.ts'
import { relayPage } from '../hosted/views/relay.ts'
import { sessionCookie } from '../plugins/cookies.ts'
import { parametersOf } from '../plugins/forms.ts'
import { noteRefusal } from '../plugins/refusals.ts'
import { tenantOf } from '../request-state.ts'
import { limitNewDocuments } from './client-registration.ts'
import { frontChannelEndpoint } from './front-channel.ts'

export async function sendToClient(
  request: FastifyRequest,
  reply: FastifyReply,
  response: AuthorizationResponse,
) {
  const { destination, parameters, refusal } = response
  if (refusal) await noteRefusal(request, refusal, destination.client.clientId)
  // RFC 9700 §4.12: 303, so that a browser never posts the password on to the client.
  if (destination.mode === 'query') return reply.redirect(withQuery(destination.redirectUri, parameters), 303)
  const fields = Object.entries(parameters).filter(
    (field): field is [string, string] => field[1] !== undefined,
  )
  return sendPage(reply, relayPage(destination.redirectUri, fields))
}

export async function authorizeRoutes(app: FastifyInstance): Promise<void> {
  frontChannelEndpoint(app, {
    path: PATHS.authorize,
    operationId: 'authorize',
    summary: 'Sign a user in, and get a code',
    parameters: AuthorizationParameters,
    async serve(request, reply) {
      const parameters = parametersOf(request)
      await limitNewDocuments(request, parameters.peek('client_id'))
      const outcome = await authorize(tenantOf(request), parameters, sessionCookie(request).read())
      if (outcome.kind === 'response') return sendToClient(request, reply, outcome)
      return reply.redirect(enter(reply, outcome), 303)
    },
  })
}
