import { createVerifier } from '@grantline/node'
import { onTestFinished } from 'vitest'
import { ORDERS_API } from '../support/tenant.ts'

export const credentialsOf = ({ issuer, clientId, clientSecret }) => ({ issuer, clientId, clientSecret })

/** A verifier for ORDERS_API that closes with the test. Its limits are such that a busy machine trips none. */
export function verifierFor(api, options = {}) {
  const patient = { staleAfterMs: 120_000, timeoutMs: 60_000, onError: () => undefined }
  const verifier = createVerifier({ ...credentialsOf(api), audience: ORDERS_API, ...patient, ...options })
  onTestFinished(() => verifier.close())
  return verifier
}

export async function readyVerifier(api, options) {
  const verifier = verifierFor(api, options)
  await verifier.ready()
  return verifier
}

/** `accepted`, or the code of the refusal. */
export const verdict = (verifier, token, requirements) =>
  verifier.verify(token, requirements).then(
    () => 'accepted',
    (error) => error.code ?? error,
  )

/** The same JWT with some members of its header (0) or claims (1) replaced, and the old signature. */
export function altered(jwt, index, members) {
  const parts = jwt.split('.')
  const before = JSON.parse(Buffer.from(parts[index], 'base64url').toString())
  return parts
    .with(index, Buffer.from(JSON.stringify({ ...before, ...members })).toString('base64url'))
    .join('.')
}
