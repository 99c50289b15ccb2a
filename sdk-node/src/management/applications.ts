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

const ALL = '/v1/tenants/{slug}/applications'
const ONE = '/v1/tenants/{slug}/applications/{clientId}'

export function applicationCalls({ http, slug }: Target) {
  return {
    /** Lists the applications. */
    list: (query?: Query<'listApplications'>, options?: CallOptions): Listing<Schemas['Application']> =>
      listing({ slug }, query, options, (init) => http.GET(ALL, init)),
    /** Creates an application. A confidential one’s secret is in this answer only. */
    create: async (
      application: Schemas['NewApplication'],
      options?: CallOptions,
    ): Promise<Tagged<Schemas['ApplicationWithSecret']>> =>
      tagged(http.POST(ALL, { ...at({ slug }, options), body: application })),
    /** Reads an application. */
    get: async (clientId: string, options?: CallOptions): Promise<Tagged<Schemas['Application']>> =>
      tagged(http.GET(ONE, at({ slug, clientId }, options))),
    /** Changes what the patch names. `null` unsets a field. */
    update: async (
      clientId: string,
      patch: Schemas['ApplicationPatch'],
      options?: ChangeOptions,
    ): Promise<Tagged<Schemas['ApplicationWithSecret']>> =>
      tagged(http.PATCH(ONE, { ...atVersion({ slug, clientId }, options), body: patch })),
    /** Deletes an application, which ends its tokens. */
    delete: async (clientId: string, options?: ChangeOptions): Promise<void> =>
      result(http.DELETE(ONE, atVersion({ slug, clientId }, options))),
    /** Ends every token issued to it so far. */
    revoke: async (clientId: string, options?: CallOptions): Promise<Schemas['Application']> =>
      result(http.POST(`${ONE}/revoke`, at({ slug, clientId }, options))),
    /** An application’s secrets, of which several can overlap. */
    secrets: {
      /** Lists them, without their values. */
      list: (
        clientId: string,
        query?: Query<'listSecrets'>,
        options?: CallOptions,
      ): Listing<Schemas['Secret']> =>
        listing({ slug, clientId }, query, options, (init) => http.GET(`${ONE}/secrets`, init)),
      /** Adds one. Its value is in this answer only. */
      create: async (
        clientId: string,
        secret: Schemas['NewSecret'] = {},
        options?: CallOptions,
      ): Promise<Schemas['CreatedSecret']> =>
        result(http.POST(`${ONE}/secrets`, { ...at({ slug, clientId }, options), body: secret })),
      /** Retires one. Tokens that were got with it stay valid. */
      delete: async (clientId: string, id: string, options?: CallOptions): Promise<void> =>
        result(http.DELETE(`${ONE}/secrets/{id}`, at({ slug, clientId, id }, options))),
    },
  }
}
