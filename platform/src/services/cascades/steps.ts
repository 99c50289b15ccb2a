import type { Revocation } from '../../data/revocations.ts'
import { ENTITY_NAMES } from '../../data/tables.ts'
import type { TenantContext } from '../context.ts'
import { queueLogoutNotices } from '../deliveries/logout-notices.ts'
import { closeHours, countOpenHours } from '../usage/ledger.ts'

const BATCH = 5000
const SESSION_BATCH = 50
// MongoDB merges up to 200 ranges of an index in order. Past that it would sort them in memory.
const FAMILY_BATCH = 150

type Condition = Record<string, unknown>

/** Where a step goes on. An empty cursor is the start. */
type Cursors = string[]

/** Does one bounded batch. Answers where to go on, or nothing when the step is finished. */
type Step = (cursors: Cursors) => Promise<Cursors | undefined>

interface Walkable {
  walk(filter: Condition, limit: number, cursor?: string): Promise<{ ids: string[]; nextCursor?: string }>
}

function walking(
  rows: Walkable,
  filter: Condition,
  limit: number,
  visit: (ids: string[]) => Promise<unknown>,
): Step {
  return async ([cursor]) => {
    const { ids, nextCursor } = await rows.walk(filter, limit, cursor)
    await visit(ids)
    return nextCursor ? [nextCursor] : undefined
  }
}

function removing(
  rows: { removeSome(limit: number, filter?: Condition): Promise<number> },
  filter?: Condition,
): Step {
  return async () => ((await rows.removeSome(BATCH, filter)) === BATCH ? [] : undefined)
}

const doing =
  (work: () => Promise<unknown>): Step =>
  () =>
    work().then(() => undefined)

/** What carries a revocation down, in order. Notices and usage come first, while the rows that they are made from exist. */
export function stepsOf(
  context: TenantContext,
  { kind, targetId, generation, createdAt: at }: Revocation,
): Step[] {
  const { store } = context
  const { tokens, authorizations, sessions } = store

  const markTokens = (filter: Condition, condition = {}) =>
    walking(tokens, filter, BATCH, (ids) => tokens.revokeAmong(ids, condition, at))

  /** A batch of families at a time: first their tokens, which may take several batches, then themselves. */
  const markFamilies = (filter: Condition, condition: { tokens: Condition; families: Condition }): Step => {
    return async ([familyCursor = '', tokenCursor = '']) => {
      const { ids, nextCursor } = await authorizations.walk(filter, FAMILY_BATCH, familyCursor)
      if (ids.length === 0) return undefined
      const moreTokens = await markTokens({ authorizationId: { $in: ids } }, condition.tokens)([tokenCursor])
      if (moreTokens) return [familyCursor, ...moreTokens]
      await authorizations.revokeAmong(ids, condition.families, at)
      return nextCursor ? [nextCursor] : undefined
    }
  }

  const endSessions = (condition: Condition) =>
    walking(sessions, { userId: targetId }, SESSION_BATCH, async (ids) => {
      const ending = await sessions.validAmong(ids, condition)
      for (const id of ending) await queueLogoutNotices(context, id)
      await sessions.revokeAmong(ending, {}, at)
    })

  switch (kind) {
    case 'token':
    case 'key':
      return []
    case 'authorization':
      // A family has only tokens below it, and a consent only families.
      return [
        markTokens({ authorizationId: targetId }),
        markFamilies({ consentId: targetId }, { tokens: {}, families: {} }),
      ]
    case 'session':
      return [
        doing(() => queueLogoutNotices(context, targetId)),
        markFamilies(
          { sessionId: targetId },
          { tokens: { sessionId: targetId }, families: { scopes: { $ne: 'offline_access' } } },
        ),
      ]
    case 'user':
    case 'application': {
      const held = { [`${kind}Id`]: targetId }
      if (generation === undefined) {
        const ofSessions = kind === 'user' ? [endSessions({}), removing(sessions, held)] : []
        return [
          ...ofSessions,
          doing(() => countOpenHours(context, held)),
          removing(tokens, held),
          removing(authorizations, held),
        ]
      }
      // A consent has no generation, so it is never among these.
      const older = { [`${kind}Generation`]: { $lt: generation } }
      return [
        ...(kind === 'user' ? [endSessions(older)] : []),
        markTokens(held, older),
        walking(authorizations, held, BATCH, (ids) => authorizations.revokeAmong(ids, older, at)),
      ]
    }
    case 'tenant': {
      // The tombstone keeps the slug, revocations stay until they expire, and usage until Stripe has it.
      const others = ENTITY_NAMES.filter((name) => !['tenant', 'revocations', 'keys', 'usage'].includes(name))
      return [
        removing(store.keys),
        doing(() => closeHours(context)),
        ...others.map((name) => removing(store[name])),
        removing(store.usage, { dueAt: { $exists: false } }),
      ]
    }
  }
}
