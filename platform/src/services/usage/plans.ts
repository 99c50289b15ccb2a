import { readFileSync } from 'node:fs'
import { BUILT_IN_SLUG } from '../../contracts/addresses.ts'
import { Refusal, requireValid } from '../../contracts/errors/refusal.ts'
import { DEFAULT_PLANS, type Plan, type Plans, PlansFile } from '../../contracts/plans.ts'
import { validate } from '../../contracts/validation.ts'
import type { Subscription } from '../../data/tenants.ts'
import { StartupError } from '../../lib/startup-error.ts'
import { decodeTextFile } from '../../lib/text-files.ts'
import type { TenantContext } from '../context.ts'

function checked(plans: Plan[]): Plans {
  const currency = plans[1]?.price?.currency
  requireValid(
    ...plans.flatMap(({ id, price }, index) => [
      plans.findIndex((other) => other.id === id) < index && {
        path: `plans[${index}].id`,
        message: 'is used twice',
      },
      index === 0 &&
        price && {
          path: 'plans[0].price',
          message: 'must be left out, since the first plan is the free one',
        },
      index > 0 &&
        !price && { path: `plans[${index}].price`, message: 'is required for all plans but the first' },
      // A customer at Stripe has one currency, and could not change between them.
      index > 1 &&
        price &&
        price.currency !== currency && {
          path: `plans[${index}].price.currency`,
          message: 'must be that of the other plans',
        },
    ]),
  )
  return plans as Plans
}

export function readPlans(file: string | undefined): Plans {
  if (!file) return DEFAULT_PLANS
  try {
    return checked(validate(PlansFile, JSON.parse(decodeTextFile(readFileSync(file)))).plans)
  } catch (error) {
    const fault =
      error instanceof Refusal
        ? 'is not a list of plans'
        : error instanceof SyntaxError
          ? 'is not JSON'
          : 'cannot be read'
    // JSON.parse quotes the text around a fault, with its line breaks.
    const cause = (error as Error).message.replace(/\s+/g, ' ')
    throw new StartupError(`The file that GRANTLINE_PLANS names ${fault}: ${cause}`)
  }
}

export const isPaidUp = ({ status }: Pick<Subscription, 'status'>) =>
  status === 'active' || status === 'trialing'

/** The plan whose limits apply now, so that the end of a grace period needs no job. None where billing is off. */
export function planOf({ platform: { billing }, tenant, now }: TenantContext): Plan | undefined {
  if (!billing || tenant.slug === BUILT_IN_SLUG) return undefined
  const { subscription } = tenant
  const holds = subscription && (isPaidUp(subscription) || (subscription.graceEndsAt ?? 0) > now())
  return (holds && billing.plans.find(({ id }) => id === subscription.plan)) || billing.plans[0]
}
