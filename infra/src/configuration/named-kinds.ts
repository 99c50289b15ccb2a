import type { Verdict } from '@grantline/platform/contracts/errors/refusal'
import { LIMITS } from '@grantline/platform/contracts/limits'
import { NewRole, ROLE_DEFAULTS } from '@grantline/platform/contracts/roles'
import { NewScope, SCOPE_DEFAULTS, scopeFaults } from '@grantline/platform/contracts/scopes'
import type { Closed } from '@grantline/platform/contracts/shapes'
import { type Kind, namesIn, type Section } from './kinds.ts'

/** A kind whose entries go by their `name`, and hold no secret. */
interface NamedKind extends Kind {
  /** The body that creates one, which is also its entry in the file. */
  entry: ReturnType<typeof Closed>
  limit: number
  /** The server's rules for an entry that fits its schema. */
  faults?(entry: object, publicUrl: string): Verdict[]
  /** Fields that list the names of an earlier section's entries, and have that section's name. */
  refersTo?: Section[]
}

function named({
  defaults,
  ...kind
}: Omit<NamedKind, 'key' | 'fields' | 'defaults'> & { defaults: object }): NamedKind {
  return { ...kind, key: 'name', fields: namesIn(kind.entry, 'name'), defaults: () => defaults }
}

/** For this fault the command names the list, where the API names the item. */
const atResources = (verdict: Verdict): Verdict =>
  verdict && /^is the management API’s audience/.test(verdict.message)
    ? { path: 'resources', message: verdict.message.replace('is', 'must not hold') }
    : verdict

/** Each is a section of the file, of its schema, of `apply` and of `export`. They are applied in this order. */
export const NAMED_KINDS = [
  named({
    noun: 'scope',
    section: 'scopes',
    entry: NewScope,
    limit: LIMITS.scopesPerTenant,
    defaults: SCOPE_DEFAULTS,
    faults: (scope: NewScope, publicUrl) => scopeFaults(scope, publicUrl).map(atResources),
    goesWith: 'every role, application and refresh token loses it',
  }),
  named({
    noun: 'role',
    section: 'roles',
    entry: NewRole,
    limit: LIMITS.rolesPerTenant,
    defaults: ROLE_DEFAULTS,
    refersTo: ['scopes'],
    goesWith: 'every user loses it',
  }),
]
