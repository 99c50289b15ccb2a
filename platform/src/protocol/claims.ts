import { acrOf, CLAIMS_OF_SCOPE } from '../contracts/claims.ts'
import type { Family } from '../data/authorizations.ts'
import type { NewRow } from '../data/core/table.ts'
import type { Token } from '../data/tokens.ts'
import type { User } from '../data/users.ts'
import { epochSeconds } from '../lib/clock.ts'
import { roleNamesOf } from '../services/access/roles.ts'
import { scopesOf } from '../services/access/scopes.ts'
import type { TenantContext } from '../services/context.ts'
import { lineageClaim } from '../services/revocation/lineage.ts'

/** With names in snake case, and nothing that is empty. */
function onTheWire(fields: object): Record<string, unknown> {
  const claims: Record<string, unknown> = {}
  for (const [name, field] of Object.entries(fields)) {
    const value = typeof field === 'object' ? onTheWire(field) : field
    const empty =
      typeof value === 'object' ? Object.keys(value).length === 0 : value === undefined || value === ''
    if (!empty) claims[name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)] = value
  }
  return claims
}

function userClaims(user: User, scopes: string[]): Record<string, unknown> {
  const { phoneNumber, phoneNumberVerified = false } = user.claims
  const all = onTheWire({
    ...user.claims,
    phoneNumberVerified: phoneNumber ? phoneNumberVerified : undefined,
    email: user.email,
    emailVerified: user.emailVerified,
    updatedAt: epochSeconds(user.updatedAt),
  })
  const released = scopes.flatMap((scope) => CLAIMS_OF_SCOPE.get(scope) ?? [])
  return Object.fromEntries(released.filter((name) => name in all).map((name) => [name, all[name]]))
}

/** The user's roles and the tenant's own claims, as far as the scopes release them. */
async function tenantClaims(context: TenantContext, user: User, scopes: string[]) {
  const { customClaims = [] } = user
  const known = await scopesOf(context)
  const released = scopes.flatMap((scope) => known.get(scope)?.claims ?? [])
  return {
    ...Object.fromEntries(customClaims.filter(([name]) => released.includes(name))),
    ...(scopes.includes('roles') && { roles: await roleNamesOf(context, user) }),
  }
}

export const tokenTypeOf = ({ jkt }: Pick<Token, 'jkt'>) => (jkt ? 'DPoP' : 'Bearer')

interface Actor {
  sub: string
  act?: Actor
}

/** Who has acted on a token, the latest outermost (RFC 8693 §4.1). */
function actorOf({ clientId, sources }: Described) {
  // The first source's client was given its token, and exchanged nothing.
  const actors = sources ? [...sources.slice(1), { clientId }] : []
  return actors.reduce<Actor | undefined>((earlier, one) => ({ sub: one.clientId, act: earlier }), undefined)
}

/** A token's row, stored or about to be. */
type Described = NewRow<Token>

function protocolClaims({ issuer, tenant }: TenantContext, token: Described, family?: Family) {
  const { audience, jkt } = token
  return {
    iss: issuer,
    sub: token.subject,
    // One audience is a string, as most verifiers expect.
    aud: audience?.length === 1 ? audience[0] : audience,
    client_id: token.clientId,
    scope: token.scopes.join(' ') || undefined,
    token_type: token.type === 'access_token' ? tokenTypeOf(token) : undefined,
    iat: epochSeconds(token.createdAt),
    exp: epochSeconds(token.expiresAt),
    jti: token.id,
    auth_time: family && epochSeconds(family.authTime),
    acr: family && acrOf(family.methods),
    amr: family?.methods,
    sid: family?.sessionId,
    nonce: token.nonce,
    cnf: jkt ? { jkt } : undefined, // RFC 9449 §6
    act: actorOf(token),
    lineage: lineageClaim(tenant.id, token),
  }
}

const COMMON = ['iss', 'sub', 'aud'] as const
const ISSUE = ['iat', 'exp', 'jti', 'auth_time', 'acr', 'amr'] as const

/** What each output has beside the tenant's claims, which all have. `user` is the user's standard claims. */
const OUTPUTS = {
  access_token: [...COMMON, 'client_id', 'scope', ...ISSUE, 'cnf', 'act', 'lineage'], // RFC 9068 §2.2
  id_token: ['user', ...COMMON, ...ISSUE, 'sid', 'nonce'], // OpenID Connect Core §2
  userinfo: ['sub', 'user'], // OpenID Connect Core §5.3.2
  introspection: [...COMMON, 'client_id', 'scope', 'token_type', ...ISSUE, 'cnf', 'act'], // RFC 7662 §2.2
} as const

/** All that Grantline says about a token and its user. A machine's token has neither user nor family. */
export async function claimsOf(
  context: TenantContext,
  output: keyof typeof OUTPUTS,
  token: Described,
  { user, family }: { user?: User; family?: Family } = {},
): Promise<Record<string, unknown>> {
  const claims: Record<string, unknown> = user ? await tenantClaims(context, user, token.scopes) : {}
  const ours = protocolClaims(context, token, family)
  for (const name of OUTPUTS[output]) {
    if (name === 'user') Object.assign(claims, user && userClaims(user, token.scopes))
    else claims[name] = ours[name]
  }
  return claims
}
