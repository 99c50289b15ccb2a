import { readSettings } from '@grantline/platform'
import { connectStripe } from '@grantline/platform/gateways/stripe/client'
import { readPlans } from '@grantline/platform/services/usage/plans'
import { Command } from 'commander'
import { LaunchError } from '../launch-error.ts'

export const billingSetupCommand = new Command('setup')
  .description(
    'create the plans’ products, prices and meters at Stripe; safe to repeat (needs STRIPE_SECRET_KEY)',
  )
  .action(async () => {
    const { stripeSecretKey, stripeUrl, plansFile, publicUrl } = readSettings(process.env)
    if (!stripeSecretKey) throw new LaunchError('`grantline billing setup` needs STRIPE_SECRET_KEY.')
    const plans = readPlans(plansFile)
    // Every other command is spared loading Stripe's package.
    const { setUpStripe } = await import('@grantline/platform/gateways/stripe/set-up')
    const stripe = await connectStripe(stripeSecretKey, stripeUrl)
    await setUpStripe(stripe, plans, (outcome, thing) => console.log(`${outcome} ${thing}`)).catch(
      (error) => {
        throw new LaunchError(
          `A request to Stripe failed, and it is safe to run this again: ${error.message}`,
        )
      },
    )
    console.log(
      `\nStripe is ready. Have it send every customer.subscription event to ${publicUrl}/v1/billing/webhook,`,
    )
    console.log('and set STRIPE_WEBHOOK_SECRET to that endpoint’s signing secret.')
  })
