import type { TenantContext } from '../services/context.ts'
import { revokeToken } from '../services/tokens.ts'
import { authenticateClient } from './client-auth/authenticate.ts'
import type { ClientRequest } from './client-auth/credentials.ts'
import { requireEndpoint } from './permissions.ts'
import { findToken } from './tokens/find.ts'

/** RFC 7009. An unknown token and another client's get the same answer as one that was revoked. */
export async function requestRevocation(context: TenantContext, request: ClientRequest): Promise<void> {
  const client = await authenticateClient(context, request)
  requireEndpoint(client, 'revocation')
  const token = await findToken(context, request.parameters.require('token'))
  // A code travels in addresses and anyone can pose as a public client, so a code revokes nothing here.
  if (token?.applicationId === client.id && token.type !== 'authorization_code')
    await revokeToken(context, token, 'client_request')
}
