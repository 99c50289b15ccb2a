import type { Schemas } from '../wire.ts'
import { at, type CallOptions, type Listing, listing, type Query, result, type Target } from './calls.ts'

const ALL = '/v1/tenants/{slug}/authorizations'
const ONE = '/v1/tenants/{slug}/authorizations/{id}'

export function authorizationCalls({ http, slug }: Target) {
  return {
    /** Lists consents and token families. */
    list: (query?: Query<'listAuthorizations'>, options?: CallOptions): Listing<Schemas['Authorization']> =>
      listing({ slug }, query, options, (init) => http.GET(ALL, init)),
    /** Adds scopes to a user’s consent for an application. */
    create: async (
      consent: Schemas['NewAuthorization'],
      options?: CallOptions,
    ): Promise<Schemas['Authorization']> =>
      result(http.POST(ALL, { ...at({ slug }, options), body: consent })),
    /** Reads an authorization. */
    get: async (id: string, options?: CallOptions): Promise<Schemas['Authorization']> =>
      result(http.GET(ONE, at({ slug, id }, options))),
    /** Ends it and all that is below it. */
    revoke: async (id: string, options?: CallOptions): Promise<Schemas['Authorization']> =>
      result(http.POST(`${ONE}/revoke`, at({ slug, id }, options))),
  }
}
