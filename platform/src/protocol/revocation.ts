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
  if (token?.applicationId === client.id) await revokeToken(context, token, 'client_request')
}
