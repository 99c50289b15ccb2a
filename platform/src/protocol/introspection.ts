import { Refusal } from '../contracts/errors/refusal.ts'
import type { Introspection } from '../contracts/oauth.ts'
import type { Application } from '../data/applications.ts'
import type { Token } from '../data/tokens.ts'
import type { TenantContext } from '../services/context.ts'
import { readAncestors } from '../services/revocation/lineage.ts'
import { claimsOf } from './claims.ts'
import { authenticateClient } from './client-auth/authenticate.ts'
import type { ClientAnswer, ClientRequest } from './client-auth/credentials.ts'
import { requireEndpoint } from './permissions.ts'
import { findToken, storyOf } from './tokens/find.ts'

const INACTIVE = { body: { active: false } }

/** RFC 7662. A token's own shape tells its type, so `token_type_hint` is not read. */
export async function introspect(
  context: TenantContext,
  request: ClientRequest,
): Promise<ClientAnswer<Introspection>> {
  const caller = await authenticateClient(context, request)
  requireEndpoint(caller, 'introspection')
  const token = await findToken(context, request.parameters.require('token'))
  // Anyone can make an API ask about junk. Another API's token counts as that, or a 429 would tell them apart.
  await context.admit({ lane: token && maySee(caller, token) ? 'introspection' : 'unknownTokens' })
  if (token?.status !== 'valid' || token.expiresAt <= context.now()) return INACTIVE
  if (!maySee(caller, token)) {
    const story = {
      ...storyOf(token),
      tokenType: token.type,
      received: token.audience ?? [],
      expected: caller.config.resources,
    }
    return { ...INACTIVE, withheld: new Refusal('token_for_another_api', { story }) }
  }
  const { ended, family, user } = await readAncestors(context, token)
  if (ended) return INACTIVE
  return { body: { ...(await claimsOf(context, 'introspection', token, { user, family })), active: true } }
}

/** A refresh token has no audience, so no API can be fooled into taking one for an access token. */
function maySee(caller: Application, token: Token): boolean {
  if (token.type !== 'access_token' && token.type !== 'refresh_token') return false
  return (
    token.applicationId === caller.id ||
    (token.audience ?? []).some((resource) => caller.config.resources.includes(resource))
  )
}
