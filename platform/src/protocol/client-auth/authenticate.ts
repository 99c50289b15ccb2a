import type { ErrorId } from '../../contracts/errors/catalogue.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Application } from '../../data/applications.ts'
import { asPermitted } from '../../services/applications/client-registration.ts'
import { hasExpired } from '../../services/applications/client-secrets.ts'
import { findSecret } from '../../services/applications/secret-hashes.ts'
import type { Admission, TenantContext } from '../../services/context.ts'
import { clientByDocument } from '../client-registration/document.ts'
import { invalidParameter } from '../parameters.ts'
import { isBasic, readBasic } from './basic.ts'
import type { ClientRequest, Credentials } from './credentials.ts'
import { readPost } from './post.ts'
import { assertionFault, JWT_BEARER, readAssertion } from './private-key-jwt.ts'

export const CONFIDENTIAL_METHODS = ['client_secret_basic', 'client_secret_post', 'private_key_jwt']

/** The client that a request says it is from, proven or not. */
export function claimedClientId({ authorization, parameters }: ClientRequest): string | undefined {
  return (
    (isBasic(authorization) ? readBasic(authorization)[0] : readPost(parameters))?.clientId ??
    readAssertion(parameters)?.clientId
  )
}

/** The ways to read the request's credentials, the likeliest first. */
function readCredentials({ authorization, parameters }: ClientRequest): Credentials[] {
  const form = readPost(parameters)
  if (parameters.get('client_assertion') || parameters.get('client_assertion_type')) {
    if (parameters.require('client_assertion_type') !== JWT_BEARER)
      throw invalidParameter('client_assertion_type', `must be ${JWT_BEARER}`)
    if (form.secret || isBasic(authorization)) throw new Refusal('client_credentials_conflict')
    // RFC 7521 §4.2: a `client_id` beside it has to agree, which checking the assertion against that client sees to.
    return [
      {
        assertion: parameters.require('client_assertion'),
        clientId: form.clientId ?? readAssertion(parameters)?.clientId,
      },
    ]
  }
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

async function secretFault(
  context: TenantContext,
  client: Application,
  secret: string | undefined,
): Promise<ErrorId | undefined> {
  if (client.config.clientType === 'public')
    return secret === undefined ? undefined : 'client_secret_unexpected'
  if (client.config.requirements.privateKeyJwt) return 'client_assertion_required'
  if (secret === undefined) return 'client_secret_missing'
  const match = await findSecret(context, client, secret)
  if (!match) return 'client_secret_wrong'
  return hasExpired(match, context.now()) ? 'client_secret_expired' : undefined
}

/**
 * Every failure gets the same answer. The tenant's event has the cause. `acceptedAt` is for checking
 * again a request that is still being served.
 */
export async function authenticateClient(
  context: TenantContext,
  request: ClientRequest,
  acceptedAt?: Date,
): Promise<Application> {
  request.parameters.requireNoRepeats()
  let cause: ErrorId = 'client_unknown'
  for (const { clientId = '', secret, assertion } of readCredentials(request)) {
    let stored = await context.store.applications.byClientId(clientId)
    // Keys in a metadata document come and go with it, whether or not anyone signs in.
    if (stored?.selfRegistered && stored.config.jwks) stored = await clientByDocument(context, clientId)
    if (!stored) continue
    const client = asPermitted(context, stored)
    if (assertion) await requireAssertion(context, client, assertion, acceptedAt)
    const wrong = assertion ? undefined : await secretFault(context, client, secret)
    const fault = wrong ?? (client.config.status === 'active' ? undefined : 'client_disabled')
    if (!fault) return client
    // The reading that got furthest explains best.
    if (cause === 'client_unknown' || cause === 'client_secret_wrong') cause = fault
  }
  throw new Refusal('client_authentication_failed', { cause })
}

async function requireAssertion(
  context: TenantContext,
  client: Application,
  assertion: string,
  acceptedAt?: Date,
) {
  const isPublic = client.config.clientType === 'public'
  const reason = isPublic
    ? 'The application is public'
    : await assertionFault(context, client, assertion, acceptedAt)
  if (reason)
    throw new Refusal('client_authentication_failed', {
      cause: 'client_assertion_invalid',
      story: { reason },
    })
}

/** Anyone can pose as a public client, or register one, so those requests count against their address instead. */
export async function admitClient(
  context: TenantContext,
  client: Application,
  lane: Admission['lane'],
): Promise<void> {
  if (client.config.clientType === 'confidential' && !client.selfRegistered) await context.admit({ lane })
}
