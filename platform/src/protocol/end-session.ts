import { Refusal } from '../contracts/errors/refusal.ts'
import { LogoutParameters } from '../contracts/oauth.ts'
import type { Application } from '../data/applications.ts'
import { withQuery } from '../lib/uris.ts'
import type { TenantContext } from '../services/context.ts'
import { endSession, type SignedIn } from '../services/sign-in/sessions.ts'
import { requireKnownClient } from './authorize/destination.ts'
import { type Parameters, readState } from './parameters.ts'
import { requireEndpoint } from './permissions.ts'
import { requireRegistered } from './registered-uris.ts'
import { genuineClaims } from './tokens/jwt.ts'

/** OpenID Connect RP-Initiated Logout §2 */
export interface LogoutRequest {
  client?: Application
  /** The user that a genuine hint names. */
  hintedSubject?: string
  /** Where to go afterwards, with `state`. */
  returnTo?: string
  /** What was passed over so that the user can still sign out, for the tenant's events. */
  passedOver?: Refusal
  /** What a confirmation has to carry to the next request. */
  encoded: string
}

export async function readLogoutRequest(
  context: TenantContext,
  parameters: Parameters,
): Promise<LogoutRequest> {
  parameters.requireNoRepeats(Object.keys(LogoutParameters.properties))
  const [idToken, clientId, uri] = ['id_token_hint', 'client_id', 'post_logout_redirect_uri'].map((name) =>
    parameters.get(name),
  )
  const hint = idToken ? await genuineClaims(context, idToken, 'id_token') : undefined
  if (hint && clientId && hint.aud !== clientId) {
    throw new Refusal('id_token_hint_invalid', { story: { received: String(hint.aud), expected: clientId } })
  }
  const client = clientId
    ? requireKnownClient(await context.store.applications.byClientId(clientId), clientId)
    : hint && (await context.store.applications.byClientId(String(hint.aud)))
  if (client) requireEndpoint(client, 'end_session')
  if (client && uri) requireRegistered(client, 'post_logout_redirect_uri', uri)

  // An application may have been disabled because its address is in other hands.
  const mayReturn = client?.config.status === 'active'
  const uriFault = client ? 'client_disabled' : 'logout_client_missing'
  const fault = idToken && !hint ? 'id_token_hint_invalid' : uri && !mayReturn && uriFault
  const carried = new URLSearchParams(client ? parameters.entries(['post_logout_redirect_uri', 'state']) : [])
  if (client) carried.set('client_id', client.clientId)
  return {
    client,
    hintedSubject: hint?.sub,
    returnTo: uri && mayReturn ? withQuery(uri, { state: readState(parameters, 'query') }) : undefined,
    passedOver: fault ? new Refusal(fault, { story: { clientId: client?.clientId } }) : undefined,
    encoded: carried.toString(),
  }
}

/** Any site can send a browser here, so only the user's own ID token spares them the question. */
export function mustConfirm(request: LogoutRequest, signedIn: SignedIn): boolean {
  return request.hintedSubject !== signedIn.user.sub
}

export async function signOut(
  context: TenantContext,
  request: LogoutRequest,
  signedIn: SignedIn | undefined,
): Promise<void> {
  if (signedIn) await endSession(context, signedIn, request.client?.clientId)
}
