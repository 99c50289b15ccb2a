import { isDeepStrictEqual } from 'node:util'
import { usesSecrets } from '../../contracts/application-rules.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Application } from '../../data/applications.ts'
import { MINUTE } from '../../lib/clock.ts'
import { newId } from '../../lib/ids.ts'
import { endpointUrlFault } from '../../lib/uris.ts'
import { addSelfRegistered, reviseSelfRegistered } from '../../services/applications/client-registration.ts'
import { REFETCH_SECONDS, remoteDocument } from '../../services/applications/remote-documents.ts'
import type { TenantContext } from '../../services/context.ts'
import { currentGeneration, revoke } from '../../services/revocation/revocations.ts'
import { settingsOf } from '../../services/tenants/tenants.ts'
import { readMetadata } from './metadata.ts'

// OAuth Client ID Metadata Document (draft-ietf-oauth-client-id-metadata-document)

const MAX_AGE = 5 * MINUTE
const MAX_BYTES = 10 * 1024

/** With a path, and written as it is fetched, so with no dot segments. */
function isDocumentAddress({ tenant }: TenantContext, clientId: string): boolean {
  if (!settingsOf(tenant).clientRegistration.metadataDocuments) return false
  if (clientId.length > 200 || endpointUrlFault(clientId)) return false
  const { href, pathname } = new URL(clientId)
  return href === clientId && pathname !== '/'
}

/** Whether a request in this client's name would register it. */
export async function isUnmetDocument(context: TenantContext, clientId = ''): Promise<boolean> {
  return isDocumentAddress(context, clientId) && !(await context.store.applications.byClientId(clientId))
}

async function fetchConfig(context: TenantContext, clientId: string, maxAge: number) {
  try {
    const document = await remoteDocument(context, clientId, { maxAge, maxBytes: MAX_BYTES })
    if (document.client_id !== clientId) throw new Error('Its client_id is not its own address')
    const { config } = readMetadata(context, document, { method: 'none', name: new URL(clientId).host })
    if (usesSecrets(config) || 'client_secret' in document)
      throw new Error('It is public, and so cannot have a secret')
    return config
  } catch (error) {
    // What an address answered is told only to the tenant.
    throw new Refusal('client_document_unusable', { story: { clientId, reason: (error as Error).message } })
  }
}

/** The application, made from its document or brought up to date with it where the client id is the address of one. */
export async function clientByDocument(
  context: TenantContext,
  clientId: string,
): Promise<Application | undefined> {
  const stored = await context.store.applications.byClientId(clientId)
  const isOurs =
    stored && (stored.selfRegistered !== 'metadata_document' || stored.config.status !== 'active')
  if (isOurs || !isDocumentAddress(context, clientId)) return stored
  const cached = stored && (await fetchConfig(context, clientId, MAX_AGE).catch(() => undefined))
  if (stored && isDeepStrictEqual(stored.config, cached)) return stored
  // An old copy only ever confirms. It may have been mended since, or another instance may have read a newer one.
  const config = await fetchConfig(context, clientId, REFETCH_SECONDS)
  if (stored && isDeepStrictEqual(stored.config, config)) return stored
  // What was issued to a client that had to authenticate must not become usable without that.
  if (stored && stored.config.clientType !== config.clientType)
    await revoke(context, currentGeneration('application', stored))
  const registration = {
    id: newId('application'),
    clientId,
    secrets: [],
    selfRegistered: 'metadata_document' as const,
  }
  const current = stored && (await context.store.applications.byClientId(clientId))
  const written = current
    ? reviseSelfRegistered(context, current, config)
    : addSelfRegistered(context, registration, config)
  return (await written) ?? context.store.applications.byClientId(clientId)
}
