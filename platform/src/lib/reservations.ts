import { boundedCache, MIB } from './bounded-cache.ts'

interface Block {
  /** The shared count once this block was added to it. */
  end: Promise<number>
  left: number
}

/**
 * Hands out the numbers of a shared count, which it raises a block at a time. No number is given twice, so a
 * limit is never passed. What a process leaves of its last block is lost to the others.
 */
export class Reservations {
  readonly #blocks = boundedCache<Block>(32 * MIB)

  async next(key: string, size: number, raise: (amount: number) => Promise<number>): Promise<number> {
    let block = this.#blocks.get(key)
    if (!block?.left) {
      block = { end: raise(size), left: size }
      if (size > 1) this.#blocks.set(key, block)
    }
    const after = --block.left
    return (await block.end) - after
  }
}
