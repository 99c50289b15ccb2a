import { Delivery, DeliveryQuery } from '../../contracts/deliveries.ts'
import { ListQuery, PageOf } from '../../contracts/shapes.ts'
import {
  NewWebhook,
  Webhook,
  WebhookPatch,
  WebhookSecretRotation,
  WebhookWithSecret,
} from '../../contracts/webhooks.ts'
import type { Delivery as DeliveryRow } from '../../data/deliveries.ts'
import { getDelivery } from '../../services/deliveries/deliveries.ts'
import { redeliver } from '../../services/deliveries/redelivery.ts'
import {
  createWebhook,
  deleteWebhook,
  getWebhook,
  rotateWebhookSecret,
  testWebhook,
  updateWebhook,
} from '../../services/deliveries/webhooks.ts'
import { managed } from './access.ts'
import {
  type Api,
  Deleted,
  IfMatch,
  operationsOf,
  Params,
  preconditionOf,
  TENANT,
  tagged,
} from './operation.ts'

const operation = operationsOf('Webhooks')
const ALL = `${TENANT}/webhooks`
const ONE = `${ALL}/:id`
const DELIVERIES = `${TENANT}/deliveries`
const params = Params('id')

const present = (delivery: DeliveryRow) => ({ ...delivery, nextAttemptAt: delivery.dueAt })

export async function webhookRoutes(api: Api): Promise<void> {
  api.get(
    ALL,
    operation('read', 'listWebhooks', 'List webhooks', {
      params: Params(),
      querystring: ListQuery({}),
      response: { 200: PageOf(Webhook) },
    }),
    (request) => managed(request).store.webhooks.page({}, request.query),
  )

  api.post(
    ALL,
    operation('manage', 'createWebhook', 'Create a webhook', {
      params: Params(),
      body: NewWebhook,
      response: { 201: WebhookWithSecret },
    }),
    async (request, reply) =>
      reply.code(201).send(tagged(reply, await createWebhook(managed(request), request.body))),
  )

  api.get(
    ONE,
    operation('read', 'getWebhook', 'Read a webhook', { params, response: { 200: Webhook } }),
    async (request, reply) => tagged(reply, await getWebhook(managed(request), request.params.id)),
  )

  api.patch(
    ONE,
    operation('manage', 'updateWebhook', 'Change a webhook', {
      params,
      headers: IfMatch,
      body: WebhookPatch,
      response: { 200: Webhook },
    }),
    async (request, reply) =>
      tagged(
        reply,
        await updateWebhook(managed(request), request.params.id, request.body, preconditionOf(request)),
      ),
  )

  api.delete(
    ONE,
    operation('manage', 'deleteWebhook', 'Delete a webhook', { params, headers: IfMatch, response: Deleted }),
    async (request, reply) => {
      await deleteWebhook(managed(request), request.params.id, preconditionOf(request))
      return reply.code(204).send(null)
    },
  )

  api.post(
    `${ONE}/rotate-secret`,
    operation('manage', 'rotateWebhookSecret', 'Give a webhook a new secret', {
      params,
      body: WebhookSecretRotation,
      response: { 200: WebhookWithSecret },
    }),
    async (request, reply) =>
      tagged(reply, await rotateWebhookSecret(managed(request), request.params.id, request.body)),
  )

  api.post(
    `${ONE}/test`,
    operation('manage', 'testWebhook', 'Send a webhook a test event', {
      params,
      response: { 202: Delivery },
    }),
    async (request, reply) =>
      reply.code(202).send(present(await testWebhook(managed(request), request.params.id))),
  )

  api.get(
    DELIVERIES,
    operation('read', 'listDeliveries', 'List deliveries of webhooks, logout notices and mail', {
      params: Params(),
      querystring: DeliveryQuery,
      response: { 200: PageOf(Delivery) },
    }),
    async (request) => {
      const { type, webhookId, clientId, status } = request.query
      const page = await managed(request).store.deliveries.page(
        { type, webhookId, clientId, status },
        request.query,
      )
      return { ...page, data: page.data.map(present) }
    },
  )

  api.get(
    `${DELIVERIES}/:id`,
    operation('read', 'getDelivery', 'Read a delivery', { params, response: { 200: Delivery } }),
    async (request) => present(await getDelivery(managed(request), request.params.id)),
  )

  api.post(
    `${DELIVERIES}/:id/redeliver`,
    operation('manage', 'redeliver', 'Send a delivery again', { params, response: { 202: Delivery } }),
    async (request, reply) =>
      reply.code(202).send(present(await redeliver(managed(request), request.params.id))),
  )
}
