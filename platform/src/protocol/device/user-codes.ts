import { randomInt } from 'node:crypto'
import { keyedHash } from '../../lib/secrets.ts'
import type { TenantContext } from '../../services/context.ts'
import { refreshSecretOf } from '../../services/tenants/tenants.ts'

// RFC 8628 §6.1: no vowels, so no words, and nothing that looks like something else.
const ALPHABET = 'BCDFGHJKLMNPQRSTVWXZ'

/** As it is shown, however it was typed. */
export function spellUserCode(typed: string): string {
  return typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^A-Z\d]/g, '')
    .replace(/^.{4}(?=.)/, '$&-')
}

export function newUserCode(): string {
  return spellUserCode(Array.from({ length: 8 }, () => ALPHABET[randomInt(ALPHABET.length)]).join(''))
}

/** Keyed, since all codes this short could be tried against a plain hash. */
export function idOfUserCode(context: TenantContext, code: string): string {
  return `tok_${keyedHash(refreshSecretOf(context), `user code ${code}`)}`
}
