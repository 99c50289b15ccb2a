import type { Family } from '../../data/authorizations.ts'
import { addSeconds } from '../../lib/clock.ts'
import { newId } from '../../lib/ids.ts'
import { grantConsent } from '../../services/access/authorizations.ts'
import type { TenantContext } from '../../services/context.ts'
import { lineageOf } from '../../services/revocation/lineage.ts'
import { lifetimesOf } from '../../services/tenants/tenants.ts'
import type { Granted } from '../sign-in/step.ts'
import { storeToken } from '../tokens/issue.ts'
import { idOfOpaqueToken, newCode } from '../tokens/opaque.ts'
import { type AuthorizationResponse, respond } from './destination.ts'
import { spendPushed } from './pushed.ts'
import type { AuthorizationRequest } from './request.ts'

/** Not yet stored. */
export async function newFamily(
  context: TenantContext,
  request: Pick<AuthorizationRequest, 'client' | 'resources'>,
  { signedIn: { user, session }, consent, scopes }: Granted,
): Promise<Family> {
  const { client } = request
  return {
    id: newId('authorization'),
    tenantId: context.tenant.id,
    type: 'ad-hoc',
    status: 'valid',
    applicationId: client.id,
    applicationGeneration: client.generation,
    clientId: client.clientId,
    userId: user.id,
    userGeneration: session.userGeneration,
    subject: user.sub,
    consentId: (consent ?? (await grantConsent(context, user, client, scopes))).id,
    sessionId: session.id,
    authTime: session.authTime,
    methods: session.methods,
    scopes,
    resources: request.resources,
    createdAt: context.now(),
  }
}

/** Starts a family, with the code as its first token (RFC 6749 §4.1.2). */
export async function issueCode(
  context: TenantContext,
  request: AuthorizationRequest,
  granted: Granted,
): Promise<AuthorizationResponse> {
  const { client, redirectUri, codeChallenge, nonce, jkt, pushedUri } = request
  if (pushedUri) await spendPushed(context, pushedUri)
  const family = await newFamily(context, request, granted)
  const { scopes, subject } = family
  const code = newCode()
  const holder = { client, subject, lineage: lineageOf(family) }
  const expiresAt = addSeconds(family.createdAt, lifetimesOf(context.tenant, client).authorizationCode)
  await Promise.all([
    context.store.authorizations.append(family),
    storeToken(context, holder, 'authorization_code', {
      id: idOfOpaqueToken(code),
      scopes,
      expiresAt,
      redirectUri,
      codeChallenge,
      nonce,
      jkt,
    }),
  ])
  return respond(context, request, { code })
}
