import { Refusal } from '../../contracts/errors/refusal.ts'
import type { TokenResponse } from '../../contracts/oauth.ts'
import type { Application } from '../../data/applications.ts'
import type { Token } from '../../data/tokens.ts'
import { addSeconds } from '../../lib/clock.ts'
import type { TenantContext } from '../../services/context.ts'
import { lifetimesOf, refreshSecretOf } from '../../services/tenants/tenants.ts'
import { requireSameKey } from '../dpop.ts'
import { requestedScopes } from '../scopes.ts'
import { storyOf } from '../tokens/find.ts'
import { endOfRefreshing, issueTokens, storeRefreshToken } from '../tokens/issue.ts'
import { idOfOpaqueToken, successorOf } from '../tokens/opaque.ts'
import { findOwnToken, grantOfFamily, refuseReplay, spend } from './family-grant.ts'
import type { GrantRequest } from './grant-request.ts'

export async function refresh(context: TenantContext, request: GrantRequest): Promise<TokenResponse> {
  const { client, parameters, jkt } = request
  const value = parameters.require('refresh_token')
  const token = await findOwnToken(context, client, 'refresh_token', value)
  // Before the replay check, so that a thief who lacks the key cannot sign the user out.
  requireSameKey(token, jkt)
  const isRepeat = token.status === 'redeemed'
  if (isRepeat) await requireWithinReuseWindow(context, client, token)
  else if (token.expiresAt <= context.now()) throw expired(token)
  const asked = { scopes: requestedScopes(parameters), resources: parameters.all('resource') }
  const grant = await grantOfFamily(context, request, token, asked)
  if (endOfRefreshing(context, client, grant.signIn.family) <= context.now()) throw expired(token)

  // The successor is stored first and the token spent last, so that a retry after a crash works.
  const successor = successorOf(value, refreshSecretOf(context))
  if (isRepeat) {
    const refresh_token = await newestFrom(context, successor)
    return { ...(await issueTokens(context, grant)), refresh_token }
  }
  const [tokens] = await Promise.all([
    issueTokens(context, grant),
    storeRefreshToken(context, grant, grant.signIn.family, successor),
  ])
  const { lostTo } = await spend(context, token)
  if (!lostTo) return { ...tokens, refresh_token: successor }
  await requireWithinReuseWindow(context, client, lostTo)
  return { ...tokens, refresh_token: await newestFrom(context, successor) }
}

function expired(token: Token): Refusal {
  return new Refusal('refresh_token_expired', { story: storyOf(token) })
}

/** A prompt repeat is another tab, or a retry after a lost response. A late one is a replay. */
async function requireWithinReuseWindow(
  context: TenantContext,
  client: Application,
  spent: Token,
): Promise<void> {
  const { refreshReuse } = lifetimesOf(context.tenant, client)
  const prompt =
    refreshReuse > 0 && spent.redeemedAt && context.now() <= addSeconds(spent.redeemedAt, refreshReuse)
  if (!prompt) await refuseReplay(context, spent, 'refresh_token_replayed')
}

/** Follows the successors to the one that is not spent. A repeat gets no more than that one would. */
async function newestFrom(context: TenantContext, first: string): Promise<string> {
  const secret = refreshSecretOf(context)
  for (let value = first; ; value = successorOf(value, secret)) {
    const token = await context.store.tokens.get(idOfOpaqueToken(value))
    if (token?.status === 'redeemed') continue
    if (token?.status !== 'valid') throw new Refusal('grant_revoked', { story: token && storyOf(token) })
    if (token.expiresAt <= context.now()) throw expired(token)
    return value
  }
}
