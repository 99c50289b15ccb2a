import { NewProvider, Provider, ProviderPatch, providerDefaults } from '../../contracts/providers.ts'
import { fingerprintOf } from '../../lib/secrets.ts'
import {
  clientSecretOf,
  createProvider,
  deleteProvider,
  displayNameOf,
  getProvider,
  redirectUriOf,
  updateProvider,
} from '../../services/accounts/providers.ts'
import { namedResourceRoutes } from './named-resource.ts'

export const providerRoutes = namedResourceRoutes({
  noun: 'provider',
  shapes: { shown: Provider, created: NewProvider, patch: ProviderPatch },
  rows: (store) => store.providers,
  present: (context, provider) => ({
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
  get: getProvider,
  create: createProvider,
  update: updateProvider,
  remove: deleteProvider,
})
