import { Refusal } from '../../contracts/errors/refusal.ts'
import { isReservedScope } from '../../contracts/levels.ts'
import type { TokenResponse } from '../../contracts/oauth.ts'
import { isBuiltInScope } from '../../contracts/scopes.ts'
import type { Application } from '../../data/applications.ts'
import { quote } from '../../lib/text.ts'
import { type ScopesByName, scopesOf } from '../../services/access/scopes.ts'
import type { TenantContext } from '../../services/context.ts'
import {
  narrowResources,
  requestedScopes,
  requirePermittedScopes,
  requireUnrestricted,
  resourcesOf,
} from '../scopes.ts'
import { issueTokens } from '../tokens/issue.ts'
import type { GrantRequest } from './grant-request.ts'

/** RFC 6749 §4.4 */
export async function grantClientCredentials(
  context: TenantContext,
  { client, parameters, jkt }: GrantRequest,
): Promise<TokenResponse> {
  const known = await scopesOf(context)
  const asked = requestedScopes(parameters)
  await context.admit({ lane: asked.some(isReservedScope) ? 'management' : 'machines' })
  requireNoUserScope(asked)
  requirePermittedScopes(client, known, asked)
  requireUnrestricted(asked, unrestricted(known, asked))
  if (asked.some(isReservedScope) && !asked.every(isReservedScope)) throw new Refusal('scope_reserved')

  const scopes = asked.length > 0 ? asked : defaultScopes(client, known)
  return issueTokens(context, {
    client,
    subject: client.clientId,
    lineage: { applicationId: client.id, applicationGeneration: client.generation },
    scopes,
    jkt,
    audience: narrowResources(resourcesOf(context, known, scopes), parameters.all('resource')),
  })
}

/** A client has no role. */
const unrestricted = (known: ScopesByName, scopes: string[]) =>
  scopes.filter((scope) => !known.get(scope)?.restricted)

/** Permissions may name scopes that do not exist. Where that would leave a token with none, it is a misspelling. */
function defaultScopes(client: Application, known: ScopesByName): string[] {
  const permitted = client.config.permissions.scopes ?? []
  const existing = permitted.filter((scope) => known.has(scope))
  const scopes = unrestricted(known, existing)
  if (scopes.length === 0) {
    requirePermittedScopes(
      client,
      known,
      permitted.filter((scope) => !isBuiltInScope(scope)),
    )
    requireUnrestricted(existing, scopes)
  }
  return scopes
}

function requireNoUserScope(scopes: string[]): void {
  const scope = scopes.find(isBuiltInScope)
  if (!scope) return
  throw new Refusal('scope_needs_user', {
    description: `The scope ${quote(scope)} is about a user, and client_credentials has none.`,
  })
}
