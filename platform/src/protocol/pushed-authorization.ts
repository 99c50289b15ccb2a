import { Refusal } from '../contracts/errors/refusal.ts'
import type { TenantContext } from '../services/context.ts'
import { findDestination } from './authorize/destination.ts'
import { newPushedUri, OPENING_SECONDS, storePushed } from './authorize/pushed.ts'
import { KNOWN_PARAMETERS, readAuthorizationRequest, storableRequest } from './authorize/request.ts'
import { admitClient, authenticateClient, claimedClientId } from './client-auth/authenticate.ts'
import type { ClientRequest } from './client-auth/credentials.ts'
import { clientByDocument } from './client-registration/document.ts'
import { provenKey } from './dpop.ts'
import { invalidParameter, Parameters } from './parameters.ts'
import { requireEndpoint } from './permissions.ts'

/** RFC 9126 §2 */
export async function pushAuthorization(context: TenantContext, request: ClientRequest) {
  const sent = request.parameters
  // This may be the first that we hear of a client with a metadata document.
  await clientByDocument(context, claimedClientId(request) ?? '')
  const client = await authenticateClient(context, request)
  requireEndpoint(client, 'pushed_authorization')
  await admitClient(context, client, 'pushes')
  if (sent.get('request_uri')) throw invalidParameter('request_uri', 'must not be pushed')
  if (sent.get('request')) throw new Refusal('request_object_unsupported')
  const fields = new URLSearchParams(sent.entries(KNOWN_PARAMETERS))
  // RFC 9449 §10.1
  const jkt = await provenKey(context, client, request.proof)
  if (jkt && (fields.get('dpop_jkt') ?? jkt) !== jkt)
    throw new Refusal('dpop_proof_invalid', {
      description: 'The DPoP proof is not by the key that dpop_jkt names.',
    })
  if (jkt) fields.set('dpop_jkt', jkt)
  const request_uri = newPushedUri()
  fields.set('client_id', client.clientId)
  fields.set('request_uri', request_uri)
  const parameters = new Parameters(fields.toString())
  await readAuthorizationRequest(context, await findDestination(context, parameters), parameters)
  await storePushed(context, request_uri, client.clientId, storableRequest(parameters))
  return { body: { request_uri, expires_in: OPENING_SECONDS } }
}
