import {
  createLocalJWKSet,
  decodeJwt,
  errors,
  type JSONWebKeySet,
  type JWTVerifyOptions,
  jwtVerify,
} from 'jose'
import { PATHS } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Application } from '../../data/applications.ts'
import { epochSeconds, HOUR, MINUTE } from '../../lib/clock.ts'
import { slowly } from '../../lib/slow-work.ts'
import { clip } from '../../lib/text.ts'
import { REFETCH_SECONDS, remoteDocument } from '../../services/applications/remote-documents.ts'
import type { TenantContext } from '../../services/context.ts'
import { askerOf } from '../../services/guards/askers.ts'
import { affordable, CLIENT_ALGORITHMS, clockFault, SKEW_SECONDS, spendJti } from '../client-jwts.ts'
import type { Parameters } from '../parameters.ts'
import type { Credentials } from './credentials.ts'

// RFC 7523 §2.2 and §3

export const JWT_BEARER = 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer'

const KEY_SET = { maxAge: 5 * MINUTE, maxBytes: 64 * 1024 }
const MAX_KEYS_TRIED = 20
/** Enough for a rotation. Anyone can have them all tried, so the others wait for the tenant's turn. */
const KEYS_TRIED_AT_ONCE = 3
const AUTHENTICATING = [
  PATHS.token,
  PATHS.introspect,
  PATHS.revoke,
  PATHS.device,
  PATHS.par,
  PATHS.revocations,
]

/** The client that the assertion says it is from. Nothing is proven yet. */
export function readAssertion(parameters: Parameters): Credentials | undefined {
  const assertion = parameters.peek('client_assertion')
  if (!assertion) return undefined
  try {
    // One without `sub` is refused, and its `iss` says whose event should tell why.
    const { iss, sub = iss } = decodeJwt(assertion)
    return { assertion, clientId: typeof sub === 'string' ? sub : undefined }
  } catch {
    return { assertion }
  }
}

// Importing keys costs more than checking a signature, so each set keeps its own for as long as it is cached.
const resolvers = new WeakMap<object, ReturnType<typeof createLocalJWKSet>>()

async function verifyWith(context: TenantContext, keySet: object, jwt: string, options: JWTVerifyOptions) {
  const keys = resolvers.get(keySet) ?? createLocalJWKSet(keySet as JSONWebKeySet)
  resolvers.set(keySet, keys)
  try {
    return await jwtVerify(jwt, (header) => keys(header).then(affordable), options)
  } catch (error) {
    if (!(error instanceof errors.JWKSMultipleMatchingKeys)) throw error
    // With no `kid`, any of the keys may be meant.
    let tried = 0
    for await (const key of error) {
      if (++tried > MAX_KEYS_TRIED)
        throw new Error(`More than ${MAX_KEYS_TRIED} keys match it, so it needs a kid`)
      const check = () => jwtVerify(jwt, affordable(key), options)
      const verified = await (tried > KEYS_TRIED_AT_ONCE ? slowly(check, askerOf(context)) : check()).catch(
        (failure) => {
          if (!(failure instanceof errors.JWSSignatureVerificationFailed)) throw failure
        },
      )
      if (verified) return verified
    }
    throw new errors.JWSSignatureVerificationFailed()
  }
}

async function verify(
  context: TenantContext,
  { config: { jwks, jwksUri } }: Application,
  jwt: string,
  options: JWTVerifyOptions,
) {
  if (jwks) return verifyWith(context, jwks, jwt, options)
  if (!jwksUri) throw new Error('The application has neither jwks nor jwksUri')
  const withKeysOfAge = async (maxAge: number) => {
    const keySet = await remoteDocument(context, jwksUri, { ...KEY_SET, maxAge }).catch((error) => {
      throw new Error(`The jwksUri could not be read: ${error.message}`)
    })
    return verifyWith(context, keySet, jwt, options)
  }
  return withKeysOfAge(KEY_SET.maxAge).catch((error) => {
    const mayBeNewKey =
      error instanceof errors.JWKSNoMatchingKey || error instanceof errors.JWSSignatureVerificationFailed
    if (!mayBeNewKey) throw error
    return withKeysOfAge(REFETCH_SECONDS)
  })
}

/** Only texts are repeated, since any other value may be nested too deeply to write out. */
function describeAudience(aud: unknown): string {
  if (aud === undefined) return 'missing'
  return [aud].flat().every((one) => typeof one === 'string') ? clip(JSON.stringify(aud)) : 'not text'
}

/** What is wrong with it, if anything. With `acceptedAt` it is checked again, as of then, against today's keys. */
export async function assertionFault(
  context: TenantContext,
  client: Application,
  jwt: string,
  acceptedAt?: Date,
) {
  const { issuer } = context
  const now = acceptedAt ?? context.now()
  const verified = await verify(context, client, jwt, {
    algorithms: CLIENT_ALGORITHMS,
    issuer: client.clientId,
    subject: client.clientId,
    audience: [issuer, ...AUTHENTICATING.map((path) => issuer + path)],
    requiredClaims: ['exp'],
    clockTolerance: SKEW_SECONDS,
    currentDate: now,
  }).catch((error: Error) => error)
  if (verified instanceof Refusal) throw verified
  if (verified instanceof errors.JWTClaimValidationFailed && verified.claim === 'aud')
    return `Its aud is ${describeAudience(verified.payload.aud)}, and must be ${issuer}`
  if (verified instanceof Error) return verified.message
  const { exp = 0, jti } = verified.payload
  if (exp > epochSeconds(now) + HOUR + SKEW_SECONDS) return 'Its exp is more than an hour away'
  if (typeof jti !== 'string' || !jti) return 'It has no jti'
  const fault = clockFault(verified.payload, now)
  if (fault || acceptedAt) return fault
  return (await spendJti(context, client.id, jti, exp + SKEW_SECONDS)) ? undefined : 'Its jti was used before'
}
