import type { Application } from '../../data/applications.ts'
import type { Revocation } from '../../data/revocations.ts'
import { type Platform, perPlatform, type TenantContext } from '../context.ts'

const POLL_MS = 1000
export const FEED_PAGE = 500

/** What one look at MongoDB found. It is the same for all of a tenant's readers. */
export interface FeedUpdate {
  revocations: Revocation[]
  /** Set when nothing is left behind: all that was acknowledged before this time has been passed on. */
  currentAt?: Date
  /** Absent once the tenant is deleted. */
  context?: TenantContext
  /** The readers' applications as they are now, by client id. */
  applications: Map<string, Application | undefined>
}

export interface Follower {
  clientId: string
  receive(update: FeedUpdate): Promise<void>
}

/** Follows one tenant's revocations for all its readers in this process, so that MongoDB's work does not grow with them. */
class TenantFeed {
  readonly followers = new Set<Follower>()
  /** The newest number that was passed on. */
  cursor: number
  readonly #context: TenantContext
  readonly #timer = setInterval(() => this.wake(), POLL_MS).unref()
  #reopened?: TenantContext
  #polling = false
  #wanted = false

  constructor(context: TenantContext, cursor: number) {
    this.#context = context
    this.cursor = cursor
  }

  /** A look that is under way may have missed what prompted this, so another follows it. */
  wake(): void {
    this.#wanted = true
    if (!this.#polling) void this.#pollWhileWanted()
  }

  stop(): void {
    clearInterval(this.#timer)
  }

  async #pollWhileWanted(): Promise<void> {
    this.#polling = true
    while (this.#wanted && this.followers.size > 0) {
      this.#wanted = false
      // Readers notice a failure by the heartbeats that stay away.
      await this.#poll().catch((error) =>
        this.#context.platform.log.warn({ err: error }, 'Could not read revocations'),
      )
    }
    this.#polling = false
  }

  async #poll(): Promise<void> {
    // The first reader's own store would go on showing applications as they were at its request.
    this.#reopened ??= await this.#context.reopen()
    const { store } = this.#reopened ?? this.#context
    const startedAt = this.#context.now()
    // Statuses come first: a revocation's row is there before its status, so a reader that is cut off hears why.
    const clientIds = new Set([...this.followers].map(({ clientId }) => clientId))
    const [context, applications] = await Promise.all([
      this.#context.reopen(),
      Promise.all([...clientIds].map(async (id) => [id, await store.applications.byClientId(id)] as const)),
    ])
    const { revocations, isSettled } = await store.revocations.news(this.cursor, FEED_PAGE)
    this.cursor = revocations.at(-1)?.number ?? this.cursor
    const behind = revocations.length === FEED_PAGE
    this.#wanted ||= behind
    const update = {
      revocations,
      currentAt: behind || !isSettled ? undefined : startedAt,
      context,
      applications: new Map(applications),
    }
    await Promise.all([...this.followers].map((follower) => follower.receive(update)))
  }
}

const feedsOf = perPlatform((platform: Platform) => {
  const feeds = new Map<string, TenantFeed>()
  platform.revocationSignal.listen((tenantId) => feeds.get(tenantId)?.wake())
  return feeds
})

/**
 * Adds a reader that has everything up to `cursor`, and answers how to remove it. Answers nothing if
 * the tenant's feed is already past that, and the reader has more to catch up on.
 */
export function joinFeed(
  context: TenantContext,
  cursor: number,
  follower: Follower,
): (() => void) | undefined {
  const feeds = feedsOf(context.platform)
  const feed = feeds.get(context.tenant.id) ?? new TenantFeed(context, cursor)
  if (feed.cursor > cursor) return undefined
  feeds.set(context.tenant.id, feed)
  feed.followers.add(follower)
  // A signal may have come between the reader's last read and now.
  feed.wake()
  return () => {
    if (!feed.followers.delete(follower) || feed.followers.size > 0) return
    feed.stop()
    feeds.delete(context.tenant.id)
  }
}
