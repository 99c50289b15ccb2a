import { once } from 'node:events'
import type { ServerResponse } from 'node:http'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import Type from 'typebox'
import { PATHS } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import { ClientCredentials } from '../../contracts/oauth.ts'
import { FeedEvents } from '../../contracts/revocation-feed.ts'
import { encodeEvent } from '../../protocol/feed-pages.ts'
import { type FeedSink, openFeed } from '../../protocol/revocation-feed.ts'
import { clientRequestOf, FORM } from '../plugins/forms.ts'
import { tenantOf } from '../request-state.ts'
import { protocolSchema } from './schemas.ts'

// A reader that falls this far behind, or takes this long over one page, is dropped. It resumes where it was.
const MAX_UNSENT_BYTES = 1024 * 1024
const MAX_DRAIN_MS = 10_000

function eventStream(response: ServerResponse): FeedSink {
  const closing = new AbortController()
  const drop = () => {
    closing.abort()
    response.destroy()
  }
  if (response.destroyed || response.socket?.destroyed) closing.abort()
  response.on('close', () => closing.abort())
  const write: FeedSink['write'] = (events) => {
    if (closing.signal.aborted) return
    if (response.writableLength > MAX_UNSENT_BYTES) return drop()
    response.write(events)
  }
  return {
    write,
    closed: closing.signal,
    async drained() {
      if (!response.writableNeedDrain || closing.signal.aborted) return
      const timer = setTimeout(drop, MAX_DRAIN_MS)
      await once(response, 'drain', { signal: closing.signal }).catch(() => undefined)
      clearTimeout(timer)
    },
    end(reason) {
      write(encodeEvent('end', { reason }))
      closing.abort()
      // A reader that has stopped reading would otherwise keep its connection.
      setTimeout(drop, 1000).unref()
      response.end()
    },
  }
}

/** A stream holds a socket for as long as it likes, and a process has only so many for all tenants. */
function placesForReaders() {
  const taken = new Map<string, number>()
  function add(tenantId: string, amount: number) {
    const count = (taken.get(tenantId) ?? 0) + amount
    if (count > 0) taken.set(tenantId, count)
    else taken.delete(tenantId)
  }
  return (tenantId: string, response: ServerResponse) => {
    if ((taken.get(tenantId) ?? 0) >= LIMITS.feedReaders) {
      const story = { limit: 'feedReaders', expected: LIMITS.feedReaders }
      throw new Refusal('tenant_rate_limited', { retryAfter: 10, story })
    }
    if (response.destroyed || response.socket?.destroyed) return
    add(tenantId, 1)
    response.once('close', () => add(tenantId, -1))
  }
}

export async function revocationFeedRoutes(app: FastifyInstance): Promise<void> {
  const open = new Set<FeedSink>()
  app.platform.metrics?.watchFeeds(() => open.size)
  const takePlace = placesForReaders()
  let closing = false
  app.addHook('preClose', async () => {
    closing = true
    for (const sink of open) sink.end('shutting_down')
  })

  const stream = {
    description: 'A stream that does not end.',
    content: { 'text/event-stream': { schema: FeedEvents } },
  }
  const schema = {
    ...protocolSchema('followRevocations', 'Follow revocations as server-sent events', { 200: stream }),
    headers: Type.Object({
      'last-event-id': Type.Optional(Type.String({ description: 'Resumes after this number.' })),
    }),
    security: [{ clientSecret: [] }],
  }
  async function follow(request: FastifyRequest, reply: FastifyReply) {
    const reader = await openFeed(
      tenantOf(request),
      clientRequestOf(request),
      String(request.headers['last-event-id'] || 0),
    )
    takePlace(tenantOf(request).tenant.id, reply.raw)
    // The last two keep proxies from holding events back.
    reply.headers({
      'content-type': 'text/event-stream',
      connection: 'close',
      'cache-control': 'no-store, no-transform',
      'x-accel-buffering': 'no',
    })
    reply.hijack()
    reply.raw.writeHead(200, reply.getHeaders() as Record<string, string>).flushHeaders()
    const sink = eventStream(reply.raw)
    if (closing) sink.end('shutting_down')
    if (!sink.closed.aborted) open.add(sink)
    sink.closed.addEventListener('abort', () => open.delete(sink))
    await reader.follow(sink).catch((error) => {
      request.log.warn({ err: error }, 'Could not read revocations')
      reply.raw.destroy()
    })
  }
  const config = { dialect: 'client', staysOpen: true } as const
  app.get(PATHS.revocations, { config, schema, exposeHeadRoute: false }, follow)
  // An assertion can be sent only in a form.
  const posted = {
    ...schema,
    operationId: 'followRevocationsByPost',
    consumes: [FORM],
    body: ClientCredentials,
  }
  app.post(PATHS.revocations, { config, schema: posted }, follow)
}
