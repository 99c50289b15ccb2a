import type { Schemas } from '../wire.ts'
import { at, type CallOptions, type Listing, listing, type Query, result, type Target } from './calls.ts'

const ALL = '/v1/tenants/{slug}/keys'

export function keyCalls({ http, slug }: Target) {
  return {
    /** Lists the signing keys. */
    list: (query?: Query<'listKeys'>, options?: CallOptions): Listing<Schemas['Key']> =>
      listing({ slug }, query, options, (init) => http.GET(ALL, init)),
    /** Publishes new keys, and answers all the keys. An emergency rotation also ends every JWT so far. */
    rotate: async (
      rotation: Schemas['KeyRotation'] = {},
      options?: CallOptions,
    ): Promise<{ data: Schemas['Key'][] }> =>
      result(http.POST(`${ALL}/rotate`, { ...at({ slug }, options), body: rotation })),
  }
}
