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
import { lineageClaim } from '../../services/revocation/lineage.ts'
import { lifetimesOf, settingsOf } from '../../services/tenants/tenants.ts'
import { countToday } from '../../services/usage/stats.ts'
import { holderClaims, signInClaims, tenantClaims, tokenTypeOf, userClaims } from '../claims.ts'
import { audienceClaim, JWT_TYPES } from './jwt.ts'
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

export function storeToken(
  context: TenantContext,
  holder: Holder,
  type: TokenType,
  particulars: Particulars,
) {
  const { client, subject, lineage, parentId } = holder
  const common = { clientId: client.clientId, subject, parentId, createdAt: context.now() }
  return context.store.tokens.append({ type, status: 'valid', ...lineage, ...common, ...particulars })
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
  const iat = epochSeconds(context.now())
  // A session that runs out makes no revocation, so a token that ends with it must expire by then.
  const lifetime = lifetimesOf(context.tenant, client).accessToken
  const exp = epochSeconds(
    earliest(new Date((iat + lifetime) * 1000), signIn?.session?.expiresAt, grant.notAfter),
  )
  const store = (id: string) =>
    storeToken(context, grant, 'access_token', { id, scopes, audience, jkt, expiresAt: new Date(exp * 1000) })

  if (client.config.accessTokenFormat === 'reference') {
    const access_token = newReferenceToken(context.tenant.slug)
    await store(idOfOpaqueToken(access_token))
    return { access_token, expires_in: exp - iat }
  }
  // RFC 9068 §2.2
  const claims = {
    ...(signIn && (await tenantClaims(context, signIn.user, scopes))),
    iss: context.issuer,
    sub: grant.subject,
    aud: audienceClaim(audience),
    client_id: client.clientId,
    scope: scopes.join(' ') || undefined,
    iat,
    exp,
    jti: newId('token'),
    ...(signIn && signInClaims(signIn.family)),
    ...holderClaims({ clientId: client.clientId, jkt, sources: grant.lineage.sources }),
    lineage: lineageClaim(context.tenant.id, grant.lineage),
  }
  const signer = await signerFor(context, settingsOf(context.tenant).accessTokenAlgorithm)
  const [access_token] = await Promise.all([
    signJwt(signer, JWT_TYPES.access_token, claims),
    store(claims.jti),
  ])
  return { access_token, expires_in: exp - iat }
}

async function issueIdToken(context: TenantContext, grant: Grant, { user, family, scopes, nonce }: SignIn) {
  const { client } = grant
  const iat = epochSeconds(context.now())
  // OpenID Connect Core §2
  const claims = {
    ...(await tenantClaims(context, user, scopes)),
    ...userClaims(user, scopes),
    iss: context.issuer,
    sub: grant.subject,
    aud: client.clientId,
    iat,
    exp: iat + lifetimesOf(context.tenant, client).idToken,
    jti: newId('token'),
    ...signInClaims(family),
    sid: family.sessionId,
    nonce,
  }
  const signer = await signerFor(context, client.config.idTokenAlgorithm)
  const [idToken] = await Promise.all([
    signJwt(signer, JWT_TYPES.id_token, claims),
    storeToken(context, grant, 'id_token', {
      id: claims.jti,
      scopes,
      expiresAt: new Date(claims.exp * 1000),
    }),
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
