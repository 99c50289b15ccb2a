import type { ErrorId } from '../../contracts/errors/catalogue.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Application } from '../../data/applications.ts'
import { matchesHash } from '../../lib/secrets.ts'
import { hasExpired } from '../../services/client-secrets.ts'
import type { TenantContext } from '../../services/context.ts'
import { isBasic, readBasic } from './basic.ts'
import type { ClientRequest, Credentials } from './credentials.ts'
import { readPost } from './post.ts'

export const SECRET_METHODS = ['client_secret_basic', 'client_secret_post']

/** The client that a request says it is from, proven or not. */
export function claimedClientId({ authorization, parameters }: ClientRequest): string | undefined {
  return (isBasic(authorization) ? readBasic(authorization)[0] : readPost(parameters))?.clientId
}

/** The ways to read the request's credentials, the likeliest first. */
function readCredentials({ authorization, parameters }: ClientRequest): Credentials[] {
  const form = readPost(parameters)
  if (!isBasic(authorization)) {
    if (form.clientId) return [form]
    throw new Refusal(authorization ? 'client_credentials_malformed' : 'client_credentials_missing')
  }
  const readings = readBasic(authorization)
  if (readings.length === 0) throw new Refusal('client_credentials_malformed')
  // RFC 6749 §2.3 allows one method. Saying the same thing twice does no harm, and clients do it.
  const agreeing = readings.filter(
    ({ clientId, secret }) => (form.clientId ?? clientId) === clientId && (form.secret ?? secret) === secret,
  )
  if (agreeing.length === 0) throw new Refusal('client_credentials_conflict')
  return agreeing
}

function faultOf(client: Application, secret: string | undefined, now: Date): ErrorId | undefined {
  if (client.config.clientType === 'public') {
    if (secret !== undefined) return 'client_secret_unexpected'
  } else {
    if (secret === undefined) return 'client_secret_missing'
    const match = client.secrets.find(({ hash }) => matchesHash(secret, hash))
    if (!match) return 'client_secret_wrong'
    if (hasExpired(match, now)) return 'client_secret_expired'
  }
  return client.config.status === 'active' ? undefined : 'client_disabled'
}

/** Every failure gets the same answer. The tenant's event has the cause. */
export async function authenticateClient(
  context: TenantContext,
  request: ClientRequest,
): Promise<Application> {
  request.parameters.requireNoRepeats()
  let cause: ErrorId = 'client_unknown'
  for (const { clientId = '', secret } of readCredentials(request)) {
    const client = await context.store.applications.byClientId(clientId)
    if (!client) continue
    const fault = faultOf(client, secret, context.now())
    if (!fault) return client
    // The reading that got furthest explains best.
    if (cause === 'client_unknown' || cause === 'client_secret_wrong') cause = fault
  }
  throw new Refusal('client_authentication_failed', { cause })
}
