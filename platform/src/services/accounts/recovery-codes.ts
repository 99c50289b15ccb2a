import { randomInt } from 'node:crypto'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { User } from '../../data/users.ts'
import { newId } from '../../lib/ids.ts'
import { sha256 } from '../../lib/secrets.ts'
import type { TenantContext } from '../context.ts'
import { throttle } from '../guards/throttles.ts'

// Crockford's base 32. Sixteen characters are 80 bits, too many to find from a hash.
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz'
const COUNT = 10

const randomGroup = () => Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('')

/** Forgives case, spaces, dashes, and the letters that look like digits. */
function hashOf(user: User, typed: string): string {
  const code = typed
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Pd}]/gu, '')
  return sha256(`${user.id} ${code.replace(/[il]/g, '1').replaceAll('o', '0')}`)
}

export function newRecoveryCodes(context: TenantContext, user: User) {
  const values = Array.from({ length: COUNT }, () => Array.from({ length: 4 }, randomGroup).join('-'))
  const hashes = values.map((code) => hashOf(user, code))
  return { values, stored: { id: newId('factor'), hashes, createdAt: context.now() } }
}

export async function spendRecoveryCode(context: TenantContext, user: User, typed: string): Promise<void> {
  const refund = await throttle(context, ['recoveryCode', user.id])
  if (!(await context.store.users.spendRecoveryCode(user.id, hashOf(user, typed), context.now())))
    throw new Refusal('recovery_code_wrong', { story: { subject: user.sub }, signInBy: 'recovery_code' })
  await refund()
}
