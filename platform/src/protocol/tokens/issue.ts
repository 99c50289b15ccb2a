import type { TokenResponse } from '../../contracts/oauth.ts'
import type { TokenType } from '../../contracts/tokens.ts'
import type { Application } from '../../data/applications.ts'
import type { Family } from '../../data/authorizations.ts'
import type { Session } from '../../data/sessions.ts'
import type { Lineage, Token } from '../../data/tokens.ts'
import type { User } from '../../data/users.ts'
import { addSeconds, earliest, epochSeconds } from '../../lib/clock.ts'
import { newId } from '../../lib/ids.ts'
import { signJwt } from '../../lib/jws.ts'
import type { TenantContext } from '../../services/context.ts'
import { signerFor } from '../../services/keys/keys.ts'
import { lifetimesOf, settingsOf } from '../../services/tenants/tenants.ts'
import { countToday } from '../../services/usage/stats.ts'
import { claimsOf, tokenTypeOf } from '../claims.ts'
import { JWT_TYPES } from './jwt.ts'
import { idOfOpaqueToken, newReferenceToken } from './opaque.ts'

/** Whom tokens are for, and what they descend from. */
export interface Holder {
  client: Application
  subject: string
  lineage: Lineage
  parentId?: string
}

/** What a grant has decided to issue. */
export interface Grant extends Holder {
  /** The access token's. */
  scopes: string[]
  audience: string[]
  signIn?: SignIn
  /** The thumbprint of the DPoP key that the tokens are bound to. */
  jkt?: string
  notAfter?: Date
}

interface SignIn {
  user: User
  family: Family
  /** Present where the tokens end with it. */
  session?: Session
  /** The family's scopes that are still permitted, however the access token was narrowed. */
  scopes: string[]
  nonce?: string
}

type Particulars = Pick<Token, 'id' | 'scopes' | 'expiresAt'> & Partial<Token>

function rowOf(context: TenantContext, holder: Holder, type: TokenType, particulars: Particulars) {
  const { client, subject, lineage, parentId } = holder
  const common = { clientId: client.clientId, subject, parentId, createdAt: context.now() }
  return { type, status: 'valid' as const, ...lineage, ...common, ...particulars }
}

export function storeToken(
  context: TenantContext,
  holder: Holder,
  type: TokenType,
  particulars: Particulars,
) {
  return context.store.tokens.append(rowOf(context, holder, type, particulars))
}

/** The access token, and the ID token where there is one. Each is stored before this answers. */
export async function issueTokens(context: TenantContext, grant: Grant): Promise<TokenResponse> {
  const { signIn } = grant
  const [{ access_token, expires_in }, id_token] = await Promise.all([
    issueAccessToken(context, grant),
    signIn?.scopes.includes('openid') ? issueIdToken(context, grant, signIn) : undefined,
  ])
  countToday(context, 'tokens')
  const scope = grant.scopes.join(' ') || undefined
  return {
    access_token,
    expires_in,
    token_type: tokenTypeOf(grant),
    scope,
    id_token,
  }
}

async function issueAccessToken(context: TenantContext, grant: Grant) {
  const { client, scopes, audience, signIn, jkt } = grant
  const createdAt = context.now()
  const iat = epochSeconds(createdAt)
  // A session that runs out makes no revocation, so a token that ends with it must expire by then.
  const lifetime = lifetimesOf(context.tenant, client).accessToken
  const exp = epochSeconds(
    earliest(new Date((iat + lifetime) * 1000), signIn?.session?.expiresAt, grant.notAfter),
  )
  const particulars = { scopes, audience, jkt, createdAt, expiresAt: new Date(exp * 1000) }

  if (client.config.accessTokenFormat === 'reference') {
    const access_token = newReferenceToken(context.tenant.slug)
    await storeToken(context, grant, 'access_token', { id: idOfOpaqueToken(access_token), ...particulars })
    return { access_token, expires_in: exp - iat }
  }
  const row = rowOf(context, grant, 'access_token', { id: newId('token'), ...particulars })
  const claims = await claimsOf(context, 'access_token', row, signIn)
  const signer = await signerFor(context, settingsOf(context.tenant).accessTokenAlgorithm)
  const [access_token] = await Promise.all([
    signJwt(signer, JWT_TYPES.access_token, claims),
    context.store.tokens.append(row),
  ])
  return { access_token, expires_in: exp - iat }
}

async function issueIdToken(context: TenantContext, grant: Grant, signIn: SignIn) {
  const { client } = grant
  const { scopes, nonce } = signIn
  const createdAt = context.now()
  const expiresAt = new Date((epochSeconds(createdAt) + lifetimesOf(context.tenant, client).idToken) * 1000)
  const row = rowOf(context, grant, 'id_token', { id: newId('token'), scopes, createdAt, expiresAt })
  const claims = await claimsOf(context, 'id_token', { ...row, audience: [client.clientId], nonce }, signIn)
  const signer = await signerFor(context, client.config.idTokenAlgorithm)
  const [idToken] = await Promise.all([
    signJwt(signer, JWT_TYPES.id_token, claims),
    context.store.tokens.append(row),
  ])
  return idToken
}

export function endOfRefreshing(context: TenantContext, client: Application, family: Family): Date {
  return addSeconds(family.createdAt, lifetimesOf(context.tenant, client).refreshTotal)
}

/** Storing a value that is already there changes nothing, and counts as success. */
export async function storeRefreshToken(
  context: TenantContext,
  holder: Grant,
  family: Family,
  value: string,
) {
  const sliding = addSeconds(context.now(), lifetimesOf(context.tenant, holder.client).refreshToken)
  const expiresAt = earliest(sliding, endOfRefreshing(context, holder.client, family))
  await storeToken(context, holder, 'refresh_token', {
    id: idOfOpaqueToken(value),
    scopes: family.scopes,
    expiresAt,
    // RFC 9449 §5: a confidential client's is bound by its authentication, and so survives a change of key.
    jkt: holder.client.config.clientType === 'public' ? holder.jkt : undefined,
  })
}
