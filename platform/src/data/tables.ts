import { APPLICATIONS, Applications } from './applications.ts'
import { AUTHORIZATIONS, Authorizations } from './authorizations.ts'
import { markingChanges } from './core/config-changes.ts'
import { type Database, Table, type TableDefinition, type TenantRow } from './core/table.ts'
import { COUNTERS, Counters } from './counters.ts'
import { DELIVERIES, Deliveries } from './deliveries.ts'
import { EVENTS, Events } from './events.ts'
import { IMPORT_CHUNKS, IMPORT_PROBLEMS, IMPORTS, ImportChunks, ImportProblems, Imports } from './imports.ts'
import { INTERACTIONS, Interactions } from './interactions.ts'
import { INVITATIONS, Invitations } from './invitations.ts'
import { KEYS, Keys } from './keys.ts'
import { LINKS, Links } from './links.ts'
import { LOGOS, Logos } from './logos.ts'
import { MARKS, Marks } from './marks.ts'
import { PROVIDERS, Providers } from './providers.ts'
import { PUSHED_REQUESTS, PushedRequests } from './pushed-requests.ts'
import { REVOCATIONS, Revocations } from './revocations.ts'
import { ROLES, Roles } from './roles.ts'
import { SCOPES, Scopes } from './scopes.ts'
import { SESSIONS, Sessions } from './sessions.ts'
import type { Surroundings } from './tenant-store.ts'
import { TENANTS, TenantRecord } from './tenants.ts'
import { TOKENS, Tokens } from './tokens.ts'
import { ACTIVE_USERS, ActiveUsers, USAGE, UsageLedger } from './usage.ts'
import { USERS, Users } from './users.ts'
import { WEBHOOKS, Webhooks } from './webhooks.ts'

function entity<Row extends TenantRow, Rows>(
  definition: TableDefinition<Row>,
  Repository: new (table: Table<Row>, tenantId: string, surroundings: Surroundings) => Rows,
) {
  return { definition, Repository }
}

/** Each is a table, and a repository in every tenant's store. Deleting a tenant empties them in this order. */
export const ENTITIES = {
  tenant: entity(TENANTS, TenantRecord),
  // Before the users, so that deleting the tenant stops an import first.
  imports: entity(IMPORTS, Imports),
  importChunks: entity(IMPORT_CHUNKS, ImportChunks),
  importProblems: entity(IMPORT_PROBLEMS, ImportProblems),
  applications: entity(APPLICATIONS, Applications),
  scopes: entity(SCOPES, Scopes),
  authorizations: entity(AUTHORIZATIONS, Authorizations),
  tokens: entity(TOKENS, Tokens),
  users: entity(USERS, Users),
  sessions: entity(SESSIONS, Sessions),
  interactions: entity(INTERACTIONS, Interactions),
  keys: entity(KEYS, Keys),
  revocations: entity(REVOCATIONS, Revocations),
  events: entity(EVENTS, Events),
  webhooks: entity(WEBHOOKS, Webhooks),
  deliveries: entity(DELIVERIES, Deliveries),
  invitations: entity(INVITATIONS, Invitations),
  links: entity(LINKS, Links),
  logos: entity(LOGOS, Logos),
  providers: entity(PROVIDERS, Providers),
  roles: entity(ROLES, Roles),
  marks: entity(MARKS, Marks),
  usage: entity(USAGE, UsageLedger),
  activeUsers: entity(ACTIVE_USERS, ActiveUsers),
  pushedRequests: entity(PUSHED_REQUESTS, PushedRequests),
  counters: entity(COUNTERS, Counters),
}

export type EntityName = keyof typeof ENTITIES

export const ENTITY_NAMES = Object.keys(ENTITIES) as EntityName[]

export const WITH_OUTBOX = ENTITY_NAMES.filter((name) => ENTITIES[name].definition.hasOutbox)

export type Tables = { [Name in EntityName]: ConstructorParameters<(typeof ENTITIES)[Name]['Repository']>[0] }

export function openTables(database: Database): Tables {
  const { tenant: _, ...others } = ENTITIES
  const tenant = new Table(database, TENANTS)
  const marking = markingChanges(tenant)
  const tables = Object.entries(others).map(([name, { definition }]) => [
    name,
    new Table(database, definition as TableDefinition<TenantRow>, definition.isCached ? marking : undefined),
  ])
  return { tenant, ...Object.fromEntries(tables) }
}
