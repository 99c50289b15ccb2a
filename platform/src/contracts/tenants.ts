import Type, { type Static } from 'typebox'
import { SIGNING_ALGORITHMS } from '../lib/jws.ts'
import type { Verdict } from './errors/refusal.ts'
import { isReservedScope } from './levels.ts'
import { DEFAULT_LIFETIMES, TenantLifetimes } from './lifetimes.ts'
import { LIMITS } from './limits.ts'
import { MemberRole } from './members.ts'
import { ScopeName } from './scopes.ts'
import { Choice, Closed, Formatted, Name, Optional, PatchOf, SetOf, Timestamps } from './shapes.ts'
import { Email, Password } from './users.ts'

const ClientRegistration = Closed(
  {
    dynamic: Optional(Type.Boolean({ description: 'Whether anyone may register a client (RFC 7591).' })),
    metadataDocuments: Optional(
      Type.Boolean({ description: 'Whether a client id may be the address of its metadata.' }),
    ),
    scopes: Optional(
      SetOf(ScopeName, LIMITS.scopesPerRequest, {
        description: 'All that such clients may ask for, beside `openid` and `offline_access`.',
      }),
    ),
  },
  { description: 'For clients that the tenant has not met, such as those of an MCP server. Off unless set.' },
)

const TenantSettings = Closed({
  registration: Optional(Choice(['open', 'closed'], { description: '`closed` unless set.' })),
  secondFactor: Optional(Choice(['optional', 'required'], { description: '`optional` unless set.' })),
  accessTokenAlgorithm: Optional(Choice(SIGNING_ALGORITHMS, { description: 'ES256 unless set.' })),
  keyRotationDays: Optional(
    Type.Integer({
      minimum: 0,
      maximum: 3650,
      description: 'Days between new signing keys, or 0 for never. 90 unless set.',
    }),
  ),
  lifetimes: Optional(TenantLifetimes),
  clientRegistration: Optional(ClientRegistration),
})
export type TenantSettings = Static<typeof TenantSettings>

export function withDefaultSettings(settings: TenantSettings) {
  const {
    registration = 'closed',
    secondFactor = 'optional',
    accessTokenAlgorithm = 'ES256',
    keyRotationDays = 90,
  } = settings
  return {
    registration,
    secondFactor,
    accessTokenAlgorithm,
    keyRotationDays,
    lifetimes: { ...DEFAULT_LIFETIMES, ...settings.lifetimes },
    clientRegistration: {
      dynamic: false,
      metadataDocuments: false,
      scopes: [],
      ...settings.clientRegistration,
    },
  }
}

const Branding = Closed({
  name: Optional(Formatted('line', 200, { description: 'What users see. The tenant’s name unless set.' })),
  color: Optional(Formatted('color', 7)),
})
export type Branding = Static<typeof Branding>

export const NewLogo = Closed(
  {
    data: Formatted('base64', LIMITS.managementRequestBytes, {
      description: 'A PNG, JPEG or WebP of at most 256 KiB.',
    }),
  },
  { title: 'NewLogo' },
)

export const TenantFields = Closed({
  name: Name,
  settings: Optional(TenantSettings),
  branding: Optional(Branding),
})
export const TenantPatch = PatchOf(TenantFields, 'TenantPatch')

export const TENANT_DEFAULTS = { settings: withDefaultSettings({}), branding: {} }

export function tenantFaults({ settings }: Partial<Static<typeof TenantFields>>): Verdict[] {
  return [
    settings?.clientRegistration?.scopes?.some(isReservedScope) && {
      path: 'settings.clientRegistration.scopes',
      message: 'must not hold a grantline: scope',
    },
  ]
}

export const NewTenant = Closed(
  { slug: Formatted('slug', 63, { description: 'The end of the issuer. It never changes.' }), name: Name },
  { title: 'NewTenant' },
)
export type NewTenant = Static<typeof NewTenant>

export const Tenant = Type.Object(
  {
    slug: Type.String(),
    name: Type.String(),
    issuer: Type.String(),
    settings: Type.Required(TenantSettings),
    branding: Type.Object({ ...Branding.properties, logoUrl: Optional(Type.String()) }),
    role: Type.Unsafe<Static<typeof MemberRole>>({
      ...MemberRole,
      description: 'What the caller may do in it, with this token.',
    }),
    ...Timestamps,
  },
  { title: 'Tenant' },
)

export const SignUp = Closed(
  { tenant: NewTenant, owner: Closed({ email: Email, password: Password }) },
  { title: 'SignUp' },
)
export type SignUp = Static<typeof SignUp>

export const CreatedTenant = Type.Object(
  {
    tenant: Type.Pick(Tenant, ['slug', 'name', 'issuer']),
    managementClient: Type.Object({
      clientId: Type.String(),
      clientSecret: Type.String({ description: 'Shown only here.' }),
    }),
  },
  { title: 'CreatedTenant' },
)
export type CreatedTenant = Static<typeof CreatedTenant>
