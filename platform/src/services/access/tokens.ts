import type { TokenQuery, TokenStatus, TokenType } from '../../contracts/tokens.ts'
import type { Page } from '../../data/core/paging.ts'
import type { Token } from '../../data/tokens.ts'
import type { TenantContext } from '../context.ts'
import { withEvent } from '../events/events.ts'
import { readAncestors } from '../revocation/lineage.ts'
import { revoke } from '../revocation/revocations.ts'
import { found } from '../rows/revisions.ts'
import { type RevocationReason, revokeAuthorization } from './authorizations.ts'
import { holderFilter, pageByStatus, storedStatuses } from './status-lists.ts'

/** A code or a refresh token takes its family with it. An access or ID token goes alone. */
export async function revokeToken(
  context: TenantContext,
  token: Token,
  reason: RevocationReason,
): Promise<void> {
  const { id, type, subject, clientId, authorizationId } = token
  if (authorizationId && type !== 'access_token' && type !== 'id_token') {
    return revokeAuthorization(context, authorizationId, reason)
  }
  if (token.status !== 'valid' && token.status !== 'inactive')
    return context.store.tokens.confirmRevoked(id, context.now())
  const facts = { subject, clientId, data: { tokenId: id, type, reason }, once: id }
  await revoke(context, { kind: 'token', targetId: id }, await withEvent(context, 'token.revoked', facts))
}

async function withCurrentStatus(context: TenantContext, token: Token): Promise<Token> {
  const ended = token.status === 'valid' && (await readAncestors(context, token)).ended
  return ended ? { ...token, status: 'revoked' } : token
}

export async function getToken(context: TenantContext, id: string): Promise<Token> {
  return withCurrentStatus(context, found(await context.store.tokens.get(id), 'token', id))
}

/** Access tokens outnumber the rest and never have these, so naming the types that can spares a search through them. */
const TYPES_WITH: Partial<Record<TokenStatus, TokenType[]>> = {
  inactive: ['device_code'],
  rejected: ['device_code'],
  redeemed: ['authorization_code', 'refresh_token', 'device_code', 'user_code'],
}

export async function listTokens(context: TenantContext, query: TokenQuery): Promise<Page<Token>> {
  const holders = await holderFilter(context, query)
  const { authorizationId, type, status } = query
  const possible = status && TYPES_WITH[status]
  if (!holders || (type && possible?.includes(type) === false)) return { data: [] }
  const filter = {
    ...holders,
    authorizationId,
    type: type ?? (possible && { $in: possible }),
    status: storedStatuses(status),
  }
  return pageByStatus(
    query,
    (request) => context.store.tokens.page(filter, request),
    (token) => withCurrentStatus(context, token),
  )
}
