/** Every page of a list, first to last. `read` takes a query string. */
export async function allPages(read, query = {}) {
  const pages = []
  let cursor
  do {
    const page = await read(`?${new URLSearchParams({ ...query, ...(cursor && { cursor }) })}`)
    pages.push(page.data)
    cursor = page.nextCursor
  } while (cursor)
  return pages
}

export async function idsOf(tenant, list) {
  return (await tenant.get(list)).data.map(({ id }) => id)
}
