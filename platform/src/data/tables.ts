import { APPLICATIONS } from './applications.ts'
import { AUTHORIZATIONS } from './authorizations.ts'
import { markingChanges } from './core/config-changes.ts'
import { type Database, Table } from './core/table.ts'
import { COUNTERS } from './counters.ts'
import { DELIVERIES } from './deliveries.ts'
import { EVENTS } from './events.ts'
import { IMPORT_CHUNKS, IMPORT_PROBLEMS, IMPORTS } from './imports.ts'
import { INTERACTIONS } from './interactions.ts'
import { INVITATIONS } from './invitations.ts'
import { KEYS } from './keys.ts'
import { LINKS } from './links.ts'
import { LOGOS } from './logos.ts'
import { MARKS } from './marks.ts'
import { PROVIDERS } from './providers.ts'
import { PUSHED_REQUESTS } from './pushed-requests.ts'
import { REVOCATIONS } from './revocations.ts'
import { ROLES } from './roles.ts'
import { SCOPES } from './scopes.ts'
import { SESSIONS } from './sessions.ts'
import { TENANTS } from './tenants.ts'
import { TOKENS } from './tokens.ts'
import { ACTIVE_USERS, USAGE } from './usage.ts'
import { USERS } from './users.ts'
import { WEBHOOKS } from './webhooks.ts'

export function openTables(database: Database) {
  const tenants = new Table(database, TENANTS)
  const cached = markingChanges(tenants)
  return {
    tenants,
    applications: new Table(database, APPLICATIONS, cached),
    scopes: new Table(database, SCOPES, cached),
    authorizations: new Table(database, AUTHORIZATIONS),
    tokens: new Table(database, TOKENS),
    users: new Table(database, USERS),
    sessions: new Table(database, SESSIONS),
    interactions: new Table(database, INTERACTIONS),
    keys: new Table(database, KEYS, cached),
    revocations: new Table(database, REVOCATIONS),
    events: new Table(database, EVENTS),
    webhooks: new Table(database, WEBHOOKS, cached),
    deliveries: new Table(database, DELIVERIES),
    invitations: new Table(database, INVITATIONS),
    links: new Table(database, LINKS),
    logos: new Table(database, LOGOS),
    providers: new Table(database, PROVIDERS, cached),
    roles: new Table(database, ROLES, cached),
    marks: new Table(database, MARKS),
    usage: new Table(database, USAGE),
    activeUsers: new Table(database, ACTIVE_USERS),
    pushedRequests: new Table(database, PUSHED_REQUESTS),
    imports: new Table(database, IMPORTS),
    importChunks: new Table(database, IMPORT_CHUNKS),
    importProblems: new Table(database, IMPORT_PROBLEMS),
    counters: new Table(database, COUNTERS),
  }
}

export type Tables = ReturnType<typeof openTables>
