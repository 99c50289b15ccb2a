import { noSuchTenant, requireValid } from '../../contracts/errors/refusal.ts'
import { DEFAULT_LIFETIMES, type Lifetimes } from '../../contracts/lifetimes.ts'
import { TenantFields, tenantFaults, withDefaultSettings } from '../../contracts/tenants.ts'
import { validate } from '../../contracts/validation.ts'
import type { Application } from '../../data/applications.ts'
import type { Sequel } from '../../data/core/notes.ts'
import type { Tenant } from '../../data/tenants.ts'
import { boundedCache, MIB } from '../../lib/bounded-cache.ts'
import { addSeconds, DAY, startOfHour } from '../../lib/clock.ts'
import { newId } from '../../lib/ids.ts'
import { mergePatch, withoutUnset } from '../../lib/objects.ts'
import { newSecret } from '../../lib/secrets.ts'
import { type Platform, perPlatform, type TenantContext } from '../context.ts'
import { changesOf } from '../events/changes.ts'
import { withEvent } from '../events/events.ts'
import { ensureKey } from '../keys/keys.ts'
import { revokeWith } from '../revocation/revocations.ts'
import { changeRow, firstRevision, type Precondition } from '../rows/revisions.ts'

const refreshSecretBinding = (tenantId: string) => `${tenantId} refresh secret`

export function newTenantRow(
  platform: Pick<Platform, 'cipher' | 'clock'>,
  fields: Pick<Tenant, 'slug' | 'name' | 'status' | 'members'>,
): Tenant {
  const id = newId('tenant')
  const refreshSecret = platform.cipher.seal(Buffer.from(newSecret()), refreshSecretBinding(id))
  return {
    id,
    tenantId: id,
    ...fields,
    settings: {},
    refreshSecret,
    configRevision: 0,
    usageClosedUntil: startOfHour(platform.clock.now()),
    keysReviewAt: addSeconds(platform.clock.now(), DAY),
    ...firstRevision(platform.clock.now()),
  }
}

/** By tenant. A tenant's never changes. */
const refreshSecrets = perPlatform(() => boundedCache<Buffer>(8 * MIB))

export function refreshSecretOf({ platform, tenant }: TenantContext): Buffer {
  const known = refreshSecrets(platform)
  const secret =
    known.get(tenant.id) ?? platform.cipher.open(tenant.refreshSecret ?? '', refreshSecretBinding(tenant.id))
  known.set(tenant.id, secret)
  return secret
}

/** An application's setting beats its tenant's, which beats the default. */
export function lifetimesOf(tenant: Tenant, application?: Application): Lifetimes {
  return { ...DEFAULT_LIFETIMES, ...tenant.settings.lifetimes, ...application?.config.lifetimes }
}

export const settingsOf = (tenant: Tenant) => withDefaultSettings(tenant.settings)

export async function reopened(context: TenantContext): Promise<TenantContext> {
  const current = await context.reopen()
  if (!current) throw noSuchTenant(context.tenant.slug)
  return current
}

/** Applies `decide` to the tenant as it is now, again if it changes meanwhile. */
export function changeTenant(
  context: TenantContext,
  precondition: Precondition,
  decide: (row: Tenant) => Partial<Tenant> | Promise<Partial<Tenant>>,
  eventOf?: (row: Tenant, change: Partial<Tenant>) => Promise<Sequel> | undefined,
): Promise<Tenant> {
  return changeRow(
    async () => (await reopened(context)).tenant,
    precondition,
    async (row) => {
      const change = await decide(row)
      return context.store.tenant.revise(row, change, context.now(), await eventOf?.(row, change))
    },
  )
}

const fieldsOf = ({ name, settings, branding }: Partial<Tenant>) => withoutUnset({ name, settings, branding })

export function updateTenant(
  context: TenantContext,
  patch: object,
  precondition: Precondition,
): Promise<Tenant> {
  return changeTenant(
    context,
    precondition,
    async (row) => {
      const { name, settings = {}, branding } = validate(TenantFields, mergePatch(fieldsOf(row), patch))
      requireValid(...tenantFaults({ settings }))
      if (settings.accessTokenAlgorithm) await ensureKey(context, settings.accessTokenAlgorithm)
      return { name, settings, branding, keysReviewAt: context.now() }
    },
    (row, change) =>
      withEvent(context, 'tenant.updated', {
        data: { changed: Object.keys(patch), changes: changesOf(fieldsOf(row), fieldsOf(change)) },
      }),
  )
}

export async function deleteTenant(context: TenantContext, precondition: Precondition): Promise<void> {
  const { tenant, trace, platform } = context
  // Or they would be written after the tenant's rows are gone.
  await context.store.counters.flushDaily()
  const target = { kind: 'tenant', targetId: tenant.id } as const
  await changeRow(
    async () => (await reopened(context)).tenant,
    precondition,
    (read) =>
      revokeWith(context, target, { rows: context.store.tenant, read, change: { status: 'deleted' } }),
  )
  await context.store.tenant.leaveTombstone(context.now())
  // The tenant's own events go with it, so the operator's log keeps who did this.
  platform.log.info({ reqId: trace.requestId, tenant: tenant.slug, actor: trace.actor }, 'Tenant deleted')
}
