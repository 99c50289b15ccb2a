import { readPasswordHash } from './password-formats.ts'

// A client secret is stored as its SHA-256, or as the slow hash that another system kept of it.

const PLAIN = 'sha256:'

export const isSlow = (hash: string) => hash.startsWith('$')

/** The form in which a hash leaves, and comes back as `clientSecretHash`. */
export const portableHashOf = (hash: string) => (isSlow(hash) ? hash : PLAIN + hash)

/** Answers a `clientSecretHash` as it is stored, or what is wrong with it. */
export function readSecretHash(given: string): { text: string } | string {
  return new RegExp(`^${PLAIN}[\\w-]{43}$`).test(given)
    ? { text: given.slice(PLAIN.length) }
    : readPasswordHash(given)
}
