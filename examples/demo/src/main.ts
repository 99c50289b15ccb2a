import { once } from 'node:events'
import { createOrdersApi } from '@grantline/example-orders-api'
import { createAppServer } from '@grantline/example-single-page-app'
import { banner } from './banner.ts'
import { DemoError } from './demo-error.ts'
import { startPlatform } from './platform.ts'
import { choosePorts } from './ports.ts'
import { createDemoTenant } from './tenant.ts'

const stopping = new AbortController()
const { signal } = stopping
const stopped = once(signal, 'abort')
/** What to undo, the last thing first. */
const shutdown: (() => Promise<unknown>)[] = []

// Under npm one Ctrl-C arrives several times, so a second one must not cut the shutdown short.
for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => stopping.abort(name))

async function start(): Promise<void> {
  const ports = await choosePorts()
  const origins = { app: `http://localhost:${ports.app}`, api: `http://localhost:${ports.api}` }

  console.error('Starting Grantline and making a tenant')
  const platform = await startPlatform(ports.grantline)
  shutdown.unshift(platform.stop)
  void platform.ended.then(() =>
    stopping.abort(new DemoError('Grantline has stopped, so the demo does too.')),
  )
  await platform.untilReady(signal)
  const tenant = await createDemoTenant(platform.url, origins)
  const { issuer } = tenant

  const api = await createOrdersApi({ issuer, audience: origins.api, appOrigin: origins.app, ...tenant.api })
  shutdown.unshift(() => api.close())
  await api.listen({ port: ports.api })

  const settings = { issuer, clientId: tenant.appClientId, api: origins.api, loginHint: tenant.user.email }
  const app = await createAppServer(settings)
  shutdown.unshift(() => app.close())
  await app.listen({ port: ports.app })

  signal.throwIfAborted()
  console.log(banner(tenant, origins))
}

await start().catch((error) => stopping.abort(error))
await stopped
// A signal leaves its name, and is no failure.
if (signal.reason instanceof Error) {
  console.error(signal.reason instanceof DemoError ? signal.reason.message : signal.reason)
  process.exitCode = 1
}
for (const step of shutdown) await step()
