import type { Schemas } from '../wire.ts'
import { at, type CallOptions, type Listing, listing, type Query, result, type Target } from './calls.ts'

const ALL = '/v1/tenants/{slug}/tokens'
const ONE = '/v1/tenants/{slug}/tokens/{id}'

export function tokenCalls({ http, slug }: Target) {
  return {
    /** Lists tokens, never with their values. */
    list: (query?: Query<'listTokens'>, options?: CallOptions): Listing<Schemas['Token']> =>
      listing({ slug }, query, options, (init) => http.GET(ALL, init)),
    /** Reads a token by its id, which is its `jti`. */
    get: async (id: string, options?: CallOptions): Promise<Schemas['Token']> =>
      result(http.GET(ONE, at({ slug, id }, options))),
    /** Revokes a token. A code or a refresh token takes its family along. */
    revoke: async (id: string, options?: CallOptions): Promise<Schemas['Token']> =>
      result(http.POST(`${ONE}/revoke`, at({ slug, id }, options))),
  }
}
