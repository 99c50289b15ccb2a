import { EventSourceParserStream } from 'eventsource-parser/stream'
import { expect, onTestFinished } from 'vitest'
import { basic } from './http.ts'

/** Follows a tenant's revocation feed with an independent parser, until the test ends. */
export async function followFeed(client, headers = {}) {
  const stop = new AbortController()
  onTestFinished(() => stop.abort())
  const response = await fetch(client.grantline.local(`${client.issuer}/connect/revocations`), {
    headers: { ...basic(client.clientId, client.clientSecret), ...headers },
    signal: stop.signal,
  })
  expect(response.status).toBe(200)
  const events = []
  const named = (name) => events.filter(({ event }) => event === name).map(({ data }) => data)
  const ended = (async () => {
    for await (const { event, id, data } of response.body
      .pipeThrough(new TextDecoderStream())
      .pipeThrough(new EventSourceParserStream())) {
      events.push({ event, id, data: JSON.parse(data) })
    }
  })().catch(() => undefined)
  const feed = {
    response,
    events,
    ended,
    named,
    close: () => stop.abort(),
    /** The entries, once a heartbeat vouches for everything up to now. */
    async current() {
      const now = client.grantline.platform.clock.now().getTime()
      await expect.poll(() => named('heartbeat').at(-1)?.time_ms ?? 0).toBeGreaterThan(now)
      return named('revocation')
    },
  }
  await feed.current()
  return feed
}

/** The matching rule of the documented wire format. */
export function isRevoked(entries, jwt) {
  const [{ kid }, { jti, lineage }] = jwt
    .split('.')
    .slice(0, 2)
    .map((part) => JSON.parse(Buffer.from(part, 'base64url').toString()))
  return entries.some(
    ({ id, generation = Number.POSITIVE_INFINITY }) => id === jti || id === kid || lineage[id] < generation,
  )
}
