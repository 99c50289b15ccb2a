import Type, { type Static, type TSchema } from 'typebox'
import { SIGNING_ALGORITHMS } from '../lib/jws.ts'
import { ApplicationLifetimes } from './lifetimes.ts'
import { LIMITS } from './limits.ts'
import { ScopeName } from './scopes.ts'
import {
  ActiveStatus,
  Choice,
  Closed,
  Formatted,
  ListQuery,
  Name,
  Optional,
  PatchOf,
  Resources,
  SetOf,
  Time,
  Timestamps,
} from './shapes.ts'

export const DEVICE_GRANT = 'urn:ietf:params:oauth:grant-type:device_code'
export const EXCHANGE_GRANT = 'urn:ietf:params:oauth:grant-type:token-exchange'

export const GRANT_TYPES = [
  'authorization_code',
  'client_credentials',
  'refresh_token',
  DEVICE_GRANT,
  EXCHANGE_GRANT,
] as const
export type GrantType = (typeof GRANT_TYPES)[number]

export const ENDPOINTS = [
  'authorization',
  'token',
  'introspection',
  'revocation',
  'end_session',
  'device_authorization',
  'pushed_authorization',
] as const
export type Endpoint = (typeof ENDPOINTS)[number]

const RedirectUris = SetOf(Formatted('redirect-uri', 2000), LIMITS.redirectUris)
const EndpointUrl = Formatted('endpoint-url', 2000)
const ClientSecret = Formatted('client-secret', 512, {
  minLength: 32,
  description: 'Made for you unless given.',
})
const ClientSecretHash = Formatted('line', 1000, {
  description:
    'In place of a secret: its hash from an export, from OpenIddict, or in any form that a password’s can have.',
})
const ShownSecret = Type.String({ description: 'Shown only in this response.' })

const required = {
  displayName: Name,
  clientType: Choice(['confidential', 'public']),
  permissions: Closed({
    grantTypes: SetOf(Choice(GRANT_TYPES), 20),
    scopes: Optional(SetOf(ScopeName, LIMITS.scopesPerTenant)),
    endpoints: Optional(
      SetOf(Choice(ENDPOINTS), 20, {
        description: 'Left out, it follows from `grantTypes` and `resources`.',
      }),
    ),
  }),
}

const Defaulted = Type.Object({
  applicationType: Choice(['web', 'native']),
  consentType: Choice(['explicit', 'implicit', 'external', 'systematic']),
  redirectUris: RedirectUris,
  postLogoutRedirectUris: RedirectUris,
  allowedOrigins: SetOf(Formatted('origin', 300), 100),
  accessTokenFormat: Choice(['jwt', 'reference']),
  idTokenAlgorithm: Choice(SIGNING_ALGORITHMS),
  requirements: Closed({
    pkce: Optional(Type.Boolean({ description: 'A public application always needs PKCE.' })),
    par: Optional(Type.Boolean({ description: 'Authorization requests must be pushed.' })),
    dpop: Optional(Type.Boolean({ description: 'Token requests must have a DPoP proof.' })),
    dpopNonce: Optional(Type.Boolean({ description: 'DPoP proofs must hold a nonce of ours.' })),
    privateKeyJwt: Optional(
      Type.Boolean({ description: 'It authenticates by its keys alone, and has no secrets.' }),
    ),
  }),
  lifetimes: ApplicationLifetimes,
  resources: Resources,
  status: ActiveStatus,
})

export const APPLICATION_DEFAULTS: Static<typeof Defaulted> = {
  applicationType: 'web',
  consentType: 'explicit',
  redirectUris: [],
  postLogoutRedirectUris: [],
  allowedOrigins: [],
  accessTokenFormat: 'jwt',
  idTokenAlgorithm: 'RS256',
  requirements: {},
  lifetimes: {},
  resources: [],
  status: 'active',
}

/** The defaults, and what a field means that is not filled in when it is left out. */
export const APPLICATION_IMPLIED = {
  ...APPLICATION_DEFAULTS,
  permissions: { scopes: [] },
  requirements: Object.fromEntries(
    Object.keys(Defaulted.properties.requirements.properties).map((name) => [name, false]),
  ),
}

const JwkText = Formatted('text', 10_000)
const JwkMember = Type.Unsafe<unknown>({ ...JwkText, type: ['string', 'boolean', 'array'], items: JwkText })

const KeySet = (additionalProperties: TSchema | true) =>
  Closed({
    keys: Type.Array(Type.Object({ kty: Type.String() }, { additionalProperties }), { maxItems: 20 }),
  })

const optional = {
  backchannelLogoutUri: Optional(EndpointUrl),
  jwks: Optional(KeySet(JwkMember)),
  jwksUri: Optional(EndpointUrl),
}

export const ApplicationFields = Closed({ ...required, ...Type.Partial(Defaulted).properties, ...optional })
export type ApplicationFields = Static<typeof ApplicationFields>

/** An application's fields with every default filled in. */
export type ApplicationConfig = ApplicationFields & Static<typeof Defaulted>

export const ClientId = Formatted('client-id', 200)

export const NewApplication = Closed(
  {
    clientId: Optional(
      Type.String({ ...ClientId, description: 'Made for you unless given. It never changes.' }),
    ),
    clientSecret: Optional(ClientSecret),
    clientSecretHash: Optional(ClientSecretHash),
    ...ApplicationFields.properties,
  },
  { title: 'NewApplication' },
)
export type NewApplication = Static<typeof NewApplication>

export const ApplicationPatch = PatchOf(ApplicationFields, 'ApplicationPatch')

export const SELF_REGISTRATIONS = ['dynamic', 'metadata_document'] as const

export const ApplicationQuery = ListQuery({
  selfRegistered: Optional(
    Choice([...SELF_REGISTRATIONS, 'no'], { description: '`no` lists the tenant’s own.' }),
  ),
})

export const Application = Type.Object(
  {
    clientId: Type.String(),
    ...required,
    ...Defaulted.properties,
    ...optional,
    // Given a choice of types, the serialiser would turn a member's array into a string.
    jwks: Optional(KeySet(true)),
    selfRegistered: Optional(
      Choice(SELF_REGISTRATIONS, {
        description: 'How it registered itself. Only its `status` can be changed.',
      }),
    ),
    ...Timestamps,
  },
  { title: 'Application' },
)

export const ApplicationWithSecret = Type.Object(
  { ...Application.properties, clientSecret: Optional(ShownSecret) },
  { title: 'ApplicationWithSecret' },
)

export const NewSecret = Closed(
  {
    clientSecret: Optional(ClientSecret),
    clientSecretHash: Optional(ClientSecretHash),
    label: Optional(Name),
    expiresAt: Optional(Formatted('date-time', 40)),
  },
  { title: 'NewSecret' },
)
export type NewSecret = Static<typeof NewSecret>

export const Secret = Type.Object(
  {
    id: Type.String(),
    fingerprint: Type.String({
      description:
        'The first 8 hex digits of the SHA-256 of its `clientSecretHash`, which for a plain secret is `sha256:` and its SHA-256 in base64url.',
    }),
    label: Optional(Type.String()),
    createdAt: Time,
    expiresAt: Optional(Time),
  },
  { title: 'Secret' },
)

export const CreatedSecret = Type.Object(
  { ...Secret.properties, clientSecret: Optional(ShownSecret) },
  { title: 'CreatedSecret' },
)
