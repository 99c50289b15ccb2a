import type { User } from '../data/users.ts'
import { epochSeconds } from '../lib/clock.ts'

/** OpenID Connect Core §5.4. */
const CLAIMS_OF_SCOPE = new Map([
  [
    'profile',
    'name given_name family_name middle_name nickname preferred_username profile picture website gender birthdate zoneinfo locale updated_at'.split(
      ' ',
    ),
  ],
  ['email', ['email', 'email_verified']],
  ['phone', ['phone_number', 'phone_number_verified']],
  ['address', ['address']],
])

export const USER_CLAIMS = [...CLAIMS_OF_SCOPE.values()].flat()

/** With names in snake case, and nothing that is empty. */
function onTheWire(fields: object): Record<string, unknown> {
  const claims: Record<string, unknown> = {}
  for (const [name, field] of Object.entries(fields)) {
    const value = typeof field === 'object' ? onTheWire(field) : field
    const empty =
      typeof value === 'object' ? Object.keys(value).length === 0 : value === undefined || value === ''
    if (!empty) claims[name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)] = value
  }
  return claims
}

export function userClaims(user: User, scopes: string[]): Record<string, unknown> {
  const { phoneNumber, phoneNumberVerified = false } = user.claims
  const all = onTheWire({
    ...user.claims,
    phoneNumberVerified: phoneNumber ? phoneNumberVerified : undefined,
    email: user.email,
    emailVerified: user.emailVerified,
    updatedAt: epochSeconds(user.updatedAt),
  })
  const released = scopes.flatMap((scope) => CLAIMS_OF_SCOPE.get(scope) ?? [])
  return Object.fromEntries(released.filter((name) => name in all).map((name) => [name, all[name]]))
}
