import { setTimeout as sleep } from 'node:timers/promises'
import { BUILT_IN_SLUG } from '../../contracts/addresses.ts'
import { Refusal, requireValid } from '../../contracts/errors/refusal.ts'
import { PASSWORD_FAULTS } from '../../contracts/formats.ts'
import { LEVELS, MANAGEMENT_SCOPES } from '../../contracts/levels.ts'
import { type CreatedTenant, type NewTenant, SignUp } from '../../contracts/tenants.ts'
import { personalWords } from '../../contracts/users.ts'
import { validate } from '../../contracts/validation.ts'
import type { NewRow } from '../../data/core/table.ts'
import { isCommitted, type Tenant } from '../../data/tenants.ts'
import type { User } from '../../data/users.ts'
import { normaliseEmail } from '../../lib/email.ts'
import { flawOfPassword } from '../../lib/password-rules.ts'
import { quote } from '../../lib/text.ts'
import { openTenant } from '../across-tenants/directory.ts'
import { contextOf, installationOf } from '../across-tenants/installation.ts'
import { createApplication } from '../applications/applications.ts'
import { ownTrace, type Platform, type TenantContext, type Trace } from '../context.ts'
import { requestLink } from '../deliveries/mail.ts'
import { recordEvent } from '../events/events.ts'
import { ensureKey } from '../keys/keys.ts'
import { newTenantRow } from '../tenants/tenants.ts'
import { newUserRow } from '../users/users.ts'

// A sign-up writes pending rows and commits in one write, which activates the tenant. Whoever meets
// a pending row waits for it to settle, and once it is this old takes its maker for dead and clears it
// away. Looks are counted too, in case the maker's clock was ahead.
const PATIENCE = { ms: 5000, looks: 50 }

/** Makes a tenant, its management client, and an account for its owner. */
export async function signUp(platform: Platform, input: SignUp, trace = ownTrace()): Promise<CreatedTenant> {
  const { tenant, owner } = validate(SignUp, input)
  const accounts = await openTenant(platform, BUILT_IN_SLUG, trace)
  const flaw = flawOfPassword(owner.password, personalWords(accounts.tenant, normaliseEmail(owner.email)))
  requireValid(flaw && { path: 'owner.password', message: PASSWORD_FAULTS[flaw] })
  const account = { ...(await newUserRow(accounts, owner)), selfRegistered: true }
  const created = await foundTenant(platform, tenant, { id: account.id, account }, trace)
  // The secret in the answer is shown once, so nothing may fail now. The account page can send another link.
  const user = { ...account, tenantId: accounts.tenant.id }
  await requestLink(accounts, 'verify-email', { email: user.email, user }).catch(() => undefined)
  return created
}

/** Makes a further tenant for someone who has an account. */
export function addTenant(
  platform: Platform,
  input: NewTenant,
  ownerId: string,
  trace: Trace,
): Promise<CreatedTenant> {
  return foundTenant(platform, input, { id: ownerId }, trace)
}

async function foundTenant(
  platform: Platform,
  input: NewTenant,
  owner: { id: string; account?: NewRow<User> },
  trace: Trace,
) {
  const accounts = await openTenant(platform, BUILT_IN_SLUG, trace)
  const members = [{ userId: owner.id, role: 'owner', createdAt: accounts.now() } as const]
  const tenant = newTenantRow(platform, { ...input, status: 'pending', members })
  const context = { ...contextOf(installationOf(platform), tenant, trace), level: LEVELS.own }
  let created: CreatedTenant | undefined
  try {
    await claimSlug(accounts, tenant)
    if (owner.account) await claimAddress(accounts, { ...owner.account, awaitsTenantId: tenant.id })
    await ensureKey(context, 'ES256')
    await recordEvent(context, 'tenant.created')
    const { application, clientSecret = '' } = await createApplication(context, {
      displayName: 'Management client',
      clientType: 'confidential',
      permissions: { grantTypes: ['client_credentials'], scopes: MANAGEMENT_SCOPES },
    })
    created = {
      tenant: { slug: tenant.slug, name: tenant.name, issuer: context.issuer },
      managementClient: { clientId: application.clientId, clientSecret },
    }
    if (!(await context.store.tenant.settle('active'))) throw new Refusal('service_unavailable')
  } catch (error) {
    const abandoned = await abandonSignUp(accounts, tenant.id).catch((err) =>
      platform.log.warn({ err }, 'Could not clear a failed sign-up'),
    )
    // A commit can be made and its acknowledgement lost. A retry would then find the slug taken.
    if (abandoned !== false || !created) throw error
  }
  // Only tidies up: the account counts from the moment that its tenant is active.
  if (owner.account) await accounts.store.users.stopAwaitingTenant(owner.id).catch(() => undefined)
  return created
}

async function claimSlug(accounts: TenantContext, tenant: Tenant): Promise<void> {
  const { store } = installationOf(accounts.platform)
  while (!(await store.of(tenant.id).tenant.insert(tenant))) {
    const holder = await store.tenants.bySlug(tenant.slug)
    if (holder && (await awaitCommit(accounts, holder.id))) {
      throw new Refusal('slug_taken', { description: `The slug ${quote(tenant.slug)} is taken.` })
    }
  }
}

async function claimAddress(accounts: TenantContext, account: NewRow<User>): Promise<void> {
  while (!(await accounts.store.users.insert(account))) {
    const holder = await accounts.store.users.byEmail(account.email)
    if (holder && (!holder.awaitsTenantId || (await awaitCommit(accounts, holder.awaitsTenantId)))) {
      throw new Refusal('account_exists')
    }
  }
}

/** Whether another sign-up went through. If it did not, its rows are gone when this answers. */
async function awaitCommit(accounts: TenantContext, tenantId: string): Promise<boolean> {
  const record = installationOf(accounts.platform).store.of(tenantId).tenant
  const isUnderWay = (tenant: Tenant | undefined) =>
    tenant?.status === 'pending' && accounts.now().getTime() - tenant.createdAt.getTime() < PATIENCE.ms
  for (let look = 0; look < PATIENCE.looks && isUnderWay(await record.read()); look++) {
    await sleep(PATIENCE.ms / PATIENCE.looks)
  }
  return !(await abandonSignUp(accounts, tenantId))
}

/** Removes what a sign-up wrote, unless it has committed. Safe to repeat. */
export async function abandonSignUp(accounts: TenantContext, tenantId: string): Promise<boolean> {
  const { tenant, applications, keys, events } = installationOf(accounts.platform).store.of(tenantId)
  await tenant.settle('abandoned')
  if (isCommitted(await tenant.read())) return false
  await accounts.store.users.removeAwaiting(tenantId)
  for (const rows of [applications, keys, events]) await rows.removeSome(100)
  await tenant.remove(tenantId)
  return true
}
