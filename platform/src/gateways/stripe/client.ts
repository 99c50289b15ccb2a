import type Stripe from 'stripe'
import { fetch } from 'undici'
import type { Meter, Plan } from '../../contracts/plans.ts'

const API_VERSION = '2026-12-16.endive'

/** The package is loaded only where billing is on. `address` stands in for Stripe's own. */
export async function connectStripe(secretKey: string, address?: string): Promise<Stripe> {
  const { default: Client } = await import('stripe')
  const url = address ? new URL(address) : undefined
  const protocol = url?.protocol === 'http:' ? 'http' : 'https'
  return new Client(secretKey, {
    apiVersion: API_VERSION,
    // This client's time limit is for the whole answer. The default one's starts again with each byte.
    // Node's own fetch refuses this client's Content-Length once undici is loaded.
    httpClient: Client.createFetchHttpClient(fetch as unknown as typeof globalThis.fetch),
    timeout: 10_000,
    maxNetworkRetries: 1,
    telemetry: false,
    ...(url && { protocol, host: url.hostname, port: url.port || (protocol === 'http' ? 80 : 443) }),
  })
}

// The names under which Grantline finds its things at Stripe again, so that no id needs to be configured.

export const EVENT_NAMES: Record<Meter, string> = {
  activeUsers: 'grantline_active_users',
  machineTokens: 'grantline_machine_tokens',
}

export type Charge = 'monthly' | Meter

export function chargesOf({ price }: Plan): Charge[] {
  return (['monthly', 'activeUsers', 'machineTokens'] as const).filter(
    (charge) => price?.[charge] !== undefined,
  )
}

/** Both a price's lookup key and its product's id. */
export const keyOfCharge = (plan: Plan, charge: Charge) => `grantline_${plan.id}_${charge}`

/** Kept in a price's metadata, to tell whether it is still the one that the plan describes. */
export function termsOfCharge({ price, limits }: Plan, charge: Charge): string {
  return [price?.currency, price?.[charge], ...(charge === 'monthly' ? [] : [limits[charge]])].join(' ')
}

export async function findMeter(stripe: Stripe, meter: Meter): Promise<Stripe.Billing.Meter | undefined> {
  for await (const one of stripe.billing.meters.list({ status: 'active', limit: 100 }))
    if (one.event_name === EVENT_NAMES[meter]) return one
  return undefined
}

export async function findPortal(stripe: Stripe): Promise<string | undefined> {
  for await (const one of stripe.billingPortal.configurations.list({ active: true, limit: 100 }))
    if (one.metadata?.grantline) return one.id
  return undefined
}

export const isMissing = (error: unknown) => (error as { code?: string }).code === 'resource_missing'
