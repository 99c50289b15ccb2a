import { BUILT_IN_SLUG } from '../../contracts/addresses.ts'
import { noSuchTenant } from '../../contracts/errors/refusal.ts'
import { isSettled } from '../../data/core/config-changes.ts'
import type { Page, PageRequest } from '../../data/core/paging.ts'
import { isCommitted, type Tenant } from '../../data/tenants.ts'
import type { Platform, TenantContext, Trace } from '../context.ts'
import { contextOf, installationOf } from './installation.ts'

// Every way for a request to come by a tenant. The layer check lists the few files that may use them.

/** Reads the tenant's status and revisions, which also tell whether what is cached about it is still valid. */
async function activeTenant(platform: Platform, slug: string): Promise<Tenant | undefined> {
  const tenant = await installationOf(platform).store.tenants.bySlug(slug)
  return tenant?.status === 'active' ? tenant : undefined
}

export async function findTenant(
  platform: Platform,
  slug: string,
  trace: Trace,
): Promise<TenantContext | undefined> {
  const tenant = await activeTenant(platform, slug)
  return tenant && contextOf(installationOf(platform), tenant, trace)
}

export async function openTenant(platform: Platform, slug: string, trace: Trace): Promise<TenantContext> {
  const context = await findTenant(platform, slug, trace)
  if (!context) throw noSuchTenant(slug)
  return context
}

/** For one short request: its store takes the tenant's applications as they were at this read. */
export async function openIssuer(platform: Platform, slug: string, trace: Trace): Promise<TenantContext> {
  const tenant = await activeTenant(platform, slug)
  if (!tenant) throw noSuchTenant(slug)
  const asOf = isSettled(tenant) ? tenant.configRevision : undefined
  return contextOf(installationOf(platform), tenant, trace, asOf)
}

/** The built-in tenant, whose users are the members of all others. */
export function accountsOf({
  platform,
  trace,
}: Pick<TenantContext, 'platform' | 'trace'>): Promise<TenantContext> {
  return openTenant(platform, BUILT_IN_SLUG, trace)
}

export async function tenantsOfMember(
  { platform, trace }: Pick<TenantContext, 'platform' | 'trace'>,
  userId: string,
  request: PageRequest,
): Promise<Page<TenantContext>> {
  const installation = installationOf(platform)
  const page = await installation.store.tenants.withMember(userId, request)
  return { ...page, data: page.data.map((tenant) => contextOf(installation, tenant, trace)) }
}

/** In whatever status: a deleted tenant may still have a subscription to end. */
export async function tenantOfCustomer(platform: Platform, customer: string, trace: Trace) {
  const installation = installationOf(platform)
  const tenant = await installation.store.tenants.byCustomer(customer)
  return tenant && contextOf(installation, tenant, trace)
}

export async function hasSignedUp(platform: Platform, tenantId: string): Promise<boolean> {
  return isCommitted(await installationOf(platform).store.of(tenantId).tenant.read())
}
