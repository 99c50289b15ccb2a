import { ACR } from '../../contracts/claims.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { isReservedScope } from '../../contracts/levels.ts'
import { LIMITS, PARAMETER_LENGTHS } from '../../contracts/limits.ts'
import { AuthorizationParameters, PROMPTS, RESPONSE_MODES } from '../../contracts/oauth.ts'
import type { Application } from '../../data/applications.ts'
import { words } from '../../lib/text.ts'
import { scopesOf } from '../../services/access/scopes.ts'
import type { TenantContext } from '../../services/context.ts'
import { isConsole } from '../../services/installation/built-in-tenant.ts'
import { offersRegistration } from '../../services/tenants/features.ts'
import { invalidParameter, type Parameters, readState } from '../parameters.ts'
import { requireEndpoint, requireGrant } from '../permissions.ts'
import { readChallenge } from '../pkce.ts'
import {
  isPermittedScope,
  narrowResources,
  requestedScopes,
  requirePermittedScopes,
  resourcesOf,
} from '../scopes.ts'
import { genuineClaims } from '../tokens/jwt.ts'
import type { Destination } from './destination.ts'
import { isPushedUri } from './pushed.ts'

export const KNOWN_PARAMETERS = Object.keys(AuthorizationParameters.properties)

type Prompt = (typeof PROMPTS)[number]

export interface AuthorizationRequest extends Destination {
  scopes: string[]
  resources?: string[]
  codeChallenge?: string
  nonce?: string
  prompts: Prompt[]
  maxAge?: number
  multiFactor: boolean
  loginHint?: string
  hintedSubject?: string
  /** The thumbprint of the DPoP key that the code is to be bound to. */
  jkt?: string
  pushedUri?: string
}

/** RFC 6749 §4.1.1 and OpenID Connect Core §3.1.2.1. `parameters` have been through `resolvePushed`. */
export async function readAuthorizationRequest(
  context: TenantContext,
  destination: Destination,
  parameters: Parameters,
): Promise<AuthorizationRequest> {
  const { client } = destination
  parameters.requireNoRepeats(KNOWN_PARAMETERS)
  if (parameters.get('request')) throw new Refusal('request_object_unsupported')
  const pushedUri = parameters.get('request_uri')
  if (pushedUri && !isPushedUri(pushedUri)) throw new Refusal('request_uri_unsupported')
  if (!pushedUri && client.config.requirements.par) throw new Refusal('par_required')
  requireCodeResponse(parameters)
  requireGrant(client, 'authorization_code')
  requireEndpoint(client, 'authorization')
  return {
    ...destination,
    state: readState(parameters, destination.mode),
    ...(await readAccess(context, client, parameters)),
    codeChallenge: readChallenge(client, parameters),
    jkt: readThumbprint(parameters),
    pushedUri,
    nonce: parameters.get('nonce'),
    prompts: readPrompts(context, parameters),
    maxAge: readMaxAge(parameters),
    multiFactor: asksMultiFactor(parameters),
    loginHint: parameters.get('login_hint'),
    hintedSubject: await readHint(context, client, parameters),
  }
}

/**
 * A request as it is stored, which anyone can make us do. Apart from reading it, so that one which is stored
 * already can be finished whatever its size.
 */
export function storableRequest(parameters: Parameters): string {
  for (const name of KNOWN_PARAMETERS) {
    const most = PARAMETER_LENGTHS[name] ?? PARAMETER_LENGTHS.other
    if (parameters.all(name).join('').length > most)
      throw invalidParameter(name, `must have at most ${most} characters`)
  }
  const encoded = parameters.encode(KNOWN_PARAMETERS)
  if (encoded.length <= LIMITS.storedRequestBytes) return encoded
  throw new Refusal('parameter_invalid', {
    description: `The parameters must have at most ${LIMITS.storedRequestBytes} bytes together, as they are encoded.`,
  })
}

function requireCodeResponse(parameters: Parameters): void {
  const type = parameters.require('response_type')
  if (type !== 'code')
    throw new Refusal('response_type_unsupported', { story: { received: type, expected: 'code' } })
  const mode = parameters.get('response_mode')
  if (mode && !RESPONSE_MODES.some((offered) => offered === mode)) {
    throw invalidParameter('response_mode', `must be ${RESPONSE_MODES.join(' or ')}`)
  }
}

export async function readAccess(context: TenantContext, client: Application, parameters: Parameters) {
  const named = requestedScopes(parameters)
  const known = await scopesOf(context)
  // RFC 6749 §3.3 allows a default. A client that the tenant has not met may not know what to ask for.
  const defaults = (client.selfRegistered && client.config.permissions.scopes) || []
  const scopes = named.length > 0 ? named : defaults.filter((scope) => isPermittedScope(client, known, scope))
  if (scopes.length === 0) throw new Refusal('scope_missing')
  requirePermittedScopes(client, known, scopes)
  // A tenant's users never manage it. The console's users are the people who do.
  if (scopes.some(isReservedScope) && !isConsole(context, client.clientId))
    throw new Refusal('scope_reserved')
  const asked = parameters.all('resource')
  return {
    scopes,
    resources: asked.length > 0 ? narrowResources(resourcesOf(context, known, scopes), asked) : undefined,
  }
}

function readPrompts(context: TenantContext, parameters: Parameters): Prompt[] {
  const asked = words(parameters.get('prompt'))
  if (asked.includes('none') && asked.length > 1)
    throw invalidParameter('prompt', 'must not combine none with another value')
  if (asked.includes('create') && !offersRegistration(context)) throw new Refusal('registration_unavailable')
  const prompts = PROMPTS.filter((prompt) => asked.includes(prompt))
  if (prompts.length < asked.length) throw invalidParameter('prompt', `must hold only ${PROMPTS.join(', ')}`)
  return prompts
}

/** The values are in order of preference, and unknown ones do not count (OpenID Connect Core §3.1.2.1). */
function asksMultiFactor(parameters: Parameters): boolean {
  const known: string[] = Object.values(ACR)
  return words(parameters.get('acr_values')).find((value) => known.includes(value)) === ACR.multiFactor
}

function readThumbprint(parameters: Parameters): string | undefined {
  const jkt = parameters.get('dpop_jkt')
  if (jkt && !/^[\w-]{43}$/.test(jkt))
    throw invalidParameter('dpop_jkt', 'must be a SHA-256 JWK thumbprint in base64url')
  return jkt
}

function readMaxAge(parameters: Parameters): number | undefined {
  const text = parameters.get('max_age')
  if (text === undefined) return undefined
  if (!/^\d+$/.test(text)) throw invalidParameter('max_age', 'must be a whole number of seconds, 0 or more')
  return Number(text)
}

async function readHint(context: TenantContext, client: Application, parameters: Parameters) {
  const idToken = parameters.get('id_token_hint')
  if (idToken === undefined) return undefined
  const claims = await genuineClaims(context, idToken, 'id_token')
  if (claims?.aud !== client.clientId) throw new Refusal('id_token_hint_invalid')
  return claims.sub
}
