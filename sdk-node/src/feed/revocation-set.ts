import type { Schemas } from '../wire.ts'

const PRUNE_GAP_MS = 60_000

/** Every id by which a revocation can name a token, each with the generation that the token has of it. */
export type Ancestry = readonly (readonly [id: string, generation: number])[]

/** The revocations that can still matter. Ids are unique across kinds, so an unknown kind works too. */
export class RevocationSet {
  readonly #entries = new Map<string, { generation: number; expiresAt: number }>()
  #prunedAt = Number.NEGATIVE_INFINITY

  add({ id, generation, expires_at }: Schemas['FeedRevocation']): void {
    const known = this.#entries.get(id)
    this.#entries.set(id, {
      generation: Math.max(generation ?? Number.POSITIVE_INFINITY, known?.generation ?? 0),
      expiresAt: Math.max(expires_at, known?.expiresAt ?? 0),
    })
  }

  revokes(ancestry: Ancestry): boolean {
    for (const [id, generation] of ancestry) {
      const entry = this.#entries.get(id)
      if (entry && entry.generation > generation) return true
    }
    return false
  }

  /** Forgets what has expired by `nowMs`. It walks the whole set, so it does that at most once a minute. */
  prune(nowMs: number): void {
    if (Math.abs(nowMs - this.#prunedAt) < PRUNE_GAP_MS) return
    this.#prunedAt = nowMs
    for (const [id, { expiresAt }] of this.#entries) if (expiresAt * 1000 <= nowMs) this.#entries.delete(id)
  }
}
