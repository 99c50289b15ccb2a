import { AuthError } from './errors.ts'

export const inBrowser = () => typeof document !== 'undefined'

/** Browsers offer Web Locks, like Web Crypto, to secure contexts only. */
export function requireBrowser(): void {
  if (inBrowser() && navigator.locks) return
  throw new AuthError('unsupported_environment', 'Call this in a browser, on an https: or loopback page.')
}

/** Runs `work` while no other tab of this origin runs work under the same name. */
export async function exclusively<T>(name: string, work: () => Promise<T>): Promise<T> {
  return await navigator.locks.request(name, work)
}
