import { createIndexes, type Migration, outbox } from './migration.ts'

const WITH_OUTBOX = [
  'tenants',
  'applications',
  'scopes',
  'roles',
  'providers',
  'webhooks',
  'users',
  'sessions',
  'authorizations',
  'keys',
  'invitations',
  'imports',
  'deliveries',
  'revocations',
]

export const outboxes: Migration = {
  name: 'outboxes',
  run: (database) =>
    createIndexes(database, {
      ...Object.fromEntries(WITH_OUTBOX.map((collection) => [collection, [outbox]])),
      events: [{ key: { tenantId: 1, batch: 1, createdAt: 1, _id: 1 } }],
    }),
}
