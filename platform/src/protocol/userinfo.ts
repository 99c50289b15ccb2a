import { Refusal } from '../contracts/errors/refusal.ts'
import type { TenantContext } from '../services/context.ts'
import { claimsOf } from './claims.ts'
import type { ClientRequest } from './client-auth/credentials.ts'
import { presentedIn, requireAccessToken, storyOf } from './tokens/find.ts'

/** OpenID Connect Core §5.3. `parameters` are those of the body: a token in a query is not taken. */
export async function readUserInfo(context: TenantContext, request: ClientRequest) {
  const [inHeader, inBody] = [presentedIn(request), request.parameters.get('access_token')]
  if (inHeader && inBody) throw new Refusal('access_token_repeated') // RFC 6750 §2
  const presented = inBody ? ({ value: inBody, scheme: 'bearer' } as const) : inHeader
  if (!presented) throw new Refusal('access_token_missing')
  const { token, user } = await requireAccessToken(context, presented)
  const { clientId, scopes } = token
  if (!user || !scopes.includes('openid')) {
    throw new Refusal('openid_scope_required', { story: { ...storyOf(token), clientId, received: scopes } })
  }
  await context.admit({ userId: user.id, lane: 'users' })
  return { clientId, claims: await claimsOf(context, 'userinfo', token, { user }) }
}
