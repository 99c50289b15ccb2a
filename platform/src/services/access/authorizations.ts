import type { AuthorizationQuery, NewAuthorization } from '../../contracts/authorizations.ts'
import { invalidFields, Refusal, requireValid } from '../../contracts/errors/refusal.ts'
import { isBuiltInScope } from '../../contracts/scopes.ts'
import type { Application } from '../../data/applications.ts'
import type { Authorization, Consent } from '../../data/authorizations.ts'
import type { Page } from '../../data/core/paging.ts'
import type { User } from '../../data/users.ts'
import { newId } from '../../lib/ids.ts'
import type { TenantContext } from '../context.ts'
import { withEvent } from '../events/events.ts'
import { authorizationStands } from '../revocation/lineage.ts'
import { revoke } from '../revocation/revocations.ts'
import { found } from '../rows/revisions.ts'
import { scopesOf } from './scopes.ts'
import { holderFilter, pageByStatus, storedStatuses } from './status-lists.ts'

export type RevocationReason =
  | 'management_api'
  | 'client_request'
  | 'user_request'
  | 'account_claimed'
  | 'code_replayed'
  | 'refresh_token_replayed'

export function covers(consent: Consent | undefined, scopes: string[]): consent is Consent {
  return consent !== undefined && scopes.every((scope) => consent.scopes.includes(scope))
}

/** A user has one consent for each application, which grows. So revoking it leaves no other behind. */
export async function grantConsent(
  context: TenantContext,
  user: User,
  application: Application,
  scopes: string[],
) {
  const { authorizations } = context.store
  const holders = { subject: user.sub, clientId: application.clientId }
  for (;;) {
    const existing = await authorizations.consentOf(user.id, application.id)
    const id = existing?.id ?? newId('authorization')
    const event = await withEvent(context, 'authorization.granted', {
      ...holders,
      data: { authorizationId: id, scopes },
    })
    const fresh = {
      id,
      type: 'permanent',
      status: 'valid',
      userId: user.id,
      applicationId: application.id,
    } as const
    const consent = existing
      ? await authorizations.widenConsent(id, scopes, event)
      : await authorizations.insert({ ...fresh, ...holders, scopes, createdAt: context.now() }, event)
    if (consent) return consent as Consent
  }
}

export async function createConsent(context: TenantContext, { subject, clientId, scopes }: NewAuthorization) {
  const { users, applications, authorizations } = context.store
  const [user, application, known] = await Promise.all([
    users.bySub(subject),
    applications.byClientId(clientId),
    scopesOf(context),
  ])
  if (!user) throw invalidFields([{ path: 'subject', message: 'is not the id of a user of this tenant' }])
  if (!application)
    throw invalidFields([{ path: 'clientId', message: 'is not an application of this tenant' }])
  requireValid(
    ...scopes.map(
      (scope, index) =>
        !isBuiltInScope(scope) &&
        !known.has(scope) && { path: `scopes[${index}]`, message: 'is not a scope of this tenant' },
    ),
  )
  const existing = await authorizations.consentOf(user.id, application.id)
  if (covers(existing, scopes)) {
    throw new Refusal('already_exists', {
      description: `The authorization ${existing.id} already covers these scopes.`,
    })
  }
  return grantConsent(context, user, application, scopes)
}

/** Simultaneous calls in one process make one revocation. */
export function revokeAuthorization(
  context: TenantContext,
  id: string,
  reason: RevocationReason,
): Promise<void> {
  return context.platform.locks.hold(`${context.tenant.id} ${id}`, async () => {
    const authorization = await context.store.authorizations.get(id)
    if (authorization?.status !== 'valid')
      return context.store.authorizations.confirmRevoked(id, context.now())
    const { subject, clientId, type } = authorization
    const facts = { subject, clientId, data: { authorizationId: id, type, reason }, once: id }
    await revoke(
      context,
      { kind: 'authorization', targetId: id },
      await withEvent(context, 'authorization.revoked', facts),
    )
  })
}

async function withCurrentStatus(
  context: TenantContext,
  authorization: Authorization,
): Promise<Authorization> {
  return (await authorizationStands(context, authorization))
    ? authorization
    : { ...authorization, status: 'revoked' }
}

export async function getAuthorization(context: TenantContext, id: string): Promise<Authorization> {
  return withCurrentStatus(context, found(await context.store.authorizations.get(id), 'authorization', id))
}

export async function listAuthorizations(
  context: TenantContext,
  query: AuthorizationQuery,
): Promise<Page<Authorization>> {
  const holders = await holderFilter(context, query)
  if (!holders) return { data: [] }
  const filter = {
    ...holders,
    consentId: query.consentId,
    type: query.type,
    status: storedStatuses(query.status),
  }
  return pageByStatus(
    query,
    (request) => context.store.authorizations.page(filter, request) as Promise<Page<Authorization>>,
    (authorization) => withCurrentStatus(context, authorization),
  )
}
