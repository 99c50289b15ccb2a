import { APPLICATION_DEFAULTS, ApplicationFields } from '@grantline/platform/contracts/applications'
import { ProviderFields } from '@grantline/platform/contracts/providers'
import { RoleFields } from '@grantline/platform/contracts/roles'
import { ScopeFields } from '@grantline/platform/contracts/scopes'
import { UserFields } from '@grantline/platform/contracts/users'
import { NewWebhook } from '@grantline/platform/contracts/webhooks'
import { displayNameOf } from '@grantline/platform/services/accounts/providers'
import { settingsOf } from '@grantline/platform/services/tenants/tenants'
import type { Api } from '../management/api.ts'
import type { Fields } from './difference.ts'

/** A section of the file, which is a list of the API under the same name. */
export interface Kind {
  noun: string
  section: 'scopes' | 'roles' | 'applications' | 'providers' | 'webhooks' | 'users'
  /** The field by which an entry of the file is matched with one of the tenant. */
  key: string
  /** The field that addresses it in the API, where that is another. */
  address?: string
  /** The fields that are compared. No secret is among them. */
  fields: string[]
  defaults(entry: Fields): object
  /** What else a deletion does. */
  goesWith?: string
  filters?: Record<string, string>
}

const namesIn = (shape: { properties: object }) => Object.keys(shape.properties)

export const pick = (entry: object, names: string[]): Fields =>
  Object.fromEntries(
    names.flatMap((name) => ((entry as Fields)[name] === undefined ? [] : [[name, (entry as Fields)[name]]])),
  )

export const SCOPES: Kind = {
  noun: 'scope',
  section: 'scopes',
  key: 'name',
  fields: namesIn(ScopeFields),
  defaults: () => ({ resources: [], restricted: false, claims: [] }),
  goesWith: 'every role, application and refresh token loses it',
}

export const ROLES: Kind = {
  noun: 'role',
  section: 'roles',
  key: 'name',
  fields: namesIn(RoleFields),
  defaults: () => ({ scopes: [] }),
  goesWith: 'every user loses it',
}

const REQUIREMENTS = namesIn(ApplicationFields.properties.requirements)

export const APPLICATIONS: Kind = {
  noun: 'application',
  section: 'applications',
  key: 'clientId',
  fields: namesIn(ApplicationFields),
  defaults: () => ({
    ...APPLICATION_DEFAULTS,
    permissions: { scopes: [] },
    requirements: Object.fromEntries(REQUIREMENTS.map((name) => [name, false])),
  }),
  goesWith: 'its tokens and consents go with it',
  filters: { selfRegistered: 'no' },
}

export const PROVIDERS: Kind = {
  noun: 'provider',
  section: 'providers',
  key: 'name',
  fields: ['type', ...namesIn(ProviderFields)],
  defaults: ({ name, type }) => ({
    displayName: displayNameOf({ name, type, config: {} } as Parameters<typeof displayNameOf>[0]),
    scopes: [],
    status: 'active',
  }),
  goesWith: 'nobody can sign in through it any more',
}

export const WEBHOOKS: Kind = {
  noun: 'webhook',
  section: 'webhooks',
  key: 'url',
  address: 'id',
  fields: namesIn(NewWebhook).filter((name) => name !== 'url'),
  defaults: () => ({ status: 'active' }),
}

export const USERS: Kind = {
  noun: 'user',
  section: 'users',
  key: 'email',
  address: 'id',
  fields: namesIn(UserFields).filter((name) => name !== 'password'),
  defaults: () => ({ emailVerified: false, status: 'active', roles: [], customClaims: {}, address: {} }),
}

export const TENANT_DEFAULTS = {
  settings: settingsOf({ settings: {} } as Parameters<typeof settingsOf>[0]),
  branding: {},
}

export const listOf = (api: Api, kind: Kind) => api.list<Fields>(`/${kind.section}`, kind.filters)

export async function readTenant(api: Api) {
  const { name, settings, branding } = await api.get<{ name: string; settings: Fields; branding: Fields }>('')
  const { logoUrl, ...brand } = branding
  return { fields: { name, settings, branding: brand }, hasLogo: logoUrl !== undefined }
}
