import Fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from 'fastify'
import { LIMITS } from '../contracts/limits.ts'
import type { Settings } from '../contracts/settings.ts'
import { newId } from '../lib/ids.ts'
import type { Platform } from '../services/context.ts'
import { healthRoutes } from './health.ts'
import { stripeWebhookRoutes } from './management/billing.ts'
import { managementRoutes } from './management/routes.ts'
import { oauthRoutes } from './oauth/routes.ts'
import { coverEveryRequest } from './plugins/every-request.ts'
import { measureRequests } from './plugins/metrics.ts'
import { describeRoutes } from './plugins/openapi.ts'
import { shedOverload } from './plugins/overload.ts'
import { limitRates } from './plugins/rate-limits.ts'
import { answerError } from './plugins/refusals.ts'
import { keepRouteTable } from './plugins/route-table.ts'
import { closeGracefully } from './plugins/shutdown.ts'
import { answerUnreadable } from './plugins/unreadable-requests.ts'
import { refuseUnserved } from './plugins/unserved-requests.ts'
import { siteRoutes } from './site.ts'

function trustOf({ trustProxy }: Settings) {
  return typeof trustProxy === 'number' ? (_address: string, hop: number) => hop < trustProxy : trustProxy
}

/** Builds the HTTP server. It does not listen until it is told to. */
export async function buildServer(platform: Platform): Promise<FastifyInstance> {
  const app = Fastify({
    loggerInstance: platform.log as FastifyBaseLogger,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => newId('request'),
    trustProxy: trustOf(platform.settings),
    // For an import. Every other body has far less; see `coverEveryRequest`.
    requestTimeout: 3_600_000,
    // A request that reaches an open connection during shutdown is served, and ends that connection.
    return503OnClosing: false,
    http: { maxHeaderSize: LIMITS.protocolRequestBytes },
    routerOptions: { maxParamLength: 1000 },
    frameworkErrors: (error, request, reply) => void answerError(error, request, reply),
    clientErrorHandler: (error, socket) => answerUnreadable(platform.settings.publicUrl, error, socket),
  })
  app.decorate('platform', platform)
  app.decorateRequest('tenantContext')
  app.decorateRequest('caller')
  keepRouteTable(app)
  coverEveryRequest(app)
  app.setErrorHandler(answerError)
  measureRequests(app)
  closeGracefully(app)
  shedOverload(app)
  await limitRates(app)
  refuseUnserved(app)
  await describeRoutes(app)
  await app.register(healthRoutes)
  await app.register(siteRoutes)
  await app.register(oauthRoutes)
  await app.register(managementRoutes, { prefix: '/v1' })
  await app.register(stripeWebhookRoutes, { prefix: '/v1' })
  return app
}
