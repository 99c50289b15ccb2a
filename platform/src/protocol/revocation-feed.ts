import { Refusal } from '../contracts/errors/refusal.ts'
import type { FeedEvents } from '../contracts/revocation-feed.ts'
import type { Application } from '../data/applications.ts'
import type { Revocation } from '../data/revocations.ts'
import type { TenantContext } from '../services/context.ts'
import { type FeedUpdate, type Follower, joinFeed } from '../services/revocation/feed-hub.ts'
import { authenticateClient } from './client-auth/authenticate.ts'
import type { ClientRequest } from './client-auth/credentials.ts'
import { encodeEvent, encodePage, type FeedPage, pageAfter } from './feed-pages.ts'
import { requireEndpoint } from './permissions.ts'

// A busy tenant is looked at after every revocation, and readers need not hear of each look.
const HEARTBEAT_GAP_MS = 500

/** All of a tenant's readers are given the same list. */
const encodedNews = new WeakMap<Revocation[], FeedPage>()

/** The stream to one reader. */
export interface FeedSink {
  write(events: string | Buffer): void
  /** Resolves once the reader has taken what was sent, or has been dropped. */
  drained(): Promise<void>
  end(reason: FeedEvents['end']['reason']): void
  closed: AbortSignal
}

async function authenticateReader(
  context: TenantContext,
  request: ClientRequest,
  acceptedAt?: Date,
): Promise<Application> {
  const client = await authenticateClient(context, request, acceptedAt)
  requireEndpoint(client, 'introspection')
  return client
}

/** Refuses before anything is sent. `lastEventId` is the number that the reader has reached, if it is resuming. */
export async function openFeed(
  context: TenantContext,
  request: ClientRequest,
  lastEventId = '0',
): Promise<FeedReader> {
  const client = await authenticateReader(context, request)
  await context.admit({ lane: 'feed' })
  if (!/^\d{1,15}$/.test(lastEventId)) {
    throw new Refusal('parameter_invalid', {
      description: 'Last-Event-ID must be the number of an event of this feed.',
    })
  }
  const resumed = Number(lastEventId)
  // A number from the future means a restored database, or another one. Starting over misses nothing.
  const cursor = resumed > 0 && resumed <= (await context.store.revocations.newestNumber()) ? resumed : 0
  return new FeedReader(context, request, client, cursor)
}

class FeedReader {
  readonly #context: TenantContext
  readonly #request: ClientRequest
  readonly #openedAt: Date
  #client: Application
  #authenticatedAt: Date
  #cursor: number
  #lastHeartbeat = Number.NEGATIVE_INFINITY

  constructor(context: TenantContext, request: ClientRequest, client: Application, cursor: number) {
    this.#context = context
    this.#request = request
    this.#client = client
    this.#openedAt = context.now()
    this.#authenticatedAt = this.#openedAt
    this.#cursor = cursor
  }

  /** Sends what the reader has missed, at its own pace, and then leaves it to its tenant's shared feed. */
  async follow(sink: FeedSink): Promise<void> {
    const follower: Follower = {
      clientId: this.#client.clientId,
      receive: (update) => this.#receive(sink, update),
    }
    while (!sink.closed.aborted) {
      const missed = await pageAfter(this.#context, this.#cursor)
      this.#send(sink, missed)
      const leave = missed.isLast && !sink.closed.aborted && joinFeed(this.#context, this.#cursor, follower)
      if (leave) return sink.closed.addEventListener('abort', leave)
      await sink.drained()
    }
  }

  #send(sink: FeedSink, { events, last }: FeedPage): void {
    this.#cursor = last
    if (events.length > 0) sink.write(events)
  }

  #newsIn({ revocations }: FeedUpdate): FeedPage {
    const encode = () => encodePage(revocations, this.#cursor, this.#context.now())
    // A reader that joined during the look may have some of them already.
    if ((revocations[0]?.number ?? 0) <= this.#cursor) return encode()
    const page = encodedNews.get(revocations) ?? encode()
    encodedNews.set(revocations, page)
    return page
  }

  async #receive(sink: FeedSink, update: FeedUpdate): Promise<void> {
    this.#send(sink, this.#newsIn(update))
    // Without its application, the look began before this reader joined, and the next one vouches for it.
    if (!update.currentAt || !update.applications.has(this.#client.clientId)) return
    if (!(await this.#mayStay(update))) return sink.end('credentials_revoked')
    const time_ms = update.currentAt.getTime()
    if (Math.abs(time_ms - this.#lastHeartbeat) < HEARTBEAT_GAP_MS) return
    this.#lastHeartbeat = time_ms
    sink.write(encodeEvent('heartbeat', { number: this.#cursor, time_ms }))
  }

  /** The credentials are checked again only when something that they depend on has changed. */
  async #mayStay({ context, applications }: FeedUpdate): Promise<boolean> {
    const [before, seen] = [this.#client, applications.get(this.#client.clientId)]
    if (!context) return false
    const now = context.now()
    const aSecretExpired = before.secrets.some(
      ({ expiresAt }) => expiresAt && expiresAt > this.#authenticatedAt && expiresAt <= now,
    )
    const unchanged =
      seen?.id === before.id && seen.revision === before.revision && seen.generation === before.generation
    if (unchanged && !aSecretExpired) return true
    try {
      const client = await authenticateReader(context, this.#request, this.#openedAt)
      if (client.id !== before.id || client.generation !== before.generation) return false
      this.#client = client
      this.#authenticatedAt = now
      return true
    } catch (error) {
      if (error instanceof Refusal && !error.particulars.retryAfter) return false
      throw error
    }
  }
}
