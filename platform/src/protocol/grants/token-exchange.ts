import { Refusal } from '../../contracts/errors/refusal.ts'
import { ACCESS_TOKEN_TYPE, type TokenResponse } from '../../contracts/oauth.ts'
import type { Application } from '../../data/applications.ts'
import type { Lineage, Token } from '../../data/tokens.ts'
import type { User } from '../../data/users.ts'
import { quote } from '../../lib/text.ts'
import { scopesAllowedTo } from '../../services/access/roles.ts'
import { type ScopesByName, scopesOf } from '../../services/access/scopes.ts'
import type { TenantContext } from '../../services/context.ts'
import { type Ancestors, readAncestors } from '../../services/revocation/lineage.ts'
import { invalidParameter, type Parameters } from '../parameters.ts'
import {
  isPermittedScope,
  narrowResources,
  requestedScopes,
  requirePermittedScopes,
  resourcesOf,
} from '../scopes.ts'
import { findToken, storyOf } from '../tokens/find.ts'
import { issueTokens } from '../tokens/issue.ts'
import type { GrantRequest } from './grant-request.ts'

const TOKEN_TYPES = [ACCESS_TOKEN_TYPE, 'urn:ietf:params:oauth:token-type:jwt']
const MAX_SOURCES = 5

/** RFC 8693, for delegation: an API trades a token that was meant for it for a narrower one that names it as the actor. */
export async function exchangeToken(
  context: TenantContext,
  { client, parameters, jkt }: GrantRequest,
): Promise<TokenResponse> {
  await context.admit({ lane: 'machines' })
  requireAccessTokenTypes(parameters)
  const [{ token: source, user, family }, known] = await Promise.all([
    findSource(context, client, parameters.require('subject_token')),
    scopesOf(context),
    requireOwnActor(context, client, parameters),
  ])
  const scopes = await scopesWithin(context, source, {
    client,
    user,
    known,
    asked: requestedScopes(parameters),
  })
  const available = resourcesOf(context, known, scopes).filter((resource) =>
    source.audience?.includes(resource),
  )
  const asked = [...parameters.all('resource'), ...parameters.all('audience')]
  const audience = narrowResources(available, asked, storyOf(source))
  if (audience.length === 0) {
    const description = 'The scopes lead to none of the resources that the subject_token is for.'
    throw new Refusal('resource_not_granted', {
      description,
      story: { ...storyOf(source), expected: source.audience },
    })
  }
  const tokens = await issueTokens(context, {
    client,
    subject: source.subject,
    lineage: lineageBelow(source, client),
    parentId: source.id,
    scopes,
    audience,
    jkt,
    notAfter: source.expiresAt,
    // With no scopes of its own, the sign-in gives no ID token.
    signIn: user && family && { user, family, scopes: [] },
  })
  return { ...tokens, issued_token_type: ACCESS_TOKEN_TYPE }
}

function requireAccessTokenTypes(parameters: Parameters): void {
  parameters.require('subject_token_type')
  for (const name of ['subject_token_type', 'actor_token_type', 'requested_token_type']) {
    const allowed = name === 'requested_token_type' ? [ACCESS_TOKEN_TYPE] : TOKEN_TYPES
    if (!allowed.includes(parameters.get(name) ?? ACCESS_TOKEN_TYPE))
      throw invalidParameter(name, `must be ${ACCESS_TOKEN_TYPE}`)
  }
}

async function liveAccessToken(
  context: TenantContext,
  value: string,
): Promise<Ancestors & { token?: Token; reason?: string }> {
  const token = await findToken(context, value)
  if (token?.type !== 'access_token') return { reason: 'It is not an access token of this tenant' }
  if (token.expiresAt <= context.now()) return { token, reason: 'It has expired' }
  const ancestors = await readAncestors(context, token)
  const isRevoked = ancestors.ended || token.status !== 'valid'
  return { ...ancestors, token, reason: isRevoked ? 'It was revoked' : undefined }
}

async function findSource(context: TenantContext, { config }: Application, value: string) {
  const found = await liveAccessToken(context, value)
  const { token } = found
  const refuse = (reason?: string) =>
    new Refusal('subject_token_invalid', {
      story: { ...(token && storyOf(token)), reason, received: token?.audience, expected: config.resources },
    })
  if (!token || found.reason) throw refuse(found.reason)
  if (!token.audience?.some((resource) => config.resources.includes(resource)))
    throw refuse('It is meant for another API')
  if ((token.sources?.length ?? 0) >= MAX_SOURCES)
    throw refuse(`It was exchanged ${MAX_SOURCES} times already`)
  return { ...found, token }
}

/** The actor is the client that authenticated, so a token for it can only say the same. */
async function requireOwnActor(
  context: TenantContext,
  client: Application,
  parameters: Parameters,
): Promise<void> {
  if (!parameters.get('actor_token') && !parameters.get('actor_token_type')) return
  parameters.require('actor_token_type')
  const { token, reason } = await liveAccessToken(context, parameters.require('actor_token'))
  if (reason || token?.applicationId !== client.id || token.userId || token.sources)
    throw invalidParameter('actor_token', 'must be a live access token that this client got for itself')
}

/** Unless they are named, the source's API scopes that the application is permitted. */
async function scopesWithin(
  context: TenantContext,
  source: Token,
  { client, user, known, asked }: { client: Application; user?: User; known: ScopesByName; asked: string[] },
): Promise<string[]> {
  requirePermittedScopes(client, known, asked)
  const held = source.scopes.filter(
    (scope) => scope !== 'offline_access' && isPermittedScope(client, known, scope),
  )
  const available = user
    ? await scopesAllowedTo(context, user, held)
    : held.filter((scope) => !known.get(scope)?.restricted)
  const scopes = asked.length > 0 ? asked : available.filter((scope) => known.has(scope))
  const extra = scopes.find((scope) => !available.includes(scope))
  if (scopes.length > 0 && extra === undefined) return scopes
  throw new Refusal('scope_not_in_source', {
    description: extra && `The subject_token does not give the scope ${quote(extra)}.`,
    story: {
      ...storyOf(source),
      received: extra ?? source.scopes,
      expected: extra ? available : client.config.permissions.scopes,
    },
  })
}

/** All that is above the source is above the new token too, and so is the source itself. */
function lineageBelow(source: Token, client: Application): Lineage {
  const { id, clientId, applicationId, applicationGeneration, sources = [] } = source
  const { userId, userGeneration, authorizationId, consentId, sessionId } = source
  return {
    applicationId: client.id,
    applicationGeneration: client.generation,
    userId,
    userGeneration,
    authorizationId,
    consentId,
    sessionId,
    sources: [...sources, { id, clientId, applicationId, applicationGeneration }],
  }
}
