import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { mayCallFrom } from '../../protocol/cors.ts'

// Written by hand because the allowed origins depend on the application, which only the body or the token names.

export async function allowOrigin(
  request: FastifyRequest,
  reply: FastifyReply,
  clientId?: string,
): Promise<void> {
  const { origin } = request.headers
  reply.header('vary', 'Origin')
  if (!origin || !request.tenantContext || !(await mayCallFrom(request.tenantContext, origin, clientId)))
    return
  reply.header('access-control-allow-origin', origin)
  reply.header('access-control-expose-headers', 'WWW-Authenticate, X-Request-Id, Retry-After, Date')
}

export function answerPreflight(
  scope: FastifyInstance,
  url: string,
  methods: string,
  origins: 'applications' | 'any',
): void {
  scope.options(url, { schema: { hide: true } }, async (request, reply) => {
    if (origins === 'applications') await allowOrigin(request, reply)
    else reply.header('access-control-allow-origin', '*')
    return reply
      .header('access-control-allow-methods', methods)
      .header('access-control-allow-headers', 'Authorization, Content-Type, *')
      .header('access-control-max-age', 600)
      .code(204)
      .send()
  })
}
