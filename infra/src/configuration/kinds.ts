import type { Listing, ManagementClient } from '@grantline/node'
import { APPLICATION_IMPLIED, ApplicationFields } from '@grantline/platform/contracts/applications'
import { type NewProvider, ProviderFields, providerDefaults } from '@grantline/platform/contracts/providers'
import { TenantFields } from '@grantline/platform/contracts/tenants'
import { USER_DEFAULTS, UserFields } from '@grantline/platform/contracts/users'
import { NewWebhook, WEBHOOK_DEFAULTS } from '@grantline/platform/contracts/webhooks'
import type { Connection } from '../tenant/connection.ts'
import type { Fields } from './difference.ts'

/** The methods that a group of the client needs, for the file to have a section of it. */
interface Resource {
  list(query?: object): Listing<Fields>
  create(body: object): Promise<unknown>
  update(address: string, patch: object): Promise<unknown>
  delete(address: string): Promise<void>
}

export type Section = {
  [Name in keyof ManagementClient]: ManagementClient[Name] extends Resource ? Name : never
}[keyof ManagementClient]

/** A section of the file, which is a group of the management client under the same name. */
export interface Kind {
  noun: string
  section: Section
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

export const namesIn = (shape: { properties: object }, except?: string) =>
  Object.keys(shape.properties).filter((name) => name !== except)

export const pick = (entry: object, names: string[]): Fields =>
  Object.fromEntries(
    names.flatMap((name) => ((entry as Fields)[name] === undefined ? [] : [[name, (entry as Fields)[name]]])),
  )

export const APPLICATIONS: Kind = {
  noun: 'application',
  section: 'applications',
  key: 'clientId',
  fields: namesIn(ApplicationFields),
  defaults: () => APPLICATION_IMPLIED,
  goesWith: 'its tokens and consents go with it',
  filters: { selfRegistered: 'no' },
}

export const PROVIDERS: Kind = {
  noun: 'provider',
  section: 'providers',
  key: 'name',
  fields: ['type', ...namesIn(ProviderFields)],
  defaults: (entry) => providerDefaults(entry as NewProvider),
  goesWith: 'nobody can sign in through it any more',
}

export const WEBHOOKS: Kind = {
  noun: 'webhook',
  section: 'webhooks',
  key: 'url',
  address: 'id',
  fields: namesIn(NewWebhook, 'url'),
  defaults: () => WEBHOOK_DEFAULTS,
}

export const USERS: Kind = {
  noun: 'user',
  section: 'users',
  key: 'email',
  address: 'id',
  fields: namesIn(UserFields, 'password'),
  defaults: () => USER_DEFAULTS,
}

export const resourceOf = (client: ManagementClient, { section }: Kind): Resource => client[section]

export const listOf = (api: Connection, kind: Kind) =>
  api.list((client, page) => resourceOf(client, kind).list({ ...kind.filters, ...page }))

export async function readTenant(api: Connection) {
  const current = await api.call(({ tenant }) => tenant.get())
  const { logoUrl, ...branding } = current.branding
  return { fields: pick({ ...current, branding }, namesIn(TenantFields)), hasLogo: logoUrl !== undefined }
}
