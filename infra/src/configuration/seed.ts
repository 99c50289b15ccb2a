import { BUILT_IN_SLUG } from '@grantline/platform/contracts/addresses'
import { LEVELS, MANAGEMENT_SCOPES } from '@grantline/platform/contracts/levels'
import { normaliseEmail } from '@grantline/platform/lib/email'
import { verifyPassword } from '@grantline/platform/lib/passwords'
import { newSecret } from '@grantline/platform/lib/secrets'
import { findTenant, openTenant } from '@grantline/platform/services/across-tenants/directory'
import { createApplication, deleteApplication } from '@grantline/platform/services/applications/applications'
import { type ManagementContext, ownTrace, type Platform } from '@grantline/platform/services/context'
import { addTenant, signUp } from '@grantline/platform/services/installation/tenant-sign-up'
import { accountByEmail } from '@grantline/platform/services/users/by-email'
import { Connection } from '../tenant/connection.ts'
import type { Terminal } from '../terminal.ts'
import { applyConfiguration } from './apply.ts'
import { type ConfigurationFile, type Environment, readConfiguration, requireNoFaults } from './file.ts'
import type { Configuration } from './schema.ts'

/** The client that applies the seed. It exists only meanwhile. */
const SEEDER = 'grantline-seed'

type Seed = ConfigurationFile & { content: Required<Pick<Configuration, 'seed'>> }

export async function readSeed(path: string, environment: Environment): Promise<Seed> {
  const file = await readConfiguration(path, environment)
  const { seed } = file.content
  if (!seed) requireNoFaults(file, [{ path: 'seed.slug', message: 'is required, to name the tenant' }])
  if (seed?.slug === BUILT_IN_SLUG)
    requireNoFaults(file, [{ path: 'seed.slug', message: 'is that of the built-in tenant' }])
  return file as Seed
}

async function manage(platform: Platform, slug: string): Promise<ManagementContext> {
  return { ...(await openTenant(platform, slug, ownTrace())), level: LEVELS.own }
}

async function foundTenant(platform: Platform, { seed, name }: Seed['content']): Promise<void> {
  const tenant = { slug: seed.slug, name: name ?? seed.slug }
  const owner = seed.owner ?? { email: `owner@${seed.slug}.invalid`, password: newSecret() }
  const account = await accountByEmail(await manage(platform, BUILT_IN_SLUG), normaliseEmail(owner.email))
  const { managementClient } = account
    ? await addTenant(platform, tenant, account.id, ownTrace())
    : await signUp(platform, { tenant, owner })
  // Its id and secret would be different on every empty data folder.
  await deleteApplication(await manage(platform, seed.slug), managementClient.clientId, undefined)
}

/** Makes the seed's tenant if it is missing, and applies the file through the server at `address`. Answers the issuer. */
export async function plantSeed(
  platform: Platform,
  address: string,
  file: Seed,
  terminal: Terminal,
): Promise<string> {
  const { slug } = file.content.seed
  if (!(await findTenant(platform, slug, ownTrace()))) await foundTenant(platform, file.content)
  const context = await manage(platform, slug)
  const { applications, users } = context.store
  // A start that was killed leaves it behind.
  if (await applications.byClientId(SEEDER)) await deleteApplication(context, SEEDER, undefined)
  const { clientSecret = '' } = await createApplication(context, {
    clientId: SEEDER,
    displayName: 'Seed',
    clientType: 'confidential',
    permissions: { grantTypes: ['client_credentials'], scopes: MANAGEMENT_SCOPES },
  })
  try {
    const api = new Connection({ issuer: context.issuer, clientId: SEEDER, clientSecret, address }, terminal)
    const hasPassword = async (id: string, password: string) =>
      verifyPassword(password, (await users.bySub(id))?.passwordHash)
    await applyConfiguration(api, file, terminal, { seeding: { hasPassword } })
  } finally {
    await deleteApplication(await manage(platform, slug), SEEDER, undefined)
  }
  return context.issuer
}
