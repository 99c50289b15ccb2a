import type { ApplicationConfig } from '../../contracts/applications.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import type { Application } from '../../data/applications.ts'
import { addSeconds, DAY } from '../../lib/clock.ts'
import type { TenantContext } from '../context.ts'
import { recordEvent } from '../events/events.ts'
import { revoke } from '../revocation/revocations.ts'
import { firstRevision } from '../rows/revisions.ts'
import { settingsOf } from '../tenants/tenants.ts'
import { ensureIdTokenKey } from './applications.ts'
import { originsOf } from './rules.ts'

// Applications that strangers register, by RFC 7591 or by a metadata document.

const FIRST_REVIEW_SECONDS = DAY

/** The application as it may act now. What a self-registered one may ask for is the tenant's setting, never its own. */
export function asPermitted({ tenant }: TenantContext, application: Application): Application {
  const { selfRegistered, config } = application
  if (!selfRegistered) return application
  const { dynamic, metadataDocuments, scopes } = settingsOf(tenant).clientRegistration
  const isOn = selfRegistered === 'dynamic' ? dynamic : metadataDocuments
  const permissions = { ...config.permissions, scopes }
  return { ...application, config: { ...config, permissions, status: isOn ? config.status : 'disabled' } }
}

type Registration = Pick<
  Application,
  'id' | 'clientId' | 'secrets' | 'selfRegistered' | 'registrationTokenHash'
>

/** Answers nothing if the client id is taken. These count towards no quota, which a stranger could otherwise fill. */
export async function addSelfRegistered(
  context: TenantContext,
  registration: Registration,
  config: ApplicationConfig,
) {
  const { applications } = context.store
  if ((await applications.count({ selfRegistered: { $gt: '' } })) >= LIMITS.selfRegisteredPerTenant) {
    const description = `A tenant has at most ${LIMITS.selfRegisteredPerTenant} self-registered applications.`
    throw new Refusal('limit_reached', { description })
  }
  await ensureIdTokenKey(context, config)
  const now = context.now()
  const times = { reviewAt: addSeconds(now, FIRST_REVIEW_SECONDS), ...firstRevision(now) }
  const application = await applications.insert({
    ...registration,
    config,
    origins: originsOf(config),
    generation: 0,
    ...times,
  })
  const { clientId, selfRegistered } = registration
  if (application) await recordEvent(context, 'application.created', { clientId, data: { selfRegistered } })
  return application
}

/** Answers nothing if it has changed since it was read. Whether it is disabled stays the tenant's decision. */
export async function reviseSelfRegistered(
  context: TenantContext,
  row: Application,
  next: ApplicationConfig,
) {
  const config = { ...next, status: row.config.status }
  const changed = await context.store.applications.revise(
    row,
    { config, origins: originsOf(config) },
    context.now(),
  )
  if (changed)
    await recordEvent(context, 'application.updated', {
      clientId: row.clientId,
      data: { changed: ['metadata'] },
    })
  return changed
}

export async function removeSelfRegistered(
  context: TenantContext,
  { id, clientId }: Application,
  reason: string,
) {
  await revoke(context, { kind: 'application', targetId: id })
  await recordEvent(context, 'application.deleted', { clientId, data: { reason } })
}
