import { PATHS } from '../../contracts/addresses.ts'
import { requireValid } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import {
  type NewProvider,
  ProviderFields,
  providerDefaults,
  providerFaults,
} from '../../contracts/providers.ts'
import { validate } from '../../contracts/validation.ts'
import type { Provider } from '../../data/providers.ts'
import { newId } from '../../lib/ids.ts'
import { mergePatch } from '../../lib/objects.ts'
import type { TenantContext } from '../context.ts'
import { recordEvent } from '../events/events.ts'
import { privateAddressFault } from '../guards/private-addresses.ts'
import { cachedConfiguration, insertWithinLimit } from '../rows/configuration.ts'
import { changeRow, firstRevision, found, type Precondition, requireVersion } from '../rows/revisions.ts'

export const providersOf = cachedConfiguration((store) => store.providers.all())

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

export async function getProvider(context: TenantContext, name: string): Promise<Provider> {
  return found(await context.store.providers.byName(name), 'provider', name)
}

export async function createProvider(context: TenantContext, input: NewProvider): Promise<Provider> {
  const { name, type, clientSecret, ...config } = input
  const id = newId('provider')
  const fields = {
    name,
    type,
    config: checked(context, type, config),
    sealedSecret: seal(context, id, clientSecret),
  }
  const provider = await insertWithinLimit(
    context,
    { rows: context.store.providers, noun: 'provider', limit: LIMITS.providersPerTenant },
    { id, ...fields, ...firstRevision(context.now()) },
  )
  await recordEvent(context, 'provider.created', { data: { name } })
  return provider
}

export async function updateProvider(
  context: TenantContext,
  name: string,
  patch: { clientSecret?: string },
  precondition: Precondition,
) {
  const { clientSecret, ...others } = patch
  const provider = await changeRow(
    () => getProvider(context, name),
    precondition,
    (row) => {
      const config = checked(context, row.type, validate(ProviderFields, mergePatch(row.config, others)))
      // Otherwise anyone who may change it could have the stored secret sent to a server of their own.
      const movesSecret = config.issuer !== row.config.issuer && !clientSecret
      requireValid(movesSecret && { path: 'clientSecret', message: 'is required when the issuer changes' })
      const sealedSecret = clientSecret ? seal(context, row.id, clientSecret) : row.sealedSecret
      return context.store.providers.revise(row, { config, sealedSecret }, context.now())
    },
  )
  await recordEvent(context, 'provider.updated', { data: { name, changed: Object.keys(patch) } })
  return provider
}

/** Its users' identities name it by id, so they count no more, even for a new provider of the same name. */
export async function deleteProvider(context: TenantContext, name: string, precondition: Precondition) {
  const provider = await getProvider(context, name)
  requireVersion(provider, precondition)
  await context.store.providers.remove(provider.id)
  await recordEvent(context, 'provider.deleted', { data: { name } })
}
