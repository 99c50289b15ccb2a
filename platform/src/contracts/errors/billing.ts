import { answering, invalidRequest } from './entry.ts'

const conflict = answering(409, 'invalid_request')
const tooMany = answering(429, 'temporarily_unavailable')

export const BILLING_ERRORS = {
  quota_exceeded: answering(402, 'access_denied')(
    "The tenant's plan allows no more of these.",
    'An owner can choose a larger plan; /usage shows what is used. Existing users and applications go on working.',
  ),
  tenant_rate_limited: tooMany(
    'The tenant has sent more requests of this kind in a minute than its plan allows.',
    'Wait for the time in Retry-After. Reuse each access token until it expires, and verify JWTs locally.',
  ),
  user_rate_limited: tooMany(
    "Too many requests were made with one user's tokens in a minute.",
    'Wait for the time in Retry-After, and look for a loop in the application.',
  ),
  address_rate_limited: tooMany(
    'Too many requests came from this network address.',
    'Wait for the time in Retry-After. Behind a proxy, the operator must set TRUST_PROXY, or all callers count as one.',
  ),
  client_secret_throttled: tooMany(
    "Too many wrong secrets from this network address were checked against the application's imported hash.",
    'Correct the secret, and wait for the time in Retry-After. A secret that Grantline made is never held back.',
  ),
  billing_off: conflict('Billing is off on this server.', 'No quota applies, so there is nothing to buy.'),
  already_subscribed: conflict(
    'The tenant has a subscription already.',
    'Change its plan with PATCH /billing.',
  ),
  not_subscribed: conflict('The tenant has no subscription.', 'Start one with POST /billing/checkout.'),
  payment_overdue: conflict(
    'The plan cannot be changed while a payment is overdue.',
    'Pay in the portal, which POST /billing/portal opens. Going back to the free plan works at any time.',
  ),
  stripe_unavailable: answering(503, 'temporarily_unavailable')(
    'Stripe could not be reached, or refused the request.',
    "Try again shortly. If it goes on, give the request id to the operator, whose log has Stripe's answer.",
  ),
  stripe_signature_invalid: invalidRequest(
    'The event does not have a current signature from Stripe.',
    "Set STRIPE_WEBHOOK_SECRET to this endpoint's signing secret, and let no proxy change the body.",
  ),
}
