import type { FastifyInstance } from 'fastify'
import Type from 'typebox'
import { isReady } from '../services/installation/health.ts'

const Health = Type.Object({ status: Type.String() }, { title: 'Health' })

export async function healthRoutes(app: FastifyInstance): Promise<void> {
  const tags = ['Health']
  const config = { neverShed: true }
  app.get(
    '/healthz',
    {
      config,
      schema: {
        operationId: 'checkLiveness',
        summary: 'Whether the process runs',
        tags,
        response: { 200: Health },
      },
    },
    async () => ({
      status: 'ok',
    }),
  )
  app.get(
    '/readyz',
    {
      config,
      schema: {
        operationId: 'checkReadiness',
        summary: 'Whether MongoDB answers and the server is not shutting down',
        tags,
        response: { 200: Health, 503: Health },
      },
    },
    async (_request, reply) => {
      if (app.shutdown.begun) return reply.code(503).send({ status: 'stopping' })
      return (await isReady(app.platform))
        ? { status: 'ok' }
        : reply.code(503).send({ status: 'unavailable' })
    },
  )
}
