import { UserClaims } from '../../contracts/users.ts'
import { plainName } from '../../lib/records/record.ts'
import { type Entry, entriesOf } from './dialects.ts'
import { Draft } from './draft.ts'
import {
  readAuth0Factors,
  readAuth0Hash,
  readAuth0Identifiers,
  readIdentities,
  readKeycloakCredentials,
} from './foreign-credentials.ts'
import { asBoolean, asCode, asNames, asObject, asText, asTime, bad } from './values.ts'

// One table reads our own export, Auth0's, Keycloak's and ASP.NET Identity's, since no name means one
// thing in one of them and something else in another.

type Reader = (draft: Draft, value: unknown, path: string) => void

const text =
  (name: string): Reader =>
  (draft, value, path) =>
    draft.set(name, asText(value, path), path)
const word =
  (name: string): Reader =>
  (draft, value, path) =>
    draft.set(name, asText(value, path).trim(), path)
const code =
  (name: string): Reader =>
  (draft, value, path) =>
    draft.set(name, asCode(value, path), path)
const flag =
  (name: string): Reader =>
  (draft, value, path) =>
    draft.set(name, asBoolean(value, path), path)
const activeIf =
  (active: boolean): Reader =>
  (draft, value, path) =>
    draft.set('status', asBoolean(value, path) === active ? 'active' : 'disabled', path)

const ADDRESS_PARTS = Object.keys(UserClaims.properties.address.properties)
const KEYCLOAK_DEFAULT_ROLES = /^(default-roles-.*|offline_access|uma_authorization)$/

const addressPart =
  (part: string): Reader =>
  (draft, value, path) => {
    draft.address[part] = asText(value, path)
  }

const readAddress: Reader = (draft, value, path) => {
  const parts =
    typeof value === 'string' && !value.startsWith('{') ? { formatted: value } : asObject(value, path)
  for (const [name, given] of Object.entries(parts)) {
    if (given === null || given === '') continue
    const part = ADDRESS_PARTS.find((one) => plainName(one) === plainName(name))
    if (part) addressPart(part)(draft, given, `${path}.${name}`)
    else draft.ignored.push(`${path}.${name}`)
  }
}

/** By the names that each goes by. */
const READERS: [string, Reader][] = [
  ['id userid sub', code('id')],
  ['email emailaddress mail', word('email')],
  ['emailverified emailconfirmed', flag('emailVerified')],
  ['name fullname displayname', text('name')],
  ['givenname firstname', text('givenName')],
  ['familyname lastname surname', text('familyName')],
  ['preferredusername username', text('preferredUsername')],
  ['phonenumber phone', code('phoneNumber')],
  ['phonenumberverified phonenumberconfirmed phoneverified', flag('phoneNumberVerified')],
  ...['middleName', 'nickname', 'gender', 'zoneinfo', 'locale'].map((name): [string, Reader] => [
    plainName(name),
    text(name),
  ]),
  ...['profile', 'picture', 'website', 'birthdate', 'passwordHash'].map((name): [string, Reader] => [
    plainName(name),
    word(name),
  ]),
  ...ADDRESS_PARTS.map((part): [string, Reader] => [plainName(`address${part}`), addressPart(part)]),
  ['address', readAddress],
  ['status', (draft, value, path) => draft.set('status', asText(value, path).trim().toLowerCase(), path)],
  ['enabled active isenabled isactive', activeIf(true)],
  ['blocked disabled isblocked isdisabled', activeIf(false)],
  ['password', text('password')],
  ['custompasswordhash', readAuth0Hash],
  ['credentials', readKeycloakCredentials],
  ['identifiers', readAuth0Identifiers],
  ['mfafactors', readAuth0Factors],
  ['identities federatedidentities', readIdentities],
  ['customclaims', (draft, value, path) => draft.set('customClaims', asObject(value, path), path)],
  ['roles', (draft, value, path) => draft.roles.push(...asNames(value, path))],
  [
    'realmroles',
    (draft, value, path) =>
      draft.roles.push(...asNames(value, path).filter((role) => !KEYCLOAK_DEFAULT_ROLES.test(role))),
  ],
  [
    'totpseed authenticatorkey',
    (draft, value, path) => Object.assign(draft, { totpSeed: asText(value, path) }),
  ],
  [
    'twofactorenabled totp',
    (draft, value, path) => Object.assign(draft, { hadSecondFactor: asBoolean(value, path) }),
  ],
  [
    'multifactor',
    (draft, value, path) => Object.assign(draft, { hadSecondFactor: asNames(value, path).length > 0 }),
  ],
  [
    'selfregistered',
    (draft, value, path) => Object.assign(draft, { selfRegistered: asBoolean(value, path) }),
  ],
  [
    'createdat createdtimestamp',
    (draft, value, path) => {
      draft.createdAt = asTime(value)
      if (!draft.createdAt) draft.warn(`${path} is not a time such as 2030-01-31T12:00:00Z, and was left out`)
    },
  ],
  [
    'lockoutend lockoutenddateutc',
    (draft, value, path) => {
      draft.lockedUntil = asTime(value)
      if (!draft.lockedUntil) throw bad(path, 'must be a time such as 2030-01-31T12:00:00Z')
    },
  ],
]

const READER_OF = new Map(
  READERS.flatMap(([names, reader]) => names.split(' ').map((name) => [name, reader] as const)),
)

export const USER_FILES = {
  columns: ['email', 'emailaddress', 'mail'],
  lists: ['users', 'aspnetusers', 'data'],
}

const UPPER_CASE_GUID = /^(?=.*[A-F])[\dA-F]{8}(-[\dA-F]{4}){3}-[\dA-F]{12}$/

/** What ASP.NET Identity stores, but does not act on. */
function applyAspNetRules(draft: Draft, entries: Entry[]): void {
  const isOff = (flag: string) =>
    entries.some(({ name, value, path }) => name === flag && !asBoolean(value, path))
  // It makes a key for whoever opens the page that sets up an authenticator, even if they never finish.
  if (isOff('twofactorenabled')) draft.totpSeed = undefined
  if (isOff('lockoutenabled')) draft.lockedUntil = undefined
  if (entries.some(({ name }) => name === 'emailconfirmed') && UPPER_CASE_GUID.test(String(draft.fields.id)))
    draft.warn(
      'its id was kept in upper case, while .NET writes a Guid in lower case: check which your tokens had',
    )
}

/** Throws a refusal that names the field which cannot be read. */
export function draftOf(record: Record<string, unknown>, format: 'csv' | 'json'): Draft {
  const entries = entriesOf(record, format)
  const draft = new Draft()
  for (const { path, name, value } of entries) {
    const read = READER_OF.get(name)
    if (read) read(draft, value, path)
    else if (name !== 'lockoutenabled') draft.ignored.push(path)
  }
  for (const [name, value] of Object.entries(draft.fallbacks)) draft.fields[name] ??= value
  applyAspNetRules(draft, entries)
  if (draft.fields.email !== undefined) return draft
  if ('realm' in record)
    throw bad(
      'It',
      'is a Keycloak realm, not a user. Import the file of a single realm that has users, or its users files',
    )
  if ('serviceAccountClientId' in record)
    throw bad('It', 'is a Keycloak service account. An application here needs no user')
  return draft
}
