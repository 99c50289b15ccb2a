import type { Page } from '../../data/core/paging.ts'
import type { TenantContext } from '../context.ts'

interface Holders {
  subject?: string
  clientId?: string
}

/** Turns public ids into the internal ones that rows are indexed by. Answers nothing if one is unknown. */
export async function holderFilter({ store }: TenantContext, { subject, clientId }: Holders) {
  const [user, application] = await Promise.all([
    subject ? store.users.bySub(subject) : undefined,
    clientId ? store.applications.byClientId(clientId) : undefined,
  ])
  // A machine token's subject is its client.
  const machine = subject && !user ? await store.applications.byClientId(subject) : undefined
  if ((clientId && !application) || (subject && !user && !machine)) return undefined
  return { userId: user?.id, applicationId: (application ?? machine)?.id, subject }
}

/** The stored statuses under which a row can have this one, since a cascade marks rows only later. */
export function storedStatuses(status: string | undefined) {
  return status === 'revoked' ? { $in: ['valid', 'revoked'] } : status
}

const MAX_READS = 10

/**
 * A page of rows with the status that holds now. Rows that turn out to have another status than
 * the wanted one are passed over; after a bounded search the page may be short and still have a cursor.
 */
export async function pageByStatus<Row extends { status: string }>(
  query: { status?: string; limit?: number; cursor?: string },
  read: (request: { limit?: number; cursor?: string }) => Promise<Page<Row>>,
  withCurrentStatus: (row: Row) => Promise<Row>,
): Promise<Page<Row>> {
  const data: Row[] = []
  let { limit, cursor } = query
  for (let reads = 0; reads < MAX_READS; reads++) {
    const page = await read({ limit, cursor })
    const rows = await Promise.all(page.data.map(withCurrentStatus))
    const wanted = rows.filter((row) => !query.status || row.status === query.status)
    data.push(...wanted)
    cursor = page.nextCursor
    limit = rows.length - wanted.length
    if (!cursor || limit === 0) break
  }
  return { data, nextCursor: cursor }
}
