import Type, { type Static } from 'typebox'
import {
  ActiveStatus,
  Closed,
  Filter,
  Formatted,
  ListQuery,
  Name,
  Optional,
  PatchOf,
  Timestamps,
} from './shapes.ts'

export const Email = Formatted('email', 254, { description: 'Stored trimmed and in lower case.' })
export const Password = Formatted('password', 1024, { minLength: 8 })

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

export const NewUser = Closed(
  {
    email: Email,
    password: Optional(Password),
    emailVerified: Optional(
      Type.Boolean({ description: 'A change of address resets it, unless it is given too.' }),
    ),
    status: Optional(ActiveStatus),
    ...UserClaims.properties,
  },
  { title: 'NewUser' },
)
export type NewUser = Static<typeof NewUser>

export const UserPatch = PatchOf(NewUser, 'UserPatch')

export const User = Type.Object(
  {
    id: Type.String({ description: 'The `sub` of the user’s tokens.' }),
    email: Type.String(),
    emailVerified: Type.Boolean(),
    status: ActiveStatus,
    hasPassword: Type.Boolean(),
    ...UserClaims.properties,
    ...Timestamps,
  },
  { title: 'User' },
)

export const UserQuery = ListQuery({ email: Filter })
