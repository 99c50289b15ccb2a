import type { Schemas } from '../wire.ts'
import { type CallOptions, type Listing, listing, type Query, type Target } from './calls.ts'

const ALL = '/v1/tenants/{slug}/events'

export function eventCalls({ http, slug }: Target) {
  return {
    /** Lists changes, sign-ins and refused requests. */
    list: (query?: Query<'listEvents'>, options?: CallOptions): Listing<Schemas['Event']> =>
      listing({ slug }, query, options, (init) => http.GET(ALL, init)),
  }
}
