import { clientIdFault, usesSecrets } from '../../contracts/application-rules.ts'
import {
  type ApplicationConfig,
  ApplicationFields,
  DEVICE_GRANT,
  type NewApplication,
} from '../../contracts/applications.ts'
import { invalidFields, Refusal, requireValid } from '../../contracts/errors/refusal.ts'
import { isReservedScope, levelOf } from '../../contracts/levels.ts'
import { validate } from '../../contracts/validation.ts'
import type { Application } from '../../data/applications.ts'
import { newId } from '../../lib/ids.ts'
import { mergePatch } from '../../lib/objects.ts'
import { quote } from '../../lib/text.ts'
import { requireRoom, warnOfQuotas } from '../billing/quotas.ts'
import type { ManagementContext, TenantContext } from '../context.ts'
import { changesOf } from '../events/changes.ts'
import { withEvent } from '../events/events.ts'
import { ensureKey } from '../keys/keys.ts'
import { currentGeneration, revoke, revokeWith } from '../revocation/revocations.ts'
import { changeRow, firstRevision, found, type Precondition } from '../rows/revisions.ts'
import { checkedConfig, originsOf } from './rules.ts'
import { makeSecret } from './secret-hashes.ts'

function requireWithinLevel({ level }: ManagementContext, config: ApplicationConfig): void {
  if (levelOf(config.permissions.scopes ?? []) > level) throw new Refusal('level_above_own')
}

export async function getApplication(context: TenantContext, clientId: string): Promise<Application> {
  return found(await context.store.applications.byClientId(clientId), 'application', clientId)
}

/** The application, if the caller may change it. */
export async function applicationToChange(
  context: ManagementContext,
  clientId: string,
): Promise<Application> {
  const application = await getApplication(context, clientId)
  requireWithinLevel(context, application.config)
  return application
}

/** So that the key is in the key set before the application can be used. */
export async function ensureIdTokenKey(context: TenantContext, config: ApplicationConfig): Promise<void> {
  if (config.permissions.grantTypes.some((type) => type === 'authorization_code' || type === DEVICE_GRANT))
    await ensureKey(context, config.idTokenAlgorithm)
}

/** A client for the management API alone gets no token that counts. */
function quotasUsedBy({ permissions: { grantTypes, scopes = [] } }: ApplicationConfig): 'machineTokens'[] {
  const onlyManages = scopes.length > 0 && scopes.every(isReservedScope)
  return grantTypes.includes('client_credentials') && !onlyManages ? ['machineTokens'] : []
}

function clientIdTaken(clientId: string): Refusal {
  return new Refusal('already_exists', {
    description: `An application with the client id ${quote(clientId)} already exists.`,
  })
}

export async function createApplication(context: ManagementContext, input: NewApplication) {
  const id = newId('application')
  const { clientId = id, clientSecret, clientSecretHash, ...fields } = input
  const config = checkedConfig(context, fields)
  requireValid(
    !usesSecrets(config) &&
      (clientSecret ?? clientSecretHash) !== undefined && {
        path: clientSecret ? 'clientSecret' : 'clientSecretHash',
        message: `must be left out for ${config.clientType === 'public' ? 'a public application' : 'one that requires privateKeyJwt'}`,
      },
    clientIdFault(clientId),
  )
  requireWithinLevel(context, config)
  if (input.clientId && (await context.store.users.bySub(clientId)))
    throw invalidFields([{ path: 'clientId', message: 'must not be a user’s id' }])
  // The insert decides, but by then a key may have been made for nothing.
  if (input.clientId && (await context.store.applications.byClientId(clientId))) throw clientIdTaken(clientId)
  await ensureIdTokenKey(context, config)
  const secret = usesSecrets(config) ? makeSecret(context.now(), input) : undefined
  // Under a lock, so that a burst cannot pass the quota by more than one for each other instance.
  const application = await context.platform.locks.hold(`${context.tenant.id} applications`, async () => {
    await requireRoom(context, 'applications', ...quotasUsedBy(config))
    return context.store.applications.insert(
      {
        id,
        clientId,
        config,
        secrets: secret ? [secret.stored] : [],
        origins: originsOf(config),
        generation: 0,
        ...firstRevision(context.now()),
      },
      await withEvent(context, 'application.created', { clientId }),
    )
  })
  if (!application) throw clientIdTaken(clientId)
  // The secret is shown only in this answer, so nothing may fail now.
  await warnOfQuotas(context).catch((err) => context.platform.log.warn({ err }, 'Could not check quotas'))
  return { application, clientSecret: secret?.value }
}

/** An application that comes to need a secret gets one, and one that no longer does loses them. */
export async function updateApplication(
  context: ManagementContext,
  clientId: string,
  patch: object,
  precondition: Precondition,
) {
  const secret = makeSecret(context.now())
  const application = await changeRow(
    () => applicationToChange(context, clientId),
    precondition,
    async (row) => {
      const fixed = row.selfRegistered ? Object.keys(patch).filter((field) => field !== 'status') : []
      requireValid(
        ...fixed.map((path) => ({ path, message: 'cannot be changed for a self-registered application' })),
      )
      const config = checkedConfig(context, validate(ApplicationFields, mergePatch(row.config, patch)))
      requireWithinLevel(context, config)
      if (quotasUsedBy(config).length > quotasUsedBy(row.config).length)
        await requireRoom(context, 'machineTokens')
      await ensureIdTokenKey(context, config)
      const kept = row.secrets.length > 0 ? row.secrets : [secret.stored]
      const change = {
        config,
        origins: originsOf(config),
        secrets: usesSecrets(config) ? kept : [],
      }
      const data = { changed: Object.keys(patch), changes: changesOf(row.config, config) }
      const event = await withEvent(context, 'application.updated', { clientId, data })
      // What was issued to a client that had to authenticate must not become usable without that.
      const endsTokens =
        (config.status === 'disabled' && row.config.status === 'active') ||
        (config.clientType === 'public' && row.config.clientType === 'confidential')
      const rows = context.store.applications
      if (!endsTokens) return rows.revise(row, change, context.now(), event)
      const target = currentGeneration('application', row)
      return revokeWith(
        context,
        target,
        { rows, read: row, change: { ...change, generation: target.generation } },
        event,
      )
    },
  )
  const isNew = application.secrets.some(({ id }) => id === secret.stored.id)
  return { application, clientSecret: isNew ? secret.value : undefined }
}

export async function revokeApplication(context: ManagementContext, clientId: string): Promise<Application> {
  const application = await applicationToChange(context, clientId)
  const facts = { clientId, once: `${application.id} ${application.generation}` }
  await revoke(
    context,
    currentGeneration('application', application),
    await withEvent(context, 'application.revoked', facts),
  )
  return application
}

/** One that registered itself may have taken the name of one of the tenant's own. */
export function applicationName({
  config,
  selfRegistered,
}: Pick<Application, 'config' | 'selfRegistered'>): string {
  return selfRegistered ? `Self-registered: ${config.displayName}` : config.displayName
}

export async function deleteApplication(
  context: ManagementContext,
  clientId: string,
  precondition: Precondition,
) {
  await changeRow(
    () => applicationToChange(context, clientId),
    precondition,
    async (read) => {
      const event = await withEvent(context, 'application.deleted', {
        clientId,
        data: { name: applicationName(read) },
        once: read.id,
      })
      const removal = { rows: context.store.applications, read, change: 'remove' } as const
      return revokeWith(context, { kind: 'application', targetId: read.id }, removal, event)
    },
  )
}
