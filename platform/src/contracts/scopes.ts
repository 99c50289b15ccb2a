import Type, { type Static } from 'typebox'
import { managementAudience } from './addresses.ts'
import type { Verdict } from './errors/refusal.ts'
import { isReservedScope } from './levels.ts'
import { Closed, Formatted, Name, Optional, PatchOf, Resources, SetOf, Timestamps } from './shapes.ts'

/** The scopes that every tenant has. Each is about the signed-in user. */
export const BUILT_IN_SCOPES = [
  'openid',
  'profile',
  'email',
  'phone',
  'address',
  'roles',
  'offline_access',
] as const
export type BuiltInScope = (typeof BUILT_IN_SCOPES)[number]

export function isBuiltInScope(scope: string): scope is BuiltInScope {
  return (BUILT_IN_SCOPES as readonly string[]).includes(scope)
}

export const ScopeName = Formatted('scope-name', 200)

export const ClaimName = Formatted('claim-name', 200)

export const ScopeFields = Closed({
  displayName: Optional(Name),
  description: Optional(Formatted('text', 1000)),
  resources: Optional(Resources),
  restricted: Optional(Type.Boolean({ description: 'Granted only to a user with a role that holds it.' })),
  claims: Optional(
    SetOf(ClaimName, 50, { description: 'The users’ `customClaims` that tokens with this scope carry.' }),
  ),
})
export type ScopeFields = Static<typeof ScopeFields>

export const SCOPE_DEFAULTS = { resources: [], restricted: false, claims: [] }

export const NewScope = Closed({ name: ScopeName, ...ScopeFields.properties }, { title: 'NewScope' })
export type NewScope = Static<typeof NewScope>

export const ScopePatch = PatchOf(ScopeFields, 'ScopePatch')

export const Scope = Type.Object(
  { ...NewScope.properties, resources: Resources, ...Timestamps },
  { title: 'Scope' },
)

/** Only `grantline:` scopes may lead to a token for the management API. */
export function reservedResourceFault(resources: string[] | undefined, publicUrl: string): Verdict {
  const index = resources?.indexOf(managementAudience(publicUrl)) ?? -1
  return (
    index >= 0 && {
      path: `resources[${index}]`,
      message: 'is the management API’s audience, which is reserved',
    }
  )
}

export function reservedNameFault(name: string): Verdict {
  return (
    isReservedScope(name) && { path: 'name', message: 'must not start with grantline:, which is reserved' }
  )
}

export function scopeFaults({ name, resources }: NewScope, publicUrl: string): Verdict[] {
  return [
    isBuiltInScope(name) && { path: 'name', message: 'is built in, so every tenant has it already' },
    reservedNameFault(name),
    reservedResourceFault(resources, publicUrl),
  ]
}
