import { decodeJwt, errors, type JWTPayload, jwtVerify } from 'jose'
import { SIGNING_ALGORITHMS } from '../../lib/jws.ts'
import type { TenantContext } from '../../services/context.ts'
import { keyRingOf } from '../../services/keys/keys.ts'

export const JWT_TYPES = { access_token: 'at+jwt', id_token: 'JWT' } as const

const BEFORE_ANY_TOKEN = new Date(0)

/**
 * The claims of a JWT of this type that this tenant signed, expired or not. An access token's row
 * says whether it has expired, and an ID token serves as a hint either way.
 */
export async function genuineClaims(context: TenantContext, jwt: string, type: keyof typeof JWT_TYPES) {
  const ring = await keyRingOf(context)
  try {
    const { payload } = await jwtVerify(
      jwt,
      ({ kid, alg }) => {
        const key = ring.publicKey(kid, alg)
        if (!key) throw new errors.JWKSNoMatchingKey()
        return key
      },
      {
        typ: JWT_TYPES[type],
        algorithms: [...SIGNING_ALGORITHMS],
        issuer: context.issuer,
        currentDate: BEFORE_ANY_TOKEN,
      },
    )
    return payload as JWTPayload & { jti: string; sub: string }
  } catch (error) {
    // jose copies the header, and overflows the stack on one that is nested deeply enough.
    if (error instanceof errors.JOSEError || error instanceof RangeError) return undefined
    throw error
  }
}

/** Only for choosing the tenant whose keys will then check the token. */
export function unverifiedIssuer(jwt: string): string | undefined {
  try {
    const { iss } = decodeJwt(jwt)
    return typeof iss === 'string' ? iss : undefined
  } catch {
    return undefined
  }
}
