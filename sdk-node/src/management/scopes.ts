import type { Schemas } from '../wire.ts'
import {
  at,
  atVersion,
  type CallOptions,
  type ChangeOptions,
  type Listing,
  listing,
  type Query,
  result,
  type Tagged,
  type Target,
  tagged,
} from './calls.ts'

const ALL = '/v1/tenants/{slug}/scopes'
const ONE = '/v1/tenants/{slug}/scopes/{name}'

export function scopeCalls({ http, slug }: Target) {
  return {
    /** Lists the scopes, without the built-in ones. */
    list: (query?: Query<'listScopes'>, options?: CallOptions): Listing<Schemas['Scope']> =>
      listing({ slug }, query, options, (init) => http.GET(ALL, init)),
    /** Creates a scope. */
    create: async (scope: Schemas['NewScope'], options?: CallOptions): Promise<Tagged<Schemas['Scope']>> =>
      tagged(http.POST(ALL, { ...at({ slug }, options), body: scope })),
    /** Reads a scope. */
    get: async (name: string, options?: CallOptions): Promise<Tagged<Schemas['Scope']>> =>
      tagged(http.GET(ONE, at({ slug, name }, options))),
    /** Changes what the patch names. `null` unsets a field. */
    update: async (
      name: string,
      patch: Schemas['ScopePatch'],
      options?: ChangeOptions,
    ): Promise<Tagged<Schemas['Scope']>> =>
      tagged(http.PATCH(ONE, { ...atVersion({ slug, name }, options), body: patch })),
    /** Deletes a scope. */
    delete: async (name: string, options?: ChangeOptions): Promise<void> =>
      result(http.DELETE(ONE, atVersion({ slug, name }, options))),
  }
}
