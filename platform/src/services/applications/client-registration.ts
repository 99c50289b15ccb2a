import type { ApplicationConfig } from '../../contracts/applications.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import type { Application } from '../../data/applications.ts'
import { addSeconds, DAY } from '../../lib/clock.ts'
import type { TenantContext } from '../context.ts'
import { changesOf } from '../events/changes.ts'
import { withEvent } from '../events/events.ts'
import { revoke } from '../revocation/revocations.ts'
import { firstRevision } from '../rows/revisions.ts'
import { settingsOf } from '../tenants/tenants.ts'
import { applicationName, ensureIdTokenKey } from './applications.ts'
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
  const { clientId, selfRegistered } = registration
  return applications.insert(
    {
      ...registration,
      config,
      origins: originsOf(config),
      generation: 0,
      ...times,
    },
    await withEvent(context, 'application.created', { clientId, data: { selfRegistered } }),
  )
}

/** Answers nothing if it has changed since it was read. Whether it is disabled stays the tenant's decision. */
export async function reviseSelfRegistered(
  context: TenantContext,
  row: Application,
  next: ApplicationConfig,
) {
  const config = { ...next, status: row.config.status }
  const data = { changed: ['metadata'], changes: changesOf(row.config, config) }
  const event = await withEvent(context, 'application.updated', { clientId: row.clientId, data })
  return context.store.applications.revise(row, { config, origins: originsOf(config) }, context.now(), event)
}

export async function removeSelfRegistered(context: TenantContext, application: Application, reason: string) {
  const { id, clientId } = application
  const event = await withEvent(context, 'application.deleted', {
    clientId,
    data: { name: applicationName(application), reason },
    once: id,
  })
  await revoke(context, { kind: 'application', targetId: id }, event)
}
