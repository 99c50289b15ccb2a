import { calculateJwkThumbprint, EmbeddedJWK, type JWK, type JWTVerifyGetKey, jwtVerify } from 'jose'
import { Refusal } from '../contracts/errors/refusal.ts'
import type { Application } from '../data/applications.ts'
import type { Token } from '../data/tokens.ts'
import { epochSeconds, MINUTE } from '../lib/clock.ts'
import { keyedHash, sha256 } from '../lib/secrets.ts'
import { clip } from '../lib/text.ts'
import type { TenantContext } from '../services/context.ts'
import { refreshSecretOf } from '../services/tenants/tenants.ts'
import { affordable, CLIENT_ALGORITHMS, clockFault, SKEW_SECONDS, spendJti } from './client-jwts.ts'

// RFC 9449

const MAX_AGE_SECONDS = MINUTE
const NONCE_SECONDS = 2 * MINUTE

/** A request's DPoP header, with what it has to name. */
export interface ProofHeader {
  value: string
  method: string
  /** Built from PUBLIC_URL, with no query. */
  url: string
}

/** §8. It follows from the time, so every instance knows it and none stores it. */
export function nonceOf(context: TenantContext, windowsAgo = 0): string {
  const window = Math.floor(epochSeconds(context.now()) / NONCE_SECONDS) - windowsAgo
  return keyedHash(refreshSecretOf(context), `dpop nonce ${window}`)
}

function withoutQuery(url: unknown): string | undefined {
  const parsed = typeof url === 'string' ? URL.parse(url) : null
  return parsed ? parsed.origin + parsed.pathname : undefined
}

const ownKey: JWTVerifyGetKey = (header) => EmbeddedJWK(header).then(affordable)

/** §4.3, but for the nonce and the replay. Answers what is wrong as text. */
async function readProof(context: TenantContext, { value, method, url }: ProofHeader) {
  // Node joins repeated headers with a comma.
  if (value.includes(',')) return 'There is more than one'
  const now = context.now()
  const options = {
    typ: 'dpop+jwt',
    algorithms: CLIENT_ALGORITHMS,
    requiredClaims: ['iat'],
    clockTolerance: SKEW_SECONDS,
    currentDate: now,
  }
  const verified = await jwtVerify(value, ownKey, options).catch((error: Error) => error)
  if (verified instanceof Error) return clip(verified.message)
  const { jti, htm, htu, iat = 0, nonce, ath } = verified.payload
  if (typeof jti !== 'string' || !jti) return 'It has no jti'
  if (htm !== method) return `Its htm is not ${method}`
  const target = withoutQuery(htu)
  if (!target || target !== withoutQuery(url)) return `Its htu is not ${clip(url)}`
  if (iat < epochSeconds(now) - MAX_AGE_SECONDS) return 'Its iat is more than a minute ago'
  const jkt = await calculateJwkThumbprint(verified.protectedHeader.jwk as JWK).catch(() => undefined)
  if (!jkt) return 'Its jwk is malformed'
  const spend = () => spendJti(context, jkt, jti, iat + MAX_AGE_SECONDS)
  return clockFault(verified.payload, now) ?? { jkt, nonce, ath, spend }
}

const refusal = (id: 'dpop_proof_invalid' | 'dpop_proof_refused', fault: string) =>
  new Refusal(id, { description: `The DPoP proof is not valid: ${fault}.` })

/** The thumbprint of the key that a client proves it holds, if it sends a proof. */
export async function provenKey(
  context: TenantContext,
  client: Application,
  header: ProofHeader | undefined,
) {
  if (!header) return undefined
  const proof = await readProof(context, header)
  if (typeof proof === 'string') throw refusal('dpop_proof_invalid', proof)
  // The next window's too, from an instance whose clock is ahead.
  const isCurrent = () => [0, 1, -1].some((windowsAgo) => proof.nonce === nonceOf(context, windowsAgo))
  if (proof.nonce === undefined ? client.config.requirements.dpopNonce : !isCurrent())
    throw new Refusal('dpop_nonce_required', { unrecorded: true })
  if (!(await proof.spend())) throw refusal('dpop_proof_invalid', 'Its jti was used before')
  return proof.jkt
}

/** §5 and §10: what is bound to a key is spent only with that key. */
export function requireSameKey(token: Token, jkt: string | undefined): void {
  if (!token.jkt || token.jkt === jkt) return
  const story = { subject: token.subject, tokenId: token.id, received: jkt, expected: token.jkt }
  throw new Refusal(jkt ? 'dpop_key_mismatch' : 'dpop_required', { story })
}

/** An access token as a request carries it. */
export interface Presented {
  value: string
  scheme: 'bearer' | 'dpop'
  proof?: ProofHeader
}

/** §7: a bound token is never taken as a bearer token, nor the other way round. */
export async function requirePossession(
  context: TenantContext,
  token: Token,
  { value, scheme, proof: header }: Presented,
) {
  if ((scheme === 'dpop') !== (token.jkt !== undefined))
    throw new Refusal('token_scheme_wrong', {
      story: { clientId: token.clientId, tokenId: token.id, received: scheme },
    })
  if (!token.jkt) return
  const proof = header ? await readProof(context, header) : 'There is none'
  if (typeof proof === 'string') throw refusal('dpop_proof_refused', proof)
  if (proof.ath !== sha256(value))
    throw refusal('dpop_proof_refused', 'Its ath is not the hash of the access token')
  if (proof.jkt !== token.jkt)
    throw refusal('dpop_proof_refused', 'Its key is not the one that the token is bound to')
  if (!(await proof.spend())) throw refusal('dpop_proof_refused', 'Its jti was used before')
}
