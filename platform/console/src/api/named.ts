import { useQuery } from '@tanstack/react-query'
import type { paths } from '../generated/wire.ts'
import { allOf, api, type Call, type FetchPage, ifMatch, type Tagged } from './client.ts'
import { useTenant } from './tenant.ts'

type CollectionIn<Path> = Path extends `/v1/tenants/{slug}/${infer Name}/{name}` ? Name : never

/** The kinds of configuration that are addressed by name, such as `scopes`. They all have the same five routes. */
export type Collection = CollectionIn<keyof paths>

export type Named<Name extends Collection> =
  paths[`/v1/tenants/{slug}/${Name}/{name}`]['get']['responses'][200]['content']['application/json']

export function useCollection<Name extends Collection>(collection: Name) {
  type Row = Named<Name>
  const { slug } = useTenant()
  // The client takes no path that is generic, so one of them speaks for all.
  const all = `/v1/tenants/{slug}/${collection as 'scopes'}` as const
  const one = `${all}/{name}` as const
  const at = (row: Tagged<Row>) => ({ path: { slug, name: row.name }, header: ifMatch(row) })
  return {
    page: ((query) => api.GET(all, { params: { path: { slug }, query } })) as FetchPage<Row>,
    get: (name: string) => api.GET(one, { params: { path: { slug, name } } }) as Call<Row>,
    create: (body: { name: string }) => api.POST(all, { params: { path: { slug } }, body }),
    update: (row: Tagged<Row>, body: object) => api.PATCH(one, { params: at(row), body }),
    remove: (row: Tagged<Row>) => api.DELETE(one, { params: at(row) }),
  }
}

/** All that the tenant has, by name. */
export function useAll<Name extends Collection>(collection: Name) {
  const { page } = useCollection(collection)
  return useQuery({
    queryKey: [useTenant().slug, 'all', collection],
    queryFn: async () => (await allOf(page)).sort((a, b) => a.name.localeCompare(b.name)),
  })
}
