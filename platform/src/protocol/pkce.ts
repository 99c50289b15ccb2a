import { Refusal } from '../contracts/errors/refusal.ts'
import type { Application } from '../data/applications.ts'
import type { Token } from '../data/tokens.ts'
import { matchesHash } from '../lib/secrets.ts'
import type { Parameters } from './parameters.ts'
import { storyOf } from './tokens/find.ts'

export function readChallenge({ config }: Application, parameters: Parameters): string | undefined {
  const challenge = parameters.get('code_challenge')
  const method = parameters.get('code_challenge_method')
  if (challenge === undefined && method === undefined) {
    if (config.clientType === 'public' || config.requirements.pkce)
      throw new Refusal('code_challenge_required')
    return undefined
  }
  // RFC 7636 §4.3: a missing method means `plain`.
  if (method !== 'S256') {
    throw new Refusal('code_challenge_invalid', {
      description: 'The code_challenge_method must be S256.',
      story: { received: method, expected: 'S256' },
    })
  }
  if (!/^[\w-]{43}$/.test(challenge ?? '')) {
    throw new Refusal('code_challenge_invalid', {
      description: 'The code_challenge must be 43 base64url characters.',
    })
  }
  return challenge
}

export function requireVerifier(code: Token, verifier: string | undefined): void {
  const challenge = code.codeChallenge
  const about = { story: storyOf(code) }
  if (challenge === undefined) {
    // RFC 9700 §4.8: an attacker may have stripped the challenge.
    if (verifier !== undefined) throw new Refusal('code_verifier_unexpected', about)
    return
  }
  if (verifier === undefined) throw new Refusal('code_verifier_missing', about)
  if (!/^[\w.~-]{43,128}$/.test(verifier) || !matchesHash(verifier, challenge))
    throw new Refusal('code_verifier_mismatch', about)
}
