import { LEVELS } from '@grantline/platform/contracts/levels'
import { TENANT_DEFAULTS, TenantFields, tenantFaults } from '@grantline/platform/contracts/tenants'
import { differenceOf } from './difference.ts'
import { namesIn, pick, readTenant } from './kinds.ts'
import { noteFaults, type Plan } from './plan.ts'
import type { Configuration } from './schema.ts'

export async function planTenant(plan: Plan, configuration: Configuration): Promise<void> {
  noteFaults(plan, '', tenantFaults(configuration))
  const given = pick(configuration, namesIn(TenantFields))
  const current = pick((await readTenant(plan.api)).fields, Object.keys(given))
  const { patch, lines } = differenceOf(current, given, TENANT_DEFAULTS)
  if (lines.length === 0) return
  plan.changes.push({
    action: 'update',
    subject: `tenant ${plan.api.slug}`,
    path: 'settings',
    lines,
    level: LEVELS.manage,
    run: () => plan.api.call(({ tenant }) => tenant.update(patch)),
  })
}
