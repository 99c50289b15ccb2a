import type { FastifyReply, FastifyRequest } from 'fastify'
import { errorUri } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { maskCredentials } from '../../contracts/formats.ts'
import type { Problem } from '../../contracts/problem.ts'
import { deviceOf } from '../../lib/devices.ts'
import { clip } from '../../lib/text.ts'
import { claimedClientId } from '../../protocol/client-auth/authenticate.ts'
import { isBasic } from '../../protocol/client-auth/basic.ts'
import { CLIENT_ALGORITHMS } from '../../protocol/client-jwts.ts'
import { errorResponse, refusalForFault } from '../../protocol/error-response.ts'
import { recordRefusal } from '../../services/events/events.ts'
import { failedSignInOf } from '../../services/events/failed-sign-ins.ts'
import { sendPage } from '../hosted/views/layout.ts'
import { refusalPage } from '../hosted/views/refusal.ts'
import { type Dialect, pathOf } from '../request-state.ts'
import { allowOrigin } from './cors.ts'
import { standardHeaders } from './every-request.ts'
import { clientRequestOf, parametersOf } from './forms.ts'

function dialectOf(request: FastifyRequest): Dialect {
  const declared = request.routeOptions.config?.dialect
  if (declared) return declared
  if (request.url.startsWith('/v1/')) return 'problem'
  if (request.headers.accept?.includes('text/html')) return 'page'
  return request.url.startsWith('/t/') ? 'client' : 'problem'
}

function refusalOf(error: unknown, request: FastifyRequest): Refusal {
  if (error instanceof Refusal) return error
  const { statusCode = 500, message } = error as { statusCode?: number; message?: string }
  if (statusCode === 413) return new Refusal('request_too_large')
  if (statusCode === 415)
    return new Refusal(dialectOf(request) === 'problem' ? 'json_expected' : 'form_expected')
  if (statusCode < 500)
    return new Refusal('request_malformed', {
      description: `The request cannot be read: ${clip(message ?? '')}`,
    })
  request.log.error({ err: error }, 'Request failed')
  return refusalForFault(error)
}

function clientIdOf(request: FastifyRequest, refusal: Refusal): string | undefined {
  const known =
    refusal.particulars.story?.clientId ?? (request.caller?.userId ? undefined : request.caller?.actor.id)
  if (known) return String(known)
  return dialectOf(request) === 'page'
    ? parametersOf(request).peek('client_id')
    : claimedClientId(clientRequestOf(request))
}

/** Gives the refusal to the tenant's events. The server's own faults go to the operator's log instead. */
export async function noteRefusal(
  request: FastifyRequest,
  refusal: Refusal,
  clientId = clientIdOf(request, refusal),
) {
  request.server.platform.metrics?.countRefusal(refusal.id)
  if (!request.tenantContext || refusal.entry.status >= 500) return
  // A refusal quotes what it was sent, and that is stored.
  const masked = new Refusal(refusal.id, JSON.parse(maskCredentials(JSON.stringify(refusal.particulars))))
  const failedSignIn =
    refusal.particulars.signInBy &&
    (await failedSignInOf(request.tenantContext, refusal, {
      clientId,
      device: deviceOf(request.headers['user-agent']),
    }).catch((err) => void request.log.warn({ err }, 'Could not record a failed sign-in')))
  const about = {
    endpoint: `${request.method} ${request.routeOptions.url ?? maskCredentials(clip(pathOf(request)))}`,
    clientId: clientId && maskCredentials(clientId),
  }
  await recordRefusal(request.tenantContext, masked, about, failedSignIn)
}

export function problemOf(publicUrl: string, refusal: Refusal, requestId: string): Problem {
  const { id, entry, message, particulars } = refusal
  const { status, description: title, fix } = entry
  return {
    type: errorUri(publicUrl, id),
    title,
    status,
    detail: message,
    code: id,
    fix,
    requestId,
    errors: particulars.errors,
  }
}

/** RFC 6750 §3, and RFC 9449 §7.1 for a caller who uses DPoP. */
function bearerChallenge(publicUrl: string, refusal: Refusal, authorization = ''): string {
  if (refusal.id === 'access_token_missing') return 'Bearer realm="grantline"'
  const dpop = /^dpop\s/i.test(authorization) && { algs: CLIENT_ALGORITHMS.join(' ') }
  const fields = Object.entries({ realm: 'grantline', ...errorResponse(publicUrl, refusal), ...dpop })
  return `${dpop ? 'DPoP' : 'Bearer'} ${fields.map(([name, value]) => `${name}="${value}"`).join(', ')}`
}

/** Answers any error, in the form that its route's callers understand. */
export async function answerError(error: unknown, request: FastifyRequest, reply: FastifyReply) {
  const refusal = refusalOf(error, request)
  const dialect = dialectOf(request)
  const { publicUrl } = request.server.platform.settings
  const { status, error: code } = refusal.entry
  await noteRefusal(request, refusal)
  reply.code(status).headers(standardHeaders(publicUrl)).header('x-request-id', request.id)
  if (refusal.particulars.retryAfter) reply.header('retry-after', refusal.particulars.retryAfter)
  if (dialect === 'page') return sendPage(reply, refusalPage(refusal, request.id))

  const aboutBearer =
    code === 'invalid_token' ||
    refusal.id === 'dpop_proof_refused' ||
    code === 'insufficient_scope' ||
    (dialect === 'bearer' && status === 400)
  if (aboutBearer)
    reply.header('www-authenticate', bearerChallenge(publicUrl, refusal, request.headers.authorization))
  if (dialect === 'problem')
    return reply
      .type('application/problem+json')
      .send(JSON.stringify(problemOf(publicUrl, refusal, request.id)))

  // RFC 6749 §5.2
  if (code === 'invalid_client' && isBasic(request.headers.authorization))
    reply.header('www-authenticate', 'Basic realm="grantline"')
  // It comes before the tenant is known, and tells a page nothing but to wait.
  if (refusal.id === 'address_rate_limited' || refusal.id === 'server_overloaded')
    reply.headers({ 'access-control-allow-origin': '*', 'access-control-expose-headers': 'Retry-After' })
  // With the database down this fails too, and the answer has to leave all the same.
  await allowOrigin(request, reply, clientIdOf(request, refusal)).catch(() => undefined)
  return reply.type('application/json').send(JSON.stringify(errorResponse(publicUrl, refusal)))
}
