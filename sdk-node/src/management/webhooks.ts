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

const ALL = '/v1/tenants/{slug}/webhooks'
const ONE = '/v1/tenants/{slug}/webhooks/{id}'

export function webhookCalls({ http, slug }: Target) {
  return {
    /** Lists the webhooks. */
    list: (query?: Query<'listWebhooks'>, options?: CallOptions): Listing<Schemas['Webhook']> =>
      listing({ slug }, query, options, (init) => http.GET(ALL, init)),
    /** Creates a webhook. Its secret is in this answer only. */
    create: async (
      webhook: Schemas['NewWebhook'],
      options?: CallOptions,
    ): Promise<Tagged<Schemas['WebhookWithSecret']>> =>
      tagged(http.POST(ALL, { ...at({ slug }, options), body: webhook })),
    /** Reads a webhook. */
    get: async (id: string, options?: CallOptions): Promise<Tagged<Schemas['Webhook']>> =>
      tagged(http.GET(ONE, at({ slug, id }, options))),
    /** Changes what the patch names. `null` unsets a field. */
    update: async (
      id: string,
      patch: Schemas['WebhookPatch'],
      options?: ChangeOptions,
    ): Promise<Tagged<Schemas['Webhook']>> =>
      tagged(http.PATCH(ONE, { ...atVersion({ slug, id }, options), body: patch })),
    /** Deletes a webhook. */
    delete: async (id: string, options?: ChangeOptions): Promise<void> =>
      result(http.DELETE(ONE, atVersion({ slug, id }, options))),
    /** Makes a new secret. The old one signs too, for the overlap. */
    rotateSecret: async (
      id: string,
      rotation: Schemas['WebhookSecretRotation'] = {},
      options?: CallOptions,
    ): Promise<Tagged<Schemas['WebhookWithSecret']>> =>
      tagged(http.POST(`${ONE}/rotate-secret`, { ...at({ slug, id }, options), body: rotation })),
    /** Queues a `webhook.tested` message for it. */
    test: async (id: string, options?: CallOptions): Promise<Schemas['Delivery']> =>
      result(http.POST(`${ONE}/test`, at({ slug, id }, options))),
  }
}
