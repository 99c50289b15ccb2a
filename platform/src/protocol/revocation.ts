import { Refusal } from '../contracts/errors/refusal.ts'
import { revokeToken } from '../services/access/tokens.ts'
import type { TenantContext } from '../services/context.ts'
import { admitClient, authenticateClient } from './client-auth/authenticate.ts'
import type { ClientAnswer, ClientRequest } from './client-auth/credentials.ts'
import { requireEndpoint } from './permissions.ts'
import { findToken, storyOf } from './tokens/find.ts'

/** RFC 7009. An unknown token and another client's get the same answer as one that was revoked. */
export async function requestRevocation(
  context: TenantContext,
  request: ClientRequest,
): Promise<ClientAnswer<undefined>> {
  const client = await authenticateClient(context, request)
  requireEndpoint(client, 'revocation')
  await admitClient(context, client, 'management')
  const token = await findToken(context, request.parameters.require('token'))
  if (token && token.applicationId !== client.id) {
    const story = { ...storyOf(token), received: client.clientId, expected: token.clientId }
    return { body: undefined, withheld: new Refusal('token_of_another_client', { story }) }
  }
  // A code travels in addresses and anyone can pose as a public client, so a code revokes nothing here.
  if (token && token.type !== 'authorization_code') await revokeToken(context, token, 'client_request')
  return { body: undefined }
}
