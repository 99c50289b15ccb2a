import Type, { type Static } from 'typebox'
import { flawOfPassword } from '../lib/password-rules.ts'
import type { Verdict } from './errors/refusal.ts'
import { PASSWORD_FAULTS } from './formats.ts'
import { LIMITS } from './limits.ts'
import { RoleName } from './roles.ts'
import { ClaimName } from './scopes.ts'
import {
  ActiveStatus,
  Closed,
  Filter,
  Formatted,
  ListQuery,
  Name,
  Optional,
  PatchOf,
  SetOf,
  Time,
  Timestamps,
} from './shapes.ts'

export const Email = Formatted('email', 254, { description: 'Stored trimmed and in lower case.' })
export const Password = Formatted('password', 1024, {
  minLength: 8,
  description: 'Common passwords are refused.',
})

const Link = Optional(Formatted('http-url', 2000))
const Line = Optional(Name)
const Lines = Optional(Formatted('text', 1000))

/** The standard claims of OpenID Connect Core §5.1, in camel case. */
export const UserClaims = Closed({
  name: Line,
  givenName: Line,
  familyName: Line,
  middleName: Line,
  nickname: Line,
  preferredUsername: Line,
  profile: Link,
  picture: Link,
  website: Link,
  gender: Line,
  birthdate: Optional(Formatted('birthdate', 10)),
  zoneinfo: Line,
  locale: Line,
  phoneNumber: Line,
  phoneNumberVerified: Optional(Type.Boolean()),
  address: Optional(
    Closed({
      formatted: Lines,
      streetAddress: Lines,
      locality: Line,
      region: Line,
      postalCode: Line,
      country: Line,
    }),
  ),
})
export type UserClaims = Static<typeof UserClaims>

export type ClaimValue = string | number | boolean | string[]

const ClaimText = Formatted('text', 1000)

const CustomClaims = Type.Unsafe<Record<string, ClaimValue>>({
  type: 'object',
  description: 'A token carries those that its scopes list in their `claims`.',
  propertyNames: ClaimName,
  additionalProperties: {
    ...ClaimText,
    type: ['string', 'number', 'boolean', 'array'],
    items: ClaimText,
    // Beyond these, JSON.parse rounds a whole number, or makes it Infinity, which a token would carry as null.
    minimum: Number.MIN_SAFE_INTEGER,
    maximum: Number.MAX_SAFE_INTEGER,
  },
})

const Roles = SetOf(RoleName, LIMITS.rolesPerUser)

export const UserFields = Closed({
  email: Email,
  password: Optional(Password),
  emailVerified: Optional(
    Type.Boolean({ description: 'A change of address resets it, unless it is given too.' }),
  ),
  status: Optional(ActiveStatus),
  roles: Optional(Roles),
  customClaims: Optional(CustomClaims),
  ...UserClaims.properties,
})
export type UserFields = Static<typeof UserFields>

export const USER_DEFAULTS = {
  emailVerified: false,
  status: 'active',
  roles: [],
  customClaims: {},
  address: {},
} as const

export const NewUser = Closed(
  {
    id: Optional(
      Formatted('subject', 255, { description: 'The `sub`. Made for you unless given. It never changes.' }),
    ),
    ...UserFields.properties,
  },
  { title: 'NewUser' },
)
export type NewUser = Static<typeof NewUser>

export const UserPatch = PatchOf(UserFields, 'UserPatch')

export const User = Type.Object(
  {
    id: Type.String({ description: 'The `sub` of the user’s tokens.' }),
    email: Type.String(),
    emailVerified: Type.Boolean(),
    status: ActiveStatus,
    pendingEmail: Optional(
      Type.String({ description: 'Asked for on the account page, and not yet verified.' }),
    ),
    awaitsVerification: Optional(
      Type.Boolean({
        description:
          'Set on a registration until it is verified. It cannot sign in, and is deleted after 14 days.',
      }),
    ),
    hasPassword: Type.Boolean(),
    roles: Roles,
    // Given a choice of types, the serialiser would turn each value into the first.
    customClaims: Optional(
      Type.Unsafe<Record<string, ClaimValue>>({ type: 'object', additionalProperties: true }),
    ),
    ...UserClaims.properties,
    lastSignInAt: Optional(
      Type.Unsafe<Date>({
        ...Time,
        description: 'Absent until they sign in. It changes neither `updatedAt` nor the `ETag`.',
      }),
    ),
    ...Timestamps,
  },
  { title: 'User' },
)

export const UserQuery = ListQuery({
  email: Filter,
  role: Filter,
  search: Optional(
    Formatted('line', 255, {
      description: 'An id, or the beginnings of words of a name, an address or its domain.',
    }),
  ),
})
export type UserQuery = Static<typeof UserQuery>

export const UserDeletion = Closed({
  erase: Optional(
    Type.Boolean({
      description:
        'Also clears the user’s e-mail addresses, network addresses and browsers from events and deliveries. It works for a user who is deleted already, too.',
    }),
  ),
})

interface TenantNames {
  slug: string
  name: string
  branding?: { name?: string }
}

/** What someone who knows the account would try first as its password. */
export function personalWords(tenant: TenantNames, email: string): string[] {
  return [email, email.split('@')[0] ?? '', tenant.name, tenant.slug, tenant.branding?.name ?? '']
}

/** The address must be normalised already. */
export function userFaults(
  { email, password, customClaims = {} }: UserFields,
  tenant: TenantNames,
): Verdict[] {
  const flaw = password === undefined ? undefined : flawOfPassword(password, personalWords(tenant, email))
  return [
    flaw && { path: 'password', message: PASSWORD_FAULTS[flaw] },
    Buffer.byteLength(JSON.stringify(customClaims)) > LIMITS.customClaimsBytes && {
      path: 'customClaims',
      message: `must be at most ${LIMITS.customClaimsBytes} bytes as JSON`,
    },
  ]
}
