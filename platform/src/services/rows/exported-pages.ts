import type { Page } from '../../data/core/paging.ts'
import type { TenantContext } from '../context.ts'

/** An export outlasts its request's turn, so all of a tenant's together read one page at a time. */
export async function* exportedPages<Item>(
  { platform, tenant }: TenantContext,
  read: (cursor?: string) => Promise<Page<Item>>,
): AsyncGenerator<Item[]> {
  let cursor: string | undefined
  do {
    const page = await platform.locks.hold(`${tenant.id} exports`, () => read(cursor))
    yield page.data
    cursor = page.nextCursor
  } while (cursor)
}
