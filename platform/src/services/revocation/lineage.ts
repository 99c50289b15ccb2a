import type { Authorization, Family } from '../../data/authorizations.ts'
import type { Session } from '../../data/sessions.ts'
import type { Lineage } from '../../data/tokens.ts'
import type { User } from '../../data/users.ts'
import type { TenantContext } from '../context.ts'

export interface Ancestors {
  /** The highest thing above the token that no longer stands. */
  ended?: 'application' | 'user' | 'consent' | 'session' | 'family' | 'source'
  user?: User
  family?: Family
  session?: Session
}

export function lineageOf(family: Family): Lineage {
  return {
    applicationId: family.applicationId,
    applicationGeneration: family.applicationGeneration,
    userId: family.userId,
    userGeneration: family.userGeneration,
    authorizationId: family.id,
    consentId: family.consentId,
    sessionId: family.scopes.includes('offline_access') ? undefined : family.sessionId,
  }
}

export function sessionStands(session: Session | undefined, now: Date): session is Session {
  return session?.status === 'valid' && session.expiresAt > now
}

/**
 * Reads all that is above a token from MongoDB, side by side. What is missing counts as revoked.
 * The tenant's own status was read when its context was opened.
 */
export async function readAncestors(context: TenantContext, lineage: Lineage): Promise<Ancestors> {
  const { applications, users, authorizations, sessions } = context.store
  const { userId, authorizationId, consentId, sessionId } = lineage
  const [applicationGeneration, user, family, consent, session, sourcesEnded] = await Promise.all([
    applications.generationOf(lineage.applicationId),
    userId ? users.get(userId) : undefined,
    authorizationId ? authorizations.get(authorizationId) : undefined,
    consentId ? authorizations.get(consentId) : undefined,
    sessionId ? sessions.get(sessionId) : undefined,
    lineage.sources && anySourceEnded(context, lineage.sources),
  ])
  const rows = { user, session, family: family?.type === 'ad-hoc' ? family : undefined }
  if (applicationGeneration !== lineage.applicationGeneration) return { ...rows, ended: 'application' }
  if (userId && !(user && user.generation === lineage.userGeneration)) return { ...rows, ended: 'user' }
  if (consentId && consent?.status !== 'valid') return { ...rows, ended: 'consent' }
  if (sessionId && !sessionStands(session, context.now())) return { ...rows, ended: 'session' }
  if (authorizationId && family?.status !== 'valid') return { ...rows, ended: 'family' }
  return sourcesEnded ? { ...rows, ended: 'source' } : rows
}

async function anySourceEnded(
  { store }: TenantContext,
  sources: NonNullable<Lineage['sources']>,
): Promise<boolean> {
  const ended = sources.map(async ({ id, applicationId, applicationGeneration }) => {
    const [token, generation] = await Promise.all([
      store.tokens.get(id),
      store.applications.generationOf(applicationId),
    ])
    return token?.status !== 'valid' || generation !== applicationGeneration
  })
  return (await Promise.all(ended)).includes(true)
}

/** A consent outlives generations: it ends only by its own revocation, or with its user or application. */
export async function authorizationStands(
  context: TenantContext,
  authorization: Authorization,
): Promise<boolean> {
  if (authorization.status !== 'valid') return false
  if (authorization.type === 'ad-hoc') return !(await readAncestors(context, lineageOf(authorization))).ended
  const [generation, user] = await Promise.all([
    context.store.applications.generationOf(authorization.applicationId),
    context.store.users.get(authorization.userId),
  ])
  return generation !== undefined && user !== undefined
}

/** The `lineage` claim of an access token: the id of each thing above it, with its generation. */
export function lineageClaim(tenantId: string, lineage: Lineage): Record<string, number> {
  const claim = { [tenantId]: 0, [lineage.applicationId]: lineage.applicationGeneration }
  if (lineage.userId) claim[lineage.userId] = lineage.userGeneration ?? 0
  for (const id of [lineage.consentId, lineage.sessionId, lineage.authorizationId]) if (id) claim[id] = 0
  for (const { id, applicationId, applicationGeneration } of lineage.sources ?? []) {
    claim[id] = 0
    claim[applicationId] = Math.min(applicationGeneration, claim[applicationId] ?? applicationGeneration)
  }
  return claim
}
