import {
  ApplicationFields,
  ClientId,
  NewApplication,
  NewSecret,
} from '@grantline/platform/contracts/applications'
import { LIMITS } from '@grantline/platform/contracts/limits'
import { NewProvider } from '@grantline/platform/contracts/providers'
import { Closed, Formatted, Optional, SetOf } from '@grantline/platform/contracts/shapes'
import { NewTenant, SignUp, TenantFields } from '@grantline/platform/contracts/tenants'
import { NewUser } from '@grantline/platform/contracts/users'
import type { validate } from '@grantline/platform/contracts/validation'
import { NewWebhook } from '@grantline/platform/contracts/webhooks'
import { NAMED_KINDS } from './named-kinds.ts'

type Shape = Parameters<typeof validate>[0]
type Valid<Schema extends Shape> = ReturnType<typeof validate<Schema>>

// Entries are told apart by their keys, which gives a better message than `uniqueItems` does.
const Section = <Entry extends Shape>(entry: Entry, limit: number) =>
  Optional(SetOf(entry, limit, { uniqueItems: false }))

const SecretEntry = Closed({
  ...NewSecret.properties,
  fingerprint: Optional(
    Formatted('line', 8, { description: 'Written by an export, for a secret that was imported as a hash.' }),
  ),
})
export type SecretEntry = Valid<typeof SecretEntry>

const ApplicationEntry = Closed({
  clientId: ClientId,
  clientSecret: NewApplication.properties.clientSecret,
  clientSecretHash: NewApplication.properties.clientSecretHash,
  secrets: Section(SecretEntry, LIMITS.secretsPerApplication),
  ...ApplicationFields.properties,
})
export type ApplicationEntry = Valid<typeof ApplicationEntry>

const ProviderEntry = Closed({
  ...NewProvider.properties,
  clientSecret: Optional(NewProvider.properties.clientSecret),
})
export type ProviderEntry = Valid<typeof ProviderEntry>

const namedSections: object = Object.fromEntries(
  NAMED_KINDS.map(({ section, entry, limit }) => [section, Section(entry, limit)]),
)

export const Configuration = Closed({
  $schema: Optional(Formatted('line', 2000)),
  seed: Optional(
    Closed(
      { slug: NewTenant.properties.slug, owner: Optional(SignUp.properties.owner) },
      { description: 'The tenant that `grantline start --seed` makes. `grantline apply` ignores it.' },
    ),
  ),
  ...TenantFields.properties,
  name: Optional(TenantFields.properties.name),
  ...namedSections,
  applications: Section(ApplicationEntry, 100_000),
  providers: Section(ProviderEntry, LIMITS.providersPerTenant),
  webhooks: Section(NewWebhook, LIMITS.webhooksPerTenant),
  users: Section(NewUser, 10_000),
})
export type Configuration = Valid<typeof Configuration>

/** Editors see placeholders where the command sees values, and do not know our formats. */
export function schemaForEditors(): string {
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Grantline tenant configuration',
    ...Configuration,
  }
  const loosen = (_key: string, node: { type?: unknown; format?: unknown; minLength?: number }) => {
    if (typeof node?.format !== 'string') return node
    const { format: _, minLength, ...rest } = node
    return minLength ? { ...rest, anyOf: [{ minLength }, { pattern: '\\$\\{\\w+\\}' }] } : rest
  }
  return JSON.stringify(schema, loosen, 2)
}
