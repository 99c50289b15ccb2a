import { issuerOf } from '../../contracts/addresses.ts'
import type { Store } from '../../data/store.ts'
import type { Tenant } from '../../data/tenants.ts'
import { ownTrace, type Platform, type TenantContext, type Trace } from '../context.ts'

/** The platform with every tenant's rows, and the sweeps. The layer check says who may import this file. */
export interface Installation extends Platform {
  store: Store
}

/** Every platform is opened as an installation, and passed on as less. */
export const installationOf = (platform: Platform) => platform as Installation

const unlimited = () => Promise.resolve()

export function contextOf(
  installation: Installation,
  tenant: Tenant,
  trace: Trace,
  asOf?: number,
): TenantContext {
  return {
    platform: installation,
    tenant,
    issuer: issuerOf(installation.settings.publicUrl, tenant.slug),
    store: installation.store.of(tenant.id, asOf),
    trace,
    now: () => installation.clock.now(),
    async reopen() {
      const current = await installation.store.tenants.bySlug(tenant.slug)
      return current?.status === 'active' ? contextOf(installation, current, trace) : undefined
    },
    admit: unlimited,
  }
}

/** A job's tenant, in whatever status: a deleted one still has work to finish. */
export async function contextForJob(
  installation: Installation,
  tenantId: string,
): Promise<TenantContext | undefined> {
  const tenant = await installation.store.of(tenantId).tenant.read()
  return tenant && contextOf(installation, tenant, ownTrace())
}
