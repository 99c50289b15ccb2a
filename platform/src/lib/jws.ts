import { generateKeyPair, type KeyObject, sign } from 'node:crypto'
import { promisify } from 'node:util'
import { type Asker, slowly } from './slow-work.ts'

export const SIGNING_ALGORITHMS = ['ES256', 'RS256'] as const
export type SigningAlgorithm = (typeof SIGNING_ALGORITHMS)[number]

export interface Signer {
  algorithm: SigningAlgorithm
  kid: string
  privateKey: KeyObject
}

const generateInPool = promisify(generateKeyPair)
const signInPool = promisify(sign)

export function generateSigningKey(algorithm: SigningAlgorithm, asker?: Asker) {
  return algorithm === 'ES256'
    ? generateInPool('ec', { namedCurve: 'P-256' })
    : slowly(() => generateInPool('rsa', { modulusLength: 2048 }), asker)
}

const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url')

/**
 * Signs with node:crypto, which costs less than WebCrypto; jose does all parsing and checking.
 * An RSA signature is slow enough to be worth the thread pool, and an EC one is not.
 */
export async function signJwt(signer: Signer, typ: string, claims: object): Promise<string> {
  const input = `${encode({ alg: signer.algorithm, typ, kid: signer.kid })}.${encode(claims)}`
  const signature =
    signer.algorithm === 'ES256'
      ? sign('sha256', Buffer.from(input), { key: signer.privateKey, dsaEncoding: 'ieee-p1363' })
      : await signInPool('sha256', Buffer.from(input), signer.privateKey)
  return `${input}.${signature.toString('base64url')}`
}
