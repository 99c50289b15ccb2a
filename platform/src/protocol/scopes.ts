import { managementAudience } from '../contracts/addresses.ts'
import { Refusal, type Story } from '../contracts/errors/refusal.ts'
import { levelOf, MANAGEMENT_SCOPES } from '../contracts/levels.ts'
import { LIMITS } from '../contracts/limits.ts'
import { isBuiltInScope } from '../contracts/scopes.ts'
import type { Application } from '../data/applications.ts'
import { unique } from '../lib/objects.ts'
import { quote, words } from '../lib/text.ts'
import type { ScopesByName } from '../services/access/scopes.ts'
import type { TenantContext } from '../services/context.ts'
import type { Parameters } from './parameters.ts'
import { mayUseGrant } from './permissions.ts'

export function requestedScopes(parameters: Parameters): string[] {
  const scopes = words(parameters.get('scope'))
  if (scopes.length > LIMITS.scopesPerRequest) throw new Refusal('too_many_scopes')
  return scopes
}

function exists(known: ScopesByName, scope: string): boolean {
  return known.has(scope) || isBuiltInScope(scope) || MANAGEMENT_SCOPES.includes(scope)
}

export function isPermittedScope(client: Application, known: ScopesByName, scope: string): boolean {
  if (scope === 'openid') return true
  if (scope === 'offline_access') return mayUseGrant(client, 'refresh_token')
  return exists(known, scope) && (client.config.permissions.scopes ?? []).includes(scope)
}

export function requirePermittedScopes(
  client: Application,
  known: ScopesByName,
  scopes: string[],
  about?: Story,
): void {
  const refused = scopes.find((scope) => !isPermittedScope(client, known, scope))
  if (refused === undefined) return
  const story = { ...about, received: refused, expected: client.config.permissions.scopes ?? [] }
  const why = refused === 'offline_access' ? ', since it lacks the refresh_token grant' : ''
  throw exists(known, refused)
    ? new Refusal('scope_not_permitted', {
        description: `The application may not ask for the scope ${quote(refused)}${why}.`,
        story,
      })
    : new Refusal('scope_unknown', { description: `The tenant has no scope ${quote(refused)}.`, story })
}

/** `allowed` are those that the roles of the user, if there is one, leave. */
export function requireUnrestricted(scopes: string[], allowed: string[], about?: Story): void {
  const refused = scopes.find((scope) => !allowed.includes(scope))
  if (refused === undefined) return
  throw new Refusal('scope_restricted', {
    description: `The scope ${quote(refused)} is granted only to a user with a role that holds it.`,
    story: { ...about, received: refused, expected: allowed },
  })
}

/** The resources of the scopes. With none, a token is for its issuer. */
export function resourcesOf(context: TenantContext, known: ScopesByName, scopes: string[]): string[] {
  if (levelOf(scopes) > 0) return [managementAudience(context.platform.settings.publicUrl)]
  const resources = unique(scopes.flatMap((scope) => known.get(scope)?.resources ?? []))
  return resources.length > 0 ? resources : [context.issuer]
}

/** RFC 8707: `resource` chooses among what is available, and adds nothing to it. */
export function narrowResources(available: string[], requested: string[], about?: Story): string[] {
  const outside = requested.find((resource) => !available.includes(resource))
  if (outside !== undefined) {
    throw new Refusal('resource_not_granted', {
      description: `The resource ${quote(outside)} does not belong to the granted scopes.`,
      story: { ...about, received: outside, expected: available },
    })
  }
  return requested.length > 0 ? unique(requested) : available
}
