import type { CryptoKey, JWTPayload } from 'jose'
import { epochSeconds } from '../lib/clock.ts'
import { sha256 } from '../lib/secrets.ts'
import type { TenantContext } from '../services/context.ts'

// What the JWTs that clients sign, assertions and DPoP proofs, have in common.

export const CLIENT_ALGORITHMS = [
  'ES256',
  'ES384',
  'ES512',
  'PS256',
  'PS384',
  'PS512',
  'RS256',
  'RS384',
  'RS512',
  'EdDSA',
  'Ed25519',
]

/** The client chooses its key, and one with an outlandish size or exponent costs up to eighty times as much to check. */
export function affordable(key: CryptoKey): CryptoKey {
  const { modulusLength = 0, publicExponent } = key.algorithm as {
    modulusLength?: number
    publicExponent?: Uint8Array
  }
  if (modulusLength > 8192 || (publicExponent?.length ?? 0) > 8)
    throw new Error('Its RSA key has more than 8192 bits, or an exponent of more than 64')
  return key
}

/** How far a client's clock may be off. */
export const SKEW_SECONDS = 30

export function clockFault({ iat }: JWTPayload, now: Date): string | undefined {
  return iat !== undefined && iat > epochSeconds(now) + SKEW_SECONDS ? 'Its iat is in the future' : undefined
}

/** Whether this is the first use of the signer's `jti`, on any instance. It is remembered for as long as it could pass. */
export function spendJti(
  context: TenantContext,
  signer: string,
  jti: string,
  passesUntil: number,
): Promise<boolean> {
  const now = context.now()
  // Instances' clocks may disagree too.
  const keepSeconds = passesUntil - epochSeconds(now) + 2 * SKEW_SECONDS
  return context.store.marks.set(`jti ${sha256(`${signer} ${jti}`)}`, now, keepSeconds)
}
