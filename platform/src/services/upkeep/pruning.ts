import { BUILT_IN_SLUG } from '../../contracts/addresses.ts'
import type { Stopping } from '../../contracts/jobs.ts'
import { TOKEN_TYPES, type TokenType } from '../../contracts/tokens.ts'
import { EXPIRING_TABLES } from '../../data/sweeps.ts'
import { addSeconds, DAY, HOUR } from '../../lib/clock.ts'
import { groupBy } from '../../lib/collections.ts'
import { openTenant } from '../across-tenants/directory.ts'
import type { Installation } from '../across-tenants/installation.ts'
import { ownTrace } from '../context.ts'
import { abandonSignUp } from '../installation/tenant-sign-up.ts'
import { pruneUnusedClients, pruneUnverifiedUsers } from './unused-registrations.ts'
import { rollUpUsage } from './usage-roll-up.ts'

const TOKEN_BATCH = 2000
const BATCH = 500

const SHORT_LIVED: TokenType[] = ['access_token', 'id_token']
const ENDS = ['expiresAt', 'revokedAt'] as const

/** Does one batch. Answers how many rows it removed, and whether there may be more. */
type Batch = () => Promise<{ removed: number; more: boolean }>

/** Removes what nothing can depend on any more, holding one batch at a time. Answers how many rows went. */
export async function prune(platform: Installation, stopping?: Stopping): Promise<Record<string, number>> {
  const now = platform.clock.now()
  const { sweeps } = platform.store
  const { accessTokenRetention, tokenRetention } = platform.settings
  const inLedger = await rollUpUsage(platform, stopping)
  const deadTokens = (types: TokenType[], keepSeconds: number) =>
    ENDS.map((end) =>
      counted(TOKEN_BATCH, (limit) =>
        sweeps.removeTokensEndedBefore(types, end, addSeconds(now, -keepSeconds), inLedger, limit),
      ),
    )
  const expired = EXPIRING_TABLES.map((table) => [
    table,
    [counted(TOKEN_BATCH, (limit) => sweeps.removeExpired(table, now, limit))],
  ])

  // Children come before their parents, which stay for as long as they have any.
  const stages: Record<string, Batch[]> = {
    tokens: [
      ...deadTokens(SHORT_LIVED, accessTokenRetention),
      ...deadTokens(
        TOKEN_TYPES.filter((type) => !SHORT_LIVED.includes(type)),
        tokenRetention,
      ),
    ],
    authorizations: [() => pruneAuthorizations(platform, now)],
    sessions: ENDS.map((end) => () => pruneSessions(platform, end, addSeconds(now, -DAY))),
    applications: [() => pruneUnusedClients(platform, now, BATCH)],
    revocations: [() => pruneRevocations(platform, now)],
    ...Object.fromEntries(expired),
    registrations: [counted(BATCH, (limit) => pruneUnverifiedUsers(platform, now, limit))],
    signUps: [counted(BATCH, (limit) => pruneSignUps(platform, addSeconds(now, -HOUR), limit))],
  }
  const totals: Record<string, number> = {}
  const failures: unknown[] = []
  for (const [name, batches] of Object.entries(stages)) {
    let total = 0
    for (const batch of batches) {
      for (let more = true; more && !stopping?.aborted; ) {
        // It may be one tenant's row that fails, and no stage needs those before it to have finished.
        const result = await batch().catch((error) => {
          failures.push(error)
          return { removed: 0, more: false }
        })
        total += result.removed
        more = result.more
      }
    }
    totals[name] = total
  }
  if (failures.length > 0) throw failures[0]
  return totals
}

function counted(limit: number, remove: (limit: number) => Promise<number>): Batch {
  return async () => {
    const removed = await remove(limit)
    return { removed, more: removed === limit }
  }
}

/** One that has to stay is looked at again a day later, so that no run reads all that is alive. */
async function pruneAuthorizations({ store }: Installation, now: Date) {
  const due = await store.sweeps.authorizationsDueForReview(now, BATCH)
  let removed = 0
  for (const [tenantId, rows] of groupBy(due, (row) => row.tenantId)) {
    const { tokens, authorizations, revocations, sessions } = store.of(tenantId)
    const ids = rows.map(({ id }) => id)
    const needed = new Set(
      (
        await Promise.all([
          tokens.familiesInUse(ids),
          authorizations.consentsInUse(ids),
          revocations.unfinishedAmong(ids),
        ])
      ).flat(),
    )
    const spare = rows.filter(({ id }) => !needed.has(id))
    await sessions.rememberParticipants(spare)
    removed += await authorizations.removeEach(spare.map(({ id }) => id))
    await authorizations.reviewAgainAt([...needed], addSeconds(now, DAY))
  }
  return { removed, more: due.length === BATCH }
}

async function pruneSessions({ store }: Installation, end: (typeof ENDS)[number], before: Date) {
  const ended = await store.sweeps.sessionsEndedBefore(end, before, BATCH)
  let removed = 0
  for (const [tenantId, rows] of groupBy(ended, (row) => row.tenantId)) {
    const { sessions, revocations } = store.of(tenantId)
    // A cascade that has not run yet makes its logout notices from these.
    const awaited = new Set(await revocations.unfinishedAmong(rows.flatMap(({ id, userId }) => [id, userId])))
    removed += await sessions.removeEach(
      rows.filter(({ id, userId }) => !awaited.has(id) && !awaited.has(userId)).map(({ id }) => id),
    )
  }
  return { removed, more: ended.length === BATCH && removed > 0 }
}

async function pruneRevocations({ store }: Installation, now: Date) {
  let [removed, more] = [0, false]
  for await (const { tenantId } of store.sweeps.tenantsWithExpiredRevocations(now)) {
    const count = await store.of(tenantId).revocations.removeExpired(now, TOKEN_BATCH)
    removed += count
    more ||= count === TOKEN_BATCH
  }
  return { removed, more }
}

async function pruneSignUps(platform: Installation, startedBefore: Date, limit: number): Promise<number> {
  const unfinished = await platform.store.sweeps.unfinishedSignUps(startedBefore, limit)
  for (const { id } of unfinished)
    await abandonSignUp(await openTenant(platform, BUILT_IN_SLUG, ownTrace()), id)
  return unfinished.length
}
