import {
  createIndexes,
  listed,
  listedBy,
  listedByOptional,
  type Migration,
  selfExpiring,
  whereSet,
} from './migration.ts'

const due = (key: Record<string, 1>) => ({ key, ...whereSet('dueAt') })

export const workerIndexes: Migration = {
  name: 'worker indexes',
  run: (database) =>
    createIndexes(database, {
      tenants: [
        { key: { status: 1, createdAt: 1 } },
        { key: { keysReviewAt: 1 }, ...whereSet('keysReviewAt') },
      ],
      sessions: [{ key: { expiresAt: 1 } }, { key: { revokedAt: 1 }, ...whereSet('revokedAt') }],
      authorizations: [
        listedByOptional('consentId'),
        listedByOptional('sessionId'),
        { key: { reviewAt: 1 }, ...whereSet('reviewAt') },
      ],
      tokens: [
        { key: { type: 1, expiresAt: 1 } },
        { key: { type: 1, revokedAt: 1 }, ...whereSet('revokedAt') },
      ],
      revocations: [
        due({ dueAt: 1, tenantId: 1 }),
        due({ tenantId: 1, dueAt: 1 }),
        due({ tenantId: 1, targetId: 1 }),
        { key: { expiresAt: 1, tenantId: 1 }, ...whereSet('expiresAt') },
      ],
      events: [due({ dueAt: 1, tenantId: 1 }), due({ tenantId: 1, dueAt: 1 })],
      webhooks: [listed],
      deliveries: [
        listed,
        listedBy('status'),
        listedByOptional('webhookId'),
        listedByOptional('clientId'),
        due({ dueAt: 1, tenantId: 1, lane: 1 }),
        due({ tenantId: 1, lane: 1, dueAt: 1 }),
        selfExpiring,
      ],
    }),
}
