import { GRANT_TYPES, type GrantType } from '../contracts/applications.ts'
import { Refusal } from '../contracts/errors/refusal.ts'
import type { TokenResponse } from '../contracts/oauth.ts'
import type { Application } from '../data/applications.ts'
import { quote } from '../lib/text.ts'
import type { TenantContext } from '../services/context.ts'
import { authenticateClient } from './client-auth/authenticate.ts'
import type { ClientAnswer, ClientRequest } from './client-auth/credentials.ts'
import { redeemCode } from './grants/authorization-code.ts'
import { grantClientCredentials } from './grants/client-credentials.ts'
import { refresh } from './grants/refresh-token.ts'
import type { Parameters } from './parameters.ts'
import { requireEndpoint, requireGrant } from './permissions.ts'

type GrantHandler = (
  context: TenantContext,
  client: Application,
  parameters: Parameters,
) => Promise<TokenResponse>

const GRANTS: Record<GrantType, GrantHandler> = {
  authorization_code: redeemCode,
  client_credentials: grantClientCredentials,
  refresh_token: refresh,
}

/** RFC 6749 §3.2 */
export async function requestToken(
  context: TenantContext,
  request: ClientRequest,
): Promise<ClientAnswer<TokenResponse>> {
  const asked = request.parameters.require('grant_type')
  const grantType = GRANT_TYPES.find((offered) => offered === asked)
  if (!grantType) {
    throw new Refusal('grant_type_unsupported', {
      description: `The grant type ${quote(asked)} is not offered.`,
      story: { received: asked, expected: [...GRANT_TYPES] },
    })
  }
  const client = await authenticateClient(context, request)
  requireGrant(client, grantType)
  requireEndpoint(client, 'token')
  return { body: await GRANTS[grantType](context, client, request.parameters) }
}
