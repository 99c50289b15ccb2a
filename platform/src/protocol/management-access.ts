import { BUILT_IN_SLUG, managementAudience, slugOf } from '../contracts/addresses.ts'
import { noSuchTenant, Refusal } from '../contracts/errors/refusal.ts'
import type { Actor } from '../contracts/events.ts'
import { levelOf, levelOfRole } from '../contracts/levels.ts'
import type { Tenant } from '../data/tenants.ts'
import { findTenant } from '../services/across-tenants/directory.ts'
import type { ManagementContext, Platform, TenantContext, Trace } from '../services/context.ts'
import { isConsole } from '../services/installation/built-in-tenant.ts'
import type { ClientRequest } from './client-auth/credentials.ts'
import type { Presented } from './dpop.ts'
import { presentedIn, requireAccessToken } from './tokens/find.ts'
import { unverifiedIssuer } from './tokens/jwt.ts'
import { slugOfReferenceToken } from './tokens/opaque.ts'

/** Whoever holds a good token for the management API. */
export interface Caller {
  /** The tenant that issued the token. */
  home: TenantContext
  actor: Actor
  /** The highest level that the token's scopes allow. */
  level: number
  /** A person's account in the built-in tenant. */
  userId?: string
}

/** The token, and the tenant that it says it is from. Nothing is proven yet. */
export async function presentedToken(platform: Platform, request: ClientRequest, trace: Trace) {
  const presented = presentedIn(request)
  if (!presented) throw new Refusal('access_token_missing')
  const { value } = presented
  const slug =
    slugOfReferenceToken(value) ?? slugOf(platform.settings.publicUrl, unverifiedIssuer(value) ?? '')
  const home = slug ? await findTenant(platform, slug, trace) : undefined
  if (!home) throw new Refusal('access_token_invalid')
  return { home, presented }
}

export async function authenticateCaller(
  home: TenantContext,
  presented: Presented,
  isAccepted = false,
): Promise<Caller> {
  const { token, user } = await requireAccessToken(home, presented, isAccepted)
  const { clientId, audience = [] } = token
  const expected = managementAudience(home.platform.settings.publicUrl)
  if (audience.length !== 1 || audience[0] !== expected || (user && !isConsole(home, clientId))) {
    throw new Refusal('management_audience_required', { story: { clientId, received: audience, expected } })
  }
  // A level that the application has lost since is lost to its tokens too.
  const permitted = (await home.store.applications.byClientId(clientId))?.config.permissions.scopes ?? []
  const level = Math.min(levelOf(token.scopes), levelOf(permitted))
  return {
    home,
    level,
    userId: user?.id,
    actor: user ? { type: 'person', id: user.sub } : { type: 'client', id: clientId },
  }
}

/** A person's token reaches no further than their role, and to 0 where they have none. */
export function levelIn(tenant: Tenant, { level, userId }: Caller): number {
  if (userId === undefined) return level
  const member = tenant.members.find((one) => one.userId === userId)
  return member ? Math.min(level, levelOfRole(member.role)) : 0
}

/** To a caller, a tenant that is not theirs does not exist. */
export async function enterTenant(caller: Caller, slug: string): Promise<ManagementContext> {
  const { home, actor, level, userId } = caller
  const trace = { ...home.trace, actor }
  if (userId === undefined) {
    if (slug !== home.tenant.slug || slug === BUILT_IN_SLUG) throw noSuchTenant(slug)
    return { ...home, trace, level }
  }
  const context = await findTenant(home.platform, slug, trace)
  const held = context ? levelIn(context.tenant, caller) : 0
  if (!context || held === 0) throw noSuchTenant(slug)
  return { ...context, level: held }
}
