import { PATHS } from '../../contracts/addresses.ts'
import { usesSecrets } from '../../contracts/application-rules.ts'
import type { ClientMetadata } from '../../contracts/client-metadata.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Application } from '../../data/applications.ts'
import { epochSeconds } from '../../lib/clock.ts'
import { newId } from '../../lib/ids.ts'
import { matchesHash, newSecret, sha256 } from '../../lib/secrets.ts'
import {
  addSelfRegistered,
  removeSelfRegistered,
  reviseSelfRegistered,
} from '../../services/applications/client-registration.ts'
import { makeSecret } from '../../services/applications/secret-hashes.ts'
import type { TenantContext } from '../../services/context.ts'
import { changeRow } from '../../services/rows/revisions.ts'
import { settingsOf } from '../../services/tenants/tenants.ts'
import { metadataOf, readMetadata } from './metadata.ts'

// RFC 7591, and RFC 7592 for what a client may do with its registration afterwards.

const DEFAULTS = { method: 'client_secret_basic', name: 'Unnamed application' } as const

export interface RegistrationAccess {
  clientId: string
  token?: string
}

export function requireDynamicRegistration({ tenant }: TenantContext): void {
  if (!settingsOf(tenant).clientRegistration.dynamic) throw new Refusal('client_registration_off')
}

function informationOf(
  context: TenantContext,
  client: Application,
  token = '',
  method?: ClientMetadata['token_endpoint_auth_method'],
) {
  return {
    ...metadataOf(client.config, method),
    client_id: client.clientId,
    client_id_issued_at: epochSeconds(client.createdAt),
    client_secret_expires_at: usesSecrets(client.config) ? 0 : undefined,
    scope: settingsOf(context.tenant).clientRegistration.scopes.join(' '),
    registration_access_token: token,
    registration_client_uri: `${context.issuer}${PATHS.register}/${client.clientId}`,
  }
}

export async function registerClient(context: TenantContext, body: unknown) {
  const { config, method } = readMetadata(context, body, DEFAULTS)
  const [id, token] = [newId('application'), `glrg_${newSecret()}`]
  const secret = usesSecrets(config) ? makeSecret(context.now()) : undefined
  const credentials = { secrets: secret ? [secret.stored] : [], registrationTokenHash: sha256(token) }
  const client = await addSelfRegistered(
    context,
    { id, clientId: id, selfRegistered: 'dynamic', ...credentials },
    config,
  )
  return { ...informationOf(context, client as Application, token, method), client_secret: secret?.value }
}

/** RFC 7592 §2.1: a client that does not exist gets the same answer as a wrong token. */
async function ownRegistration(
  context: TenantContext,
  { clientId, token = '' }: RegistrationAccess,
): Promise<Application> {
  const client = await context.store.applications.byClientId(clientId)
  const isOwn = client?.registrationTokenHash && matchesHash(token, client.registrationTokenHash)
  if (!isOwn || client.config.status !== 'active')
    throw new Refusal('registration_token_invalid', { story: { clientId } })
  return client
}

export async function readRegistration(context: TenantContext, access: RegistrationAccess) {
  return informationOf(context, await ownRegistration(context, access), access.token)
}

export async function replaceRegistration(context: TenantContext, access: RegistrationAccess, body: unknown) {
  const refuse = (description: string) => new Refusal('client_metadata_invalid', { description })
  let method: ClientMetadata['token_endpoint_auth_method']
  const client = await changeRow(
    () => ownRegistration(context, access),
    undefined,
    (row) => {
      const next = readMetadata(context, body, DEFAULTS)
      const { client_id, client_secret } = body as Record<string, unknown>
      if (client_id !== row.clientId) throw refuse('client_id must be that of this registration.')
      const isCurrent =
        typeof client_secret === 'string' && row.secrets.some(({ hash }) => matchesHash(client_secret, hash))
      if (client_secret && !isCurrent) throw refuse('client_secret must be left out, or be the current one.')
      if (
        next.config.clientType !== row.config.clientType ||
        usesSecrets(next.config) !== usesSecrets(row.config)
      )
        throw refuse('token_endpoint_auth_method cannot change to another kind.')
      method = next.method
      return reviseSelfRegistered(context, row, next.config)
    },
  )
  return informationOf(context, client, access.token, method)
}

export async function deleteRegistration(context: TenantContext, access: RegistrationAccess): Promise<void> {
  await removeSelfRegistered(context, await ownRegistration(context, access), 'client_request')
}
