import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Token } from '../../data/tokens.ts'
import type { TenantContext } from '../../services/context.ts'
import { type Ancestors, readAncestors } from '../../services/revocation/lineage.ts'
import type { ClientRequest } from '../client-auth/credentials.ts'
import { type Presented, requirePossession } from '../dpop.ts'
import { genuineClaims } from './jwt.ts'
import { idOfOpaqueToken } from './opaque.ts'

/** The row of a code, a refresh token or an access token in either format, in whatever status. */
export async function findToken(context: TenantContext, value: string): Promise<Token | undefined> {
  const id = value.includes('.')
    ? (await genuineClaims(context, value, 'access_token'))?.jti
    : idOfOpaqueToken(value)
  return id ? context.store.tokens.get(id) : undefined
}

/** What a refusal's event says about the token. */
export function storyOf({ id, subject, authorizationId, expiresAt, redeemedAt, redeemedBy }: Token) {
  return {
    subject,
    tokenId: id,
    authorizationId,
    expiresAt: expiresAt.toISOString(),
    redeemedAt: redeemedAt?.toISOString(),
    redeemedByRequestId: redeemedBy,
  }
}

/** `isAccepted` is for checking again a request that is still being served: only a revocation counts against it. */
export async function requireAccessToken(
  context: TenantContext,
  presented: Presented,
  isAccepted = false,
): Promise<Ancestors & { token: Token }> {
  const token = await findToken(context, presented.value)
  if (token?.type !== 'access_token') throw new Refusal('access_token_invalid')
  const story = () => ({ ...storyOf(token), clientId: token.clientId })
  if (!isAccepted && token.expiresAt <= context.now())
    throw new Refusal('access_token_expired', { story: story() })
  const ancestors = await readAncestors(context, token)
  const ended = ancestors.ended ?? (token.status === 'valid' ? undefined : 'token')
  if (ended) throw new Refusal('access_token_revoked', { story: { ...story(), ended } })
  if (!isAccepted) await requirePossession(context, token, presented)
  return { token, ...ancestors }
}

/** RFC 6750 §2.1 and RFC 9449 §7.1. */
export function presentedIn({
  authorization,
  proof,
}: Omit<ClientRequest, 'parameters'>): Presented | undefined {
  const [, scheme, value] = /^(bearer|dpop)\s+(\S.*)$/i.exec(authorization ?? '') ?? []
  return value ? { value, scheme: scheme?.toLowerCase() as Presented['scheme'], proof } : undefined
}
