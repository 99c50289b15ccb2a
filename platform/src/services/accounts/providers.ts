import { PATHS } from '../../contracts/addresses.ts'
import { requireValid } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import {
  NewProvider,
  ProviderFields,
  ProviderPatch,
  providerDefaults,
  providerFaults,
  Provider as ShownProvider,
} from '../../contracts/providers.ts'
import { validate } from '../../contracts/validation.ts'
import type { Provider } from '../../data/providers.ts'
import { mergePatch } from '../../lib/objects.ts'
import { fingerprintOf } from '../../lib/secrets.ts'
import type { TenantContext } from '../context.ts'
import { NamedEntity } from '../entities/named-entity.ts'
import { privateAddressFault } from '../guards/private-addresses.ts'

export async function activeProviders(context: TenantContext): Promise<Provider[]> {
  return (await providersOf(context)).filter(({ config }) => config.status !== 'disabled')
}

export function displayNameOf({ name, type, config }: Provider): string {
  return config.displayName ?? providerDefaults({ name, type }).displayName
}

/** One for each provider, so that none can answer in the name of another (RFC 9700 §4.4.2.2). */
export function redirectUriOf({ issuer }: TenantContext, { name }: Provider): string {
  return `${issuer}${PATHS.providers}/${name}/callback`
}

const bindingOf = ({ tenant }: TenantContext, id: string) => `${tenant.id} provider ${id}`

const seal = (context: TenantContext, id: string, secret: string) =>
  context.platform.cipher.seal(Buffer.from(secret), bindingOf(context, id))

export function clientSecretOf(context: TenantContext, { id, sealedSecret }: Provider): string {
  return context.platform.cipher.open(sealedSecret, bindingOf(context, id)).toString()
}

function checked(context: TenantContext, type: Provider['type'], config: ProviderFields): ProviderFields {
  const { issuer } = config
  requireValid(
    ...providerFaults(type, config),
    issuer !== undefined && privateAddressFault(context, 'issuer', issuer),
  )
  return config
}

export const providerEntity = new NamedEntity({
  noun: 'provider',
  limit: LIMITS.providersPerTenant,
  shapes: { fields: ProviderFields, created: NewProvider, patch: ProviderPatch, shown: ShownProvider },
  rows: (store) => store.providers,
  toRow: (context, { name, type, clientSecret, ...config }, id) => ({
    name,
    type,
    config: checked(context, type, config),
    sealedSecret: seal(context, id, clientSecret),
  }),
  toChange(context, row, { clientSecret, ...others }: { clientSecret?: string }) {
    const config = checked(context, row.type, validate(ProviderFields, mergePatch(row.config, others)))
    // Otherwise anyone who may change it could have the stored secret sent to a server of their own.
    const movesSecret = config.issuer !== row.config.issuer && !clientSecret
    requireValid(movesSecret && { path: 'clientSecret', message: 'is required when the issuer changes' })
    return { config, sealedSecret: clientSecret ? seal(context, row.id, clientSecret) : row.sealedSecret }
  },
  show: (context, provider) => ({
    name: provider.name,
    type: provider.type,
    status: providerDefaults(provider).status,
    ...provider.config,
    displayName: displayNameOf(provider),
    secretFingerprint: fingerprintOf(`${provider.config.clientId} ${clientSecretOf(context, provider)}`),
    redirectUri: redirectUriOf(context, provider),
    createdAt: provider.createdAt,
    updatedAt: provider.updatedAt,
  }),
})

export const providersOf = providerEntity.all
