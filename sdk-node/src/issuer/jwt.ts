import { errors, type JWTPayload, jwtVerify } from 'jose'
import { failure, type GrantlineError, quote } from '../errors.ts'
import { objectIn } from '../exchange.ts'
import { ALGORITHMS, type PublicKey } from './key-set.ts'

const COMPACT = /^([\w-]+)\.([\w-]+)\.[\w-]*$/

export interface Expectations {
  type: 'at+jwt' | 'logout+jwt'
  audiences: string[]
  requiredClaims: string[]
  clockToleranceSeconds: number
}

const decode = (part: string) => objectIn<Record<string, unknown>>(Buffer.from(part, 'base64url').toString())

/** What it takes to choose a key. Nothing is proven yet, but what is refused here causes no request. */
export function peek(token: string, type: Expectations['type']): { issuer: unknown; kid: string } {
  const [, header = '', payload = ''] = COMPACT.exec(token) ?? []
  const { alg, typ, kid } = decode(header)
  if (typeof alg !== 'string') {
    throw failure('token_malformed', 'The token is not a JWT. Send it whole, as it was issued.')
  }
  if (!ALGORITHMS.includes(alg)) {
    throw failure('algorithm_refused', `The token's algorithm is ${quote(alg)}, expected ES256 or RS256.`)
  }
  // RFC 9068 §4
  if (typeof typ !== 'string' || typ.toLowerCase().replace(/^application\//, '') !== type) {
    const hint = typ === 'JWT' && type === 'at+jwt' ? ' Send the access token, not the ID token.' : ''
    throw failure('token_type_wrong', `The token's type is ${quote(typ)}, expected "${type}".${hint}`)
  }
  if (typeof kid !== 'string') throw failure('token_malformed', 'The token names no key in its kid header.')
  return { issuer: decode(payload).iss, kid }
}

export function wrongAudience(
  found: unknown,
  expected: string[],
  fix = "Ask for a scope whose resources list it, or check the API's own audience option.",
): GrantlineError {
  return failure(
    'audience_wrong',
    `The token's audience is ${quote(found)}, expected ${expected.map(quote).join(' or ')}. ${fix}`,
  )
}

export function expired(exp: number): GrantlineError {
  const ago = Math.floor(Date.now() / 1000) - exp
  return failure('token_expired', `The token expired ${ago} s ago. Get a new one.`)
}

function explain(error: unknown, { type, audiences }: Expectations): GrantlineError {
  if (error instanceof errors.JWTExpired) return expired(Number(error.payload.exp))
  if (error instanceof errors.JWTClaimValidationFailed) {
    const fix = type === 'logout+jwt' ? 'Check clientId.' : undefined
    if (error.claim === 'aud') return wrongAudience(error.payload.aud, audiences, fix)
    return failure('token_malformed', `The token's ${error.claim} claim is missing or not acceptable.`)
  }
  return failure('signature_invalid', "The token's signature does not match. Send it as it was issued.", {
    cause: error,
  })
}

export async function checkJwt(
  token: string,
  issuer: string,
  key: PublicKey,
  expected: Expectations,
): Promise<JWTPayload> {
  try {
    const { payload } = await jwtVerify(token, key.material, {
      algorithms: [key.algorithm],
      typ: expected.type,
      issuer,
      audience: expected.audiences,
      requiredClaims: expected.requiredClaims,
      clockTolerance: expected.clockToleranceSeconds,
    })
    return payload
  } catch (error) {
    throw explain(error, expected)
  }
}
