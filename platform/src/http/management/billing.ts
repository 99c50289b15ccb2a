import { Billing, PlanChoice, StripePage, Usage } from '../../contracts/billing.ts'
import { changePlan, openPortal, readBilling, startCheckout } from '../../services/billing/purchases.ts'
import { receiveStripeEvent } from '../../services/billing/stripe-events.ts'
import { readUsage } from '../../services/usage/usage.ts'
import { traceOf } from '../request-state.ts'
import { managed } from './access.ts'
import { type Api, operationsOf, Params, TENANT } from './operation.ts'

const operation = operationsOf('Usage and billing')
const BILLING = `${TENANT}/billing`
const params = Params()

export async function billingRoutes(api: Api): Promise<void> {
  api.get(
    `${TENANT}/usage`,
    operation('read', 'getUsage', 'Read this month’s usage, against the plan', {
      params,
      response: { 200: Usage },
    }),
    (request) => readUsage(managed(request)),
  )

  api.get(
    BILLING,
    operation('own', 'getBilling', 'Read the plans and the subscription', {
      params,
      response: { 200: Billing },
    }),
    async (request) => readBilling(managed(request)),
  )

  api.patch(
    BILLING,
    operation('own', 'changePlan', 'Move the subscription to another plan, or end it with the free one', {
      params,
      body: PlanChoice,
      response: { 200: Billing },
    }),
    async (request) => changePlan(managed(request), request.body.plan),
  )

  api.post(
    `${BILLING}/checkout`,
    operation('own', 'startCheckout', 'Open Stripe’s page for a first subscription', {
      params,
      body: PlanChoice,
      response: { 201: StripePage },
    }),
    async (request, reply) =>
      reply.code(201).send({ url: await startCheckout(managed(request), request.body.plan) }),
  )

  api.post(
    `${BILLING}/portal`,
    operation('own', 'openPortal', 'Open Stripe’s page for invoices and payment methods', {
      params,
      response: { 201: StripePage },
    }),
    async (request, reply) => reply.code(201).send({ url: await openPortal(managed(request)) }),
  )
}

/** Apart from the others, because the signature is over the body's bytes. */
export async function stripeWebhookRoutes(api: Api): Promise<void> {
  api.removeAllContentTypeParsers()
  api.addContentTypeParser('*', { parseAs: 'buffer' }, async (_request: unknown, body: Buffer) => body)
  const options = { config: { dialect: 'problem', access: 'public' }, schema: { hide: true } } as const
  api.post('/billing/webhook', options, async (request) => {
    const body = Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0)
    await receiveStripeEvent(
      api.platform,
      body,
      String(request.headers['stripe-signature']),
      traceOf(request),
    )
    request.authenticated = true
    return { received: true }
  })
}
