import { LIMITS } from '../../contracts/limits.ts'
import { PERSONAL_LISTS } from '../../contracts/personal-data.ts'
import type { Event } from '../../data/events.ts'
import type { User } from '../../data/users.ts'
import { listAuthorizations } from '../access/authorizations.ts'
import { listTokens } from '../access/tokens.ts'
import type { TenantContext } from '../context.ts'
import { recordEvent } from '../events/events.ts'
import { membershipsOf } from '../members/members.ts'
import { exportedPages } from '../rows/exported-pages.ts'
import { shownUser } from '../users/users.ts'
import { factorsOf } from './factors.ts'
import { identitiesOf } from './identities.ts'

type Pages = AsyncIterable<object[]> | object[][]

/** The export goes to the user, who is not told of the tenant's staff, or of a refusal's hidden cause. */
function forItsUser({ actor, ...event }: Event) {
  const data = event.type === 'request.refused' ? { code: (event.data as { code: string }).code } : event.data
  return { ...event, ip: actor ? undefined : event.ip, data }
}

async function listsOf(
  context: TenantContext,
  user: User,
): Promise<Record<keyof typeof PERSONAL_LISTS, Pages>> {
  const { sessions, events, deliveries } = context.store
  const [subject, limit] = [user.sub, LIMITS.pageSize]
  // The logs name a user by an id that someone else may have had before.
  const earlier = await events.lastDeletionOf(subject)
  const logged = {
    subject,
    createdAt: { $gte: user.createdAt, ...(earlier && { $gt: earlier.createdAt }) },
    expiresAt: { $gt: context.now() },
  }
  const identities = await identitiesOf(context, user)
  return {
    factors: [factorsOf(user)],
    identities: [identities.map(({ identity, provider }) => ({ ...identity, provider: provider.name }))],
    memberships: [await membershipsOf(context, user)],
    sessions: exportedPages(context, (cursor) => sessions.page({ userId: user.id }, { limit, cursor })),
    authorizations: exportedPages(context, (cursor) =>
      listAuthorizations(context, { subject, limit, cursor }),
    ),
    tokens: exportedPages(context, (cursor) => listTokens(context, { subject, limit, cursor })),
    events: exportedPages(context, async (cursor) => {
      const page = await events.page(logged, { limit, cursor })
      return { ...page, data: page.data.map(forItsUser) }
    }),
    deliveries: exportedPages(context, (cursor) => deliveries.page(logged, { limit, cursor })),
  }
}

async function* asJson(head: object, lists: Awaited<ReturnType<typeof listsOf>>): AsyncGenerator<string> {
  yield JSON.stringify(head, null, 2).slice(0, -2)
  for (const [name, { properties }] of Object.entries(PERSONAL_LISTS)) {
    const lineOf = (row: object) =>
      JSON.stringify(
        Object.fromEntries(Object.entries(row).filter(([field]) => Object.hasOwn(properties, field))),
      )
    let count = 0
    yield `,\n  "${name}": [`
    for await (const page of lists[name as keyof typeof lists])
      yield page.map((row) => `${count++ > 0 ? ',' : ''}\n    ${lineOf(row)}`).join('')
    yield count > 0 ? '\n  ]' : ']'
  }
  yield '\n}\n'
}

/** One JSON document, made a page of rows at a time. It is on record before its first byte leaves. */
export async function exportPersonalData(context: TenantContext, user: User): Promise<AsyncIterable<string>> {
  await recordEvent(context, 'user.exported', { subject: user.sub })
  const head = { exportedAt: context.now(), user: await shownUser(context, user) }
  return asJson(head, await listsOf(context, user))
}
