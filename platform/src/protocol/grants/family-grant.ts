import { Refusal } from '../../contracts/errors/refusal.ts'
import type { TokenResponse } from '../../contracts/oauth.ts'
import type { TokenType } from '../../contracts/tokens.ts'
import type { Application } from '../../data/applications.ts'
import type { Token } from '../../data/tokens.ts'
import { quote } from '../../lib/text.ts'
import { revokeAuthorization } from '../../services/access/authorizations.ts'
import { scopesAllowedTo } from '../../services/access/roles.ts'
import { scopesOf } from '../../services/access/scopes.ts'
import type { TenantContext } from '../../services/context.ts'
import { lineageOf, readAncestors } from '../../services/revocation/lineage.ts'
import { mayUseGrant } from '../permissions.ts'
import {
  isPermittedScope,
  narrowResources,
  requirePermittedScopes,
  requireUnrestricted,
  resourcesOf,
} from '../scopes.ts'
import { storyOf } from '../tokens/find.ts'
import { type Grant, issueTokens, storeRefreshToken } from '../tokens/issue.ts'
import { idOfOpaqueToken, newRefreshToken } from '../tokens/opaque.ts'
import type { GrantRequest } from './grant-request.ts'

// What the grants that spend a token of a family have in common.

/** Another client learns nothing about the token, and changes nothing. */
export async function findOwnToken(
  context: TenantContext,
  client: Application,
  type: TokenType,
  value: string,
) {
  const token = await context.store.tokens.get(idOfOpaqueToken(value))
  if (token?.type !== type) throw new Refusal('grant_invalid')
  if (token.applicationId !== client.id) {
    const story = { ...storyOf(token), received: client.clientId, expected: token.clientId }
    throw new Refusal('grant_invalid', { cause: 'grant_of_another_client', story })
  }
  return token
}

/** RFC 9700 §4.14.2: the server cannot tell the thief from the client, so both lose the family. */
export async function refuseReplay(
  context: TenantContext,
  spent: Token,
  id: 'code_replayed' | 'refresh_token_replayed',
): Promise<never> {
  if (spent.authorizationId) await revokeAuthorization(context, spent.authorizationId, id)
  throw new Refusal(id, { story: storyOf(spent) })
}

/** Answers the token as another request left it, if that one spent it first. */
export async function spend(context: TenantContext, token: Token): Promise<{ lostTo?: Token }> {
  const { tokens } = context.store
  if (await tokens.spend(token.id, context.now(), context.trace.requestId)) return {}
  const current = await tokens.get(token.id)
  if (current?.status !== 'redeemed') throw new Refusal('grant_revoked', { story: storyOf(token) })
  return { lostTo: current }
}

/**
 * What the token's family allows now. A scope that the application or the user has lost since the
 * sign-in drops out, and the request can only narrow the rest (RFC 6749 §6, RFC 8707 §2.2).
 */
export async function grantOfFamily(
  context: TenantContext,
  { client, jkt }: GrantRequest,
  token: Token,
  asked: { scopes: string[]; resources: string[] },
): Promise<Grant & Required<Pick<Grant, 'signIn'>>> {
  const [{ ended, user, family, session }, known] = await Promise.all([
    readAncestors(context, token),
    scopesOf(context),
  ])
  const about = storyOf(token)
  if (ended || !user || !family || token.status === 'revoked') {
    throw new Refusal('grant_revoked', { story: { ...about, ended: ended ?? 'token' } })
  }
  // A code ends a sign-in, and no limit of the tenant's keeps a user from signing in.
  await context.admit({ userId: user.id, lane: token.type === 'refresh_token' ? 'users' : undefined })
  const extra = asked.scopes.find((scope) => !family.scopes.includes(scope))
  if (extra !== undefined) {
    throw new Refusal('scope_not_granted', {
      description: `The user did not grant the scope ${quote(extra)}.`,
      story: { ...about, received: extra, expected: family.scopes },
    })
  }
  const allowed = await scopesAllowedTo(context, user, family.scopes)
  const permitted = allowed.filter((scope) => isPermittedScope(client, known, scope))
  const scopes = asked.scopes.length > 0 ? asked.scopes : permitted
  const needed = scopes.length > 0 ? scopes : family.scopes
  requirePermittedScopes(client, known, needed, about)
  requireUnrestricted(needed, allowed, about)

  const ofScopes = resourcesOf(context, known, scopes)
  const authorized = ofScopes.filter((resource) => family.resources?.includes(resource) ?? true)
  // Scopes that lead to none of the authorized resources, such as `openid` alone, are still good at the issuer.
  const audience = narrowResources(
    authorized.length > 0 ? authorized : [context.issuer],
    asked.resources,
    about,
  )
  const signIn = { user, family, session, scopes: permitted, nonce: token.nonce }
  return {
    client,
    subject: user.sub,
    lineage: lineageOf(family),
    parentId: token.id,
    scopes,
    audience,
    signIn,
    jkt,
  }
}

/** Spends the code that a family begins with, for its first tokens. */
export async function redeemFirst(
  context: TenantContext,
  request: GrantRequest,
  code: Token,
): Promise<TokenResponse> {
  const grant = await grantOfFamily(context, request, code, {
    scopes: [],
    resources: request.parameters.all('resource'),
  })
  const { lostTo } = await spend(context, code)
  if (lostTo) return refuseReplay(context, lostTo, 'code_replayed')
  const refresh_token = mayUseGrant(request.client, 'refresh_token') ? newRefreshToken() : undefined
  const [tokens] = await Promise.all([
    issueTokens(context, grant),
    refresh_token && storeRefreshToken(context, grant, grant.signIn.family, refresh_token),
  ])
  return { ...tokens, refresh_token }
}
