import type { FastifyInstance, FastifyRequest } from 'fastify'
import { maskCredentials } from '../../contracts/formats.ts'
import { clip } from '../../lib/text.ts'
import { hasBody, pathOf } from '../request-state.ts'

/** Also for the responses that leave before any hook has run. */
export function standardHeaders(publicUrl: string) {
  return {
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    ...(publicUrl.startsWith('https:') && { 'strict-transport-security': 'max-age=31536000' }),
  }
}

const BODY_TIMEOUT_MS = 30_000

/** Node's own timeout is one for the whole server. */
function limitBodyTime(request: FastifyRequest): void {
  if (!hasBody(request) || request.routeOptions.config?.takesLong) return
  const { raw } = request
  const timer = setTimeout(() => raw.complete || raw.destroy(), BODY_TIMEOUT_MS).unref()
  raw.once('close', () => clearTimeout(timer))
}

/** The headers of every response, a time for its body, and a line in the log that holds no query and no header. */
export function coverEveryRequest(app: FastifyInstance): void {
  const headers = standardHeaders(app.platform.settings.publicUrl)
  app.addHook('onRequest', (request, reply, done) => {
    reply.headers(headers).header('x-request-id', request.id)
    limitBodyTime(request)
    done()
  })
  app.addHook('onResponse', (request, reply, done) => {
    const line = {
      method: request.method,
      path: clip(maskCredentials(pathOf(request))),
      status: reply.statusCode,
      ms: Math.round(reply.elapsedTime),
    }
    request.log.info(line, 'Request')
    done()
  })
}
