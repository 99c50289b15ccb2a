import { setTimeout as sleep } from 'node:timers/promises'
import { buildServer, type OpenPlatform, openPlatform, type Settings } from '@grantline/platform'
import { isOnDevice } from '@grantline/platform/lib/uris'
import { featuresOf } from '@grantline/platform/services/tenants/features'
import { startWorkers } from '@grantline/workers'
import { tuneHeap } from './heap.ts'
import { LaunchError } from './launch-error.ts'
import type { Lifetime } from './lifetime.ts'
import { explainListenError } from './port.ts'
import { untilAborted } from './until-aborted.ts'

/** Names every fault at once, so that a deployment is not mended one restart at a time. */
export function requireProductionSettings(
  command: string,
  settings: Settings,
): asserts settings is Settings & { mongodbUri: string; masterKey: Buffer } {
  const required = {
    MONGODB_URI: settings.mongodbUri,
    REDIS_URL: settings.redisUrl,
    GRANTLINE_MASTER_KEY: settings.masterKey,
  }
  const missing = Object.entries(required).flatMap(([name, value]) => (value ? [] : [name]))
  const faults: string[] = []
  if (missing.length > 0)
    faults.push(`\`grantline ${command}\` needs ${new Intl.ListFormat('en-GB').format(missing)}.`)
  if (settings.publicUrl.startsWith('http:') && !isOnDevice(settings.publicUrl)) {
    faults.push(
      'PUBLIC_URL must be https, unless its host is localhost, 127.0.0.1 or [::1]: passwords and tokens would cross the network in clear.',
    )
  }
  if (faults.length > 0)
    throw new LaunchError(`${faults.join(' ')} For development, \`grantline start\` needs no settings.`)
}

/** Connects to the engines and applies pending migrations. Every role stands on this. */
export async function connectPlatform(
  lifetime: Lifetime,
  settings: Settings,
  options?: Parameters<typeof openPlatform>[1],
): Promise<OpenPlatform> {
  tuneHeap()
  const platform = await untilAborted(openPlatform(settings, options), lifetime.signal)
  lifetime.defer(() => platform.close())
  return platform
}

/** So that an operator does not learn it from their users. */
export function reportFeaturesOff(platform: OpenPlatform): void {
  const { mail, passkeys } = featuresOf(platform)
  if (!mail)
    platform.log.warn(
      'SMTP_URL is not set, so these are off: registration, e-mail verification, password reset, changing an address, and invitations',
    )
  if (!passkeys)
    platform.log.warn('Passkeys are off: PUBLIC_URL needs a host name, and https unless that is localhost')
}

export async function serveMetrics(lifetime: Lifetime, { metrics, settings }: OpenPlatform): Promise<void> {
  if (!metrics || !settings.metrics) return
  const { port, host } = settings.metrics
  await metrics.listen({ port, host }).catch((error) => {
    throw explainListenError(error, port, host, 'METRICS_')
  })
  lifetime.defer(async () => metrics.close())
}

export async function runServer(
  lifetime: Lifetime,
  platform: OpenPlatform,
  { port, host, shutdownDelay }: Settings,
): Promise<void> {
  const server = await buildServer(platform)
  lifetime.defer(() => server.close())
  lifetime.signal.throwIfAborted()
  await server.listen({ port, host }).catch((error) => {
    throw explainListenError(error, port, host)
  })
  // A load balancer sends requests until it has seen that this server is not ready.
  lifetime.defer(() => {
    server.shutdown.begun = true
    platform.log.info({ shutdownDelay }, 'Shutting down')
    return sleep(shutdownDelay * 1000)
  })
}

export async function runWorkers(lifetime: Lifetime, platform: OpenPlatform): Promise<void> {
  const workers = await startWorkers(platform)
  lifetime.defer(() => workers.close())
}
