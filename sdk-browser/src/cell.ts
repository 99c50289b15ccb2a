import { createStore, get, update } from 'idb-keyval'
import { AuthError } from './errors.ts'

/** One stored value. */
export interface Cell<T> {
  read(): Promise<T | undefined>
  /** Replaces the value in one atomic step, and answers the one before. */
  swap(change: (value: T | undefined) => T | undefined): Promise<T | undefined>
}

export function memoryCell<T>(): Cell<T> {
  let value: T | undefined
  return {
    read: async () => structuredClone(value),
    async swap(change) {
      const before = value
      value = structuredClone(change(before))
      return before
    },
  }
}

/**
 * Not localStorage: each browser process has a copy of that, so the tab that gets a lock next may
 * still read the refresh token that the last one spent. A committed transaction is seen by all.
 */
export function sharedCell<T>(key: string): Cell<T> {
  const store = createStore('grantline', 'auth')
  async function explained<R>(work: () => Promise<R>): Promise<R> {
    try {
      return await work()
    } catch (cause) {
      throw new AuthError('storage_unavailable', 'IndexedDB failed. Let this site store data.', { cause })
    }
  }
  return {
    read: () => explained(() => get<T>(key, store)),
    swap: (change) =>
      explained(async () => {
        let before: T | undefined
        const remember = (value: T | undefined) => {
          before = value
          return change(value)
        }
        await update<T | undefined>(key, remember, store)
        return before
      }),
  }
}
