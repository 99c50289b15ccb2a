import type { Platform } from '../context.ts'

/** Redis is not asked: the platform serves without it. */
export async function isReady({ store }: Platform): Promise<boolean> {
  try {
    await store.ping()
    return true
  } catch {
    return false
  }
}
