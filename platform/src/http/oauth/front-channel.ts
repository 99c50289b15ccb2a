import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { TSchema } from 'typebox'
import { sendPage } from '../hosted/views/layout.ts'
import { relayPage } from '../hosted/views/relay.ts'
import { isCrossSite, sessionCookie } from '../plugins/cookies.ts'
import { FORM, formOf } from '../plugins/forms.ts'
import { tenantOf } from '../request-state.ts'
import { Empty, IssuerParams } from './schemas.ts'

interface Endpoint {
  path: string
  operationId: string
  summary: string
  parameters: TSchema
  serve(request: FastifyRequest, reply: FastifyReply): Promise<unknown>
}

/** An endpoint that a client sends the user's browser to, by `GET` or `POST`. */
export function frontChannelEndpoint(
  app: FastifyInstance,
  { path, operationId, summary, parameters, serve }: Endpoint,
): void {
  const config = { dialect: 'page' } as const
  const response = {
    303: Empty('To the client, or to a hosted page. A page is also how a refusal is shown.'),
  }
  const schema = { summary, tags: ['Protocol'], params: IssuerParams, response }

  // No `HEAD`: a link checker must not sign anyone in or out.
  app.get(
    path,
    { config, exposeHeadRoute: false, schema: { ...schema, operationId, querystring: parameters } },
    serve,
  )

  const posted = { ...schema, operationId: `${operationId}ByPost`, consumes: [FORM], body: parameters }
  app.post(path, { config, schema: posted }, async (request, reply) => {
    // A browser keeps its SameSite cookie out of a POST from another site. Posting again from here brings it.
    if (!isCrossSite(request) || sessionCookie(request).read()) return serve(request, reply)
    return sendPage(reply, relayPage(tenantOf(request).issuer + path, formOf(request).entries()))
  })
}
