import { acrOf, CLAIMS_OF_SCOPE } from '../contracts/claims.ts'
import type { Family } from '../data/authorizations.ts'
import type { Token } from '../data/tokens.ts'
import type { User } from '../data/users.ts'
import { epochSeconds } from '../lib/clock.ts'
import { roleNamesOf } from '../services/access/roles.ts'
import { scopesOf } from '../services/access/scopes.ts'
import type { TenantContext } from '../services/context.ts'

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

export function userClaims(user: User, scopes: string[]): Record<string, unknown> {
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

/** The user's roles and the tenant's own claims, as far as the scopes release them. Every token has these. */
export async function tenantClaims(context: TenantContext, user: User, scopes: string[]) {
  const { customClaims = [] } = user
  const known = await scopesOf(context)
  const released = scopes.flatMap((scope) => known.get(scope)?.claims ?? [])
  return {
    ...Object.fromEntries(customClaims.filter(([name]) => released.includes(name))),
    ...(scopes.includes('roles') && { roles: await roleNamesOf(context, user) }),
  }
}

/** When and how the user signed in (OpenID Connect Core §2, RFC 9068 §2.2.1). */
export function signInClaims({ authTime, methods }: Family) {
  return { auth_time: epochSeconds(authTime), acr: acrOf(methods), amr: methods }
}

export const tokenTypeOf = ({ jkt }: Pick<Token, 'jkt'>) => (jkt ? 'DPoP' : 'Bearer')

interface Actor {
  sub: string
  act?: Actor
}

/** The key that a token is bound to (RFC 9449 §6), and who has acted on it, the latest outermost (RFC 8693 §4.1). */
export function holderClaims({ clientId, jkt, sources }: Pick<Token, 'clientId' | 'jkt' | 'sources'>) {
  // The first source's client was given its token, and exchanged nothing.
  const actors = sources ? [...sources.slice(1), { clientId }] : []
  const act = actors.reduce<Actor | undefined>(
    (earlier, one) => ({ sub: one.clientId, act: earlier }),
    undefined,
  )
  return { cnf: jkt ? { jkt } : undefined, act }
}
