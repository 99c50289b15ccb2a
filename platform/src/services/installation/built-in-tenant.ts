import { isDeepStrictEqual } from 'node:util'
import { BUILT_IN_SLUG, CONSOLE_CLIENT_ID } from '../../contracts/addresses.ts'
import { APPLICATION_DEFAULTS, type ApplicationConfig } from '../../contracts/applications.ts'
import { MANAGEMENT_SCOPES } from '../../contracts/levels.ts'
import { newId } from '../../lib/ids.ts'
import { StartupError } from '../../lib/startup-error.ts'
import { openTenant } from '../across-tenants/directory.ts'
import type { Installation } from '../across-tenants/installation.ts'
import { originsOf } from '../applications/rules.ts'
import { ownTrace, type TenantContext } from '../context.ts'
import { ensureKey } from '../keys/keys.ts'
import { firstRevision } from '../rows/revisions.ts'
import { newTenantRow } from '../tenants/tenants.ts'

export function isConsole(context: TenantContext, clientId: string): boolean {
  return context.tenant.slug === BUILT_IN_SLUG && clientId === CONSOLE_CLIENT_ID
}

function consoleConfig(publicUrl: string): ApplicationConfig {
  return {
    ...APPLICATION_DEFAULTS,
    displayName: 'Grantline console',
    clientType: 'public',
    consentType: 'implicit',
    idTokenAlgorithm: 'ES256',
    redirectUris: [`${publicUrl}/console/callback`],
    postLogoutRedirectUris: [`${publicUrl}/console`],
    permissions: {
      grantTypes: ['authorization_code', 'refresh_token'],
      scopes: ['profile', 'email', ...MANAGEMENT_SCOPES],
    },
  }
}

// Both run at every start, on any number of instances at once.

/** Answers its id, which also tells this installation from any other. */
export async function ensureBuiltInTenant(
  platform: Pick<Installation, 'store' | 'cipher' | 'clock'>,
): Promise<string> {
  const tenant = await platform.store.tenants.bySlug(BUILT_IN_SLUG)
  if (!tenant) {
    const row = newTenantRow(platform, {
      slug: BUILT_IN_SLUG,
      name: 'Grantline',
      status: 'active',
      members: [],
    })
    await platform.store.of(row.id).tenant.insert(row)
    return ensureBuiltInTenant(platform)
  }
  if (!platform.cipher.canOpen(tenant.refreshSecret ?? '')) {
    throw new StartupError(
      'The collection dataKeys is not of this database. Restore all collections from one backup.',
    )
  }
  return tenant.id
}

/** Follows a changed PUBLIC_URL. */
export async function ensureConsoleClient(platform: Installation): Promise<void> {
  const context = await openTenant(platform, BUILT_IN_SLUG, ownTrace())
  const { applications } = context.store
  const config = consoleConfig(platform.settings.publicUrl)
  const fields = { config, origins: originsOf(config) }
  const existing = await applications.byClientId(CONSOLE_CLIENT_ID)
  if (!existing) {
    await ensureKey(context, 'ES256')
    const identity = { id: newId('application'), clientId: CONSOLE_CLIENT_ID, secrets: [], generation: 0 }
    await applications.insert({ ...identity, ...fields, ...firstRevision(context.now()) })
  } else if (!isDeepStrictEqual(existing.config, config)) {
    await applications.revise(existing, fields, context.now())
  }
}
