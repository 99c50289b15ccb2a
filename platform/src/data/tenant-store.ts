import { type ApplicationCache, Applications } from './applications.ts'
import { Authorizations } from './authorizations.ts'
import { requireTenant } from './core/repository.ts'
import { Counters } from './counters.ts'
import { Deliveries } from './deliveries.ts'
import { Events } from './events.ts'
import { ImportChunks, ImportProblems, Imports } from './imports.ts'
import { Interactions } from './interactions.ts'
import { Invitations } from './invitations.ts'
import { Keys } from './keys.ts'
import { Links } from './links.ts'
import { Logos } from './logos.ts'
import { Marks } from './marks.ts'
import { Providers } from './providers.ts'
import { PushedRequests } from './pushed-requests.ts'
import { Revocations } from './revocations.ts'
import { Roles } from './roles.ts'
import { Scopes } from './scopes.ts'
import { Sessions } from './sessions.ts'
import type { Tables } from './tables.ts'
import { TenantRecord } from './tenants.ts'
import { Tokens } from './tokens.ts'
import { ActiveUsers, UsageLedger } from './usage.ts'
import { Users } from './users.ts'
import { Webhooks } from './webhooks.ts'

type Sources = [tables: Tables, tenantId: string, cache: ApplicationCache]

const REPOSITORIES = {
  tenant: ({ tenants }, id) => new TenantRecord(tenants, id),
  // Before the users, so that deleting the tenant stops an import first.
  imports: ({ imports }, id) => new Imports(imports, id),
  importChunks: ({ importChunks }, id) => new ImportChunks(importChunks, id),
  importProblems: ({ importProblems }, id) => new ImportProblems(importProblems, id),
  applications: ({ applications }, id, cache) => new Applications(applications, id, cache),
  scopes: ({ scopes }, id) => new Scopes(scopes, id),
  authorizations: ({ authorizations }, id) => new Authorizations(authorizations, id),
  tokens: ({ tokens }, id) => new Tokens(tokens, id),
  users: ({ users }, id) => new Users(users, id),
  sessions: ({ sessions }, id) => new Sessions(sessions, id),
  interactions: ({ interactions }, id) => new Interactions(interactions, id),
  keys: ({ keys }, id) => new Keys(keys, id),
  revocations: ({ revocations }, id) => new Revocations(revocations, id),
  events: ({ events }, id) => new Events(events, id),
  webhooks: ({ webhooks }, id) => new Webhooks(webhooks, id),
  deliveries: ({ deliveries }, id) => new Deliveries(deliveries, id),
  invitations: ({ invitations }, id) => new Invitations(invitations, id),
  links: ({ links }, id) => new Links(links, id),
  logos: ({ logos }, id) => new Logos(logos, id),
  providers: ({ providers }, id) => new Providers(providers, id),
  roles: ({ roles }, id) => new Roles(roles, id),
  marks: ({ marks }, id) => new Marks(marks, id),
  usage: ({ usage }, id) => new UsageLedger(usage, id),
  activeUsers: ({ activeUsers }, id) => new ActiveUsers(activeUsers, id),
  pushedRequests: ({ pushedRequests }, id) => new PushedRequests(pushedRequests, id),
  counters: ({ counters }, id) => new Counters(counters, id),
} satisfies Record<string, (...sources: Sources) => unknown>

type Name = keyof typeof REPOSITORIES

/** One tenant's repositories, for one piece of work. They are not its own properties, so it cannot be spread. */
export type TenantStore = { readonly [Each in Name]: ReturnType<(typeof REPOSITORIES)[Each]> }

export const REPOSITORY_NAMES = Object.keys(REPOSITORIES) as Name[]

/** Makes each repository at its first use, since a request needs two or three of them. */
class LazyStore {
  readonly #sources: Sources
  readonly #made: unknown[] = []

  constructor(sources: Sources) {
    this.#sources = sources
  }

  static {
    REPOSITORY_NAMES.forEach((name, index) => {
      const make: (...sources: Sources) => unknown = REPOSITORIES[name]
      Object.defineProperty(LazyStore.prototype, name, {
        get(this: LazyStore) {
          this.#made[index] ??= make(...this.#sources)
          return this.#made[index]
        },
      })
    })
  }
}

export function tenantStore(tables: Tables, tenantId: string, cache: ApplicationCache): TenantStore {
  requireTenant(tenantId)
  return new LazyStore([tables, tenantId, cache]) as unknown as TenantStore
}
