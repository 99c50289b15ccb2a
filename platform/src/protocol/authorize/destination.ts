import { Refusal } from '../../contracts/errors/refusal.ts'
import { PARAMETER_LENGTHS } from '../../contracts/limits.ts'
import type { Application } from '../../data/applications.ts'
import { quote } from '../../lib/text.ts'
import { asPermitted } from '../../services/applications/client-registration.ts'
import type { TenantContext } from '../../services/context.ts'
import { clientByDocument } from '../client-registration/document.ts'
import { errorResponse, refusalForFault } from '../error-response.ts'
import { type Parameters, stateRefusal } from '../parameters.ts'
import { requireRegistered } from '../registered-uris.ts'

/** Where an authorization response may go. */
export interface Destination {
  client: Application
  redirectUri: string
  mode: 'query' | 'form_post'
  state?: string
}

export interface AuthorizationResponse {
  kind: 'response'
  destination: Destination
  parameters: Record<string, string | undefined>
  refusal?: Refusal
}

export function requireKnownClient(client: Application | undefined, clientId: string): Application {
  if (client) return client
  throw new Refusal('client_unknown', {
    description: `This tenant has no application with the client id ${quote(clientId)}.`,
  })
}

/** RFC 6749 §4.1.2.1: what this refuses is shown as a page, and never redirected. */
export async function findDestination(context: TenantContext, parameters: Parameters): Promise<Destination> {
  const clientId = parameters.require('client_id')
  const client = asPermitted(context, requireKnownClient(await clientByDocument(context, clientId), clientId))
  if (client.config.status !== 'active')
    throw new Refusal('client_disabled', { story: { clientId: client.clientId } })
  const redirectUri = parameters.require('redirect_uri')
  requireRegistered(client, 'redirect_uri', redirectUri)
  const mode = parameters.peek('response_mode') === 'form_post' ? 'form_post' : 'query'
  // A state that cannot return is refused with the rest of the request, and that refusal carries none.
  const state = parameters.peek('state')
  const returns = !stateRefusal(state, mode) && (state ?? '').length <= PARAMETER_LENGTHS.state
  return { client, redirectUri, mode, state: returns ? state : undefined }
}

export function respond(
  context: TenantContext,
  destination: Destination,
  result: { code: string } | Refusal,
): AuthorizationResponse {
  const refusal = result instanceof Refusal ? result : undefined
  const fields =
    result instanceof Refusal ? errorResponse(context.platform.settings.publicUrl, result) : result
  // `iss` is from RFC 9207.
  return {
    kind: 'response',
    destination,
    parameters: { ...fields, state: destination.state, iss: context.issuer },
    refusal,
  }
}

/** Once the destination is good, refusals go there, and so do the server's own faults (RFC 6749 §4.1.2.1). */
export async function refusingTo<Outcome>(
  context: TenantContext,
  destination: Destination,
  work: () => Promise<Outcome>,
) {
  try {
    return await work()
  } catch (error) {
    if (error instanceof Refusal) return respond(context, destination, error)
    context.platform.log.error({ err: error, reqId: context.trace.requestId }, 'Request failed')
    return respond(context, destination, refusalForFault(error))
  }
}
