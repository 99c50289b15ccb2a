import { pbkdf2, timingSafeEqual } from 'node:crypto'
import { promisify } from 'node:util'
import { hash, verify } from '@node-rs/argon2'
import { verify as verifyBcrypt } from '@node-rs/bcrypt'
import { readPasswordHash } from './password-formats.ts'
import { normalisePassword } from './password-rules.ts'
import { type Asker, slowly } from './slow-work.ts'

// OWASP's minimum for Argon2id, which is the library's default variant.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 }
const OURS = `$argon2id$v=19$m=${COST.memoryCost},t=${COST.timeCost},p=${COST.parallelism}$`

// Matches no password, and costs as much to check as a real hash.
const DECOY = `${OURS}${'A'.repeat(22)}$${'A'.repeat(43)}`

export function hashPassword(password: string, asker?: Asker): Promise<string> {
  return slowly(() => hash(normalisePassword(password), COST), asker)
}

/** Whether it came from another system, and is to be replaced once its password is known. */
export const isImported = (storedHash: string) => !storedHash.startsWith(OURS)

/** Against a hash in any form that can be imported, exactly as the text is given. */
export function matchesSlowHash(text: string, storedHash: string, asker?: Asker): Promise<boolean> {
  return slowly(() => matches(text, storedHash), asker)
}

async function matches(text: string, storedHash: string): Promise<boolean> {
  const stored = readPasswordHash(storedHash)
  if (typeof stored === 'string') throw new Error(`A stored hash ${stored}`)
  if (stored.kind !== 'pbkdf2')
    return stored.kind === 'argon2' ? verify(stored.text, text) : verifyBcrypt(text, stored.text)
  const { salt, iterations, key, digest } = stored
  return timingSafeEqual(await promisify(pbkdf2)(text, salt, iterations, key.length, digest), key)
}

/** Does at least the same work with no hash, or a cheap one, so that timing does not tell whether an account exists. */
export async function verifyPassword(
  password: string,
  storedHash: string | undefined,
  asker?: Asker,
): Promise<boolean> {
  const hashes = storedHash && isImported(storedHash) ? [storedHash, DECOY] : [storedHash ?? DECOY]
  // Other systems hash a password as it was typed.
  for (const spelling of new Set([normalisePassword(password), password])) {
    // In one turn, so that neither the wait nor a refusal tells of the account.
    const [isRight] = await slowly(() => Promise.all(hashes.map((one) => matches(spelling, one))), asker)
    if (isRight && storedHash !== undefined) return true
  }
  return false
}
