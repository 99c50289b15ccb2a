import { type DestinationStream, type Logger, type LoggerOptions, pino } from 'pino'
import type { Settings } from './contracts/settings.ts'
import { Store } from './data/store.ts'
import { Jobs } from './gateways/jobs.ts'
import { type Mailer, printingMailer, smtpMailer } from './gateways/mailer.ts'
import { Outbound } from './gateways/outbound.ts'
import { RateCounters } from './gateways/rate-counters.ts'
import { connectRedis } from './gateways/redis.ts'
import { RevocationSignal } from './gateways/revocation-signal.ts'
import { connectStripe } from './gateways/stripe/client.ts'
import { Payments } from './gateways/stripe/payments.ts'
import { type Clock, systemClock } from './lib/clock.ts'
import { Locks } from './lib/locks.ts'
import { standardOutput } from './lib/log-output.ts'
import { OutboundPolicy } from './lib/outbound-policy.ts'
import { StartupError } from './lib/startup-error.ts'
import { OutageLog } from './outage-log.ts'
import type { Installation } from './services/across-tenants/installation.ts'
import type { Platform } from './services/context.ts'
import { ensureBuiltInTenant, ensureConsoleClient } from './services/installation/built-in-tenant.ts'
import { openCipher } from './services/keys/master-key.ts'
import { readPlans } from './services/usage/plans.ts'

export interface OpenPlatform extends Installation {
  appliedMigrations: string[]
  close(): Promise<void>
}

// A driver's error can carry the rows that it was writing, so only these parts reach the log.
const serializers = {
  err: ({ name, message, stack, code }: NodeJS.ErrnoException) => ({ type: name, message, stack, code }),
}

interface Options {
  clock?: Clock
  logTo?: DestinationStream
  /** Takes the place of SMTP where none is set. */
  printMail?: (text: string) => void
  /** For a command that serves nothing: its PUBLIC_URL, perhaps unset, must not move the console's sign-in. */
  leaveConsole?: boolean
}

function mailerFor({ smtpUrl, smtpFrom, publicUrl }: Settings, { printMail }: Options): Mailer | undefined {
  if (smtpUrl)
    return smtpMailer(
      smtpUrl,
      smtpFrom ?? `no-reply@${new URL(publicUrl).hostname.replace(/^([\d.]+|\[.*)$/, 'localhost')}`,
    )
  return printMail && printingMailer(printMail)
}

async function billingFor({
  stripeSecretKey,
  stripeWebhookSecret,
  stripeUrl,
  plansFile,
}: Settings): Promise<Platform['billing']> {
  if (!stripeSecretKey && !stripeWebhookSecret) return undefined
  if (!stripeSecretKey || !stripeWebhookSecret)
    throw new StartupError(
      'Set both STRIPE_SECRET_KEY and STRIPE_WEBHOOK_SECRET to turn billing on, or neither.',
    )
  const plans = readPlans(plansFile)
  return {
    plans,
    payments: new Payments(await connectStripe(stripeSecretKey, stripeUrl), stripeWebhookSecret),
  }
}

/** The library is loaded only where it is used. */
async function metricsFor({ metrics }: Settings): Promise<Platform['metrics']> {
  return metrics && new (await import('./gateways/metrics.ts')).Metrics()
}

/** Connects, brings the database up to date, and makes sure of the built-in tenant. */
export async function openPlatform(settings: Settings, options: Options = {}): Promise<OpenPlatform> {
  const { clock = systemClock, logTo } = options
  const { masterKey, previousMasterKey, ...keyless } = settings
  const { mongodbUri, redisUrl } = settings
  if (!mongodbUri || !redisUrl || !masterKey) {
    const needed = { MONGODB_URI: mongodbUri, REDIS_URL: redisUrl, GRANTLINE_MASTER_KEY: masterKey }
    const missing = Object.entries(needed).flatMap(([name, value]) => (value ? [] : name))
    throw new StartupError(`Set ${missing.join(', ')}.`)
  }
  const billing = await billingFor(settings)
  const outages = new OutageLog(() => log)
  const hooks: LoggerOptions['hooks'] = {
    logMethod(line, method, level) {
      outages.write(this, line, method, level)
    },
  }
  const log: Logger = pino({ level: settings.logLevel, serializers, hooks }, logTo ?? standardOutput())
  const opened: { close(): unknown }[] = [outages]
  function open<Resource extends { close(): unknown }>(resource: Resource): Resource {
    opened.unshift(resource)
    return resource
  }
  const close = async () => {
    for (const resource of opened.splice(0)) await resource.close()
  }
  try {
    const store = open(await Store.connect(mongodbUri, clock))
    // Both refusals come before anything is changed.
    await store.checkVersion()
    const { cipher, rotationIsDue } = await openCipher({ store, clock }, { masterKey, previousMasterKey })
    if (rotationIsDue)
      log.warn(
        'The database is under GRANTLINE_PREVIOUS_MASTER_KEY until `grantline master-key rotate` is run',
      )
    const base = { settings: keyless, clock, log, store, cipher }
    const appliedMigrations = await store.migrate(clock.now())
    const prefix = `grantline:${await ensureBuiltInTenant(base)}`
    const redis = await connectRedis(redisUrl, log)
    open({ close: () => redis.disconnect() })
    const platform = {
      ...base,
      rateCounters: new RateCounters(redis, prefix),
      jobs: open(new Jobs(redis, prefix, log)),
      revocationSignal: open(new RevocationSignal(redis, prefix)),
      outbound: open(new Outbound(new OutboundPolicy(settings.outboundAllow), log)),
      mailer: mailerFor(settings, options),
      billing,
      metrics: await metricsFor(settings),
      locks: new Locks(),
      appliedMigrations,
      close,
    }
    if (!options.leaveConsole) await ensureConsoleClient(platform)
    return platform
  } catch (error) {
    await close()
    throw error
  }
}
