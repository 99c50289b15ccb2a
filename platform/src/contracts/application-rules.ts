import { createPublicKey, type JsonWebKey } from 'node:crypto'
import { looksLikeId } from '../lib/ids.ts'
import {
  APPLICATION_DEFAULTS,
  type ApplicationConfig,
  type ApplicationFields,
  EXCHANGE_GRANT,
} from './applications.ts'
import { requireValid, type Verdict } from './errors/refusal.ts'
import { isReservedScope, levelOf, MANAGEMENT_SCOPES } from './levels.ts'
import { reservedResourceFault } from './scopes.ts'

const rule = (broken: unknown, path: string, message: string): Verdict => Boolean(broken) && { path, message }

/**
 * Fills in the defaults, and refuses fields that are each valid but cannot work together.
 * @param addressFault Checks an address that the server will call. Only it knows which private ones are allowed.
 */
export function checkedApplication(
  fields: ApplicationFields,
  publicUrl: string,
  addressFault?: (path: string, url: string) => Verdict,
): ApplicationConfig {
  const config = { ...APPLICATION_DEFAULTS, ...fields }
  const { grantTypes, scopes = [], endpoints = [] } = config.permissions
  const isPublic = config.clientType === 'public'
  const machine = grantTypes.includes('client_credentials')
  const exchanges = grantTypes.includes(EXCHANGE_GRANT)
  const { privateKeyJwt } = config.requirements
  const rules = [
    rule(
      isPublic && machine,
      'permissions.grantTypes',
      'must not hold client_credentials for a public application',
    ),
    rule(
      isPublic && endpoints.includes('introspection'),
      'permissions.endpoints',
      'must not hold introspection for a public application',
    ),
    rule(
      isPublic && config.resources.length,
      'resources',
      'must be empty for a public application, which cannot introspect',
    ),
    rule(
      grantTypes.includes('authorization_code') && !config.redirectUris.length,
      'redirectUris',
      'must hold a URI for the authorization_code grant',
    ),
    rule(
      levelOf(scopes) && !machine,
      'permissions.scopes',
      'may hold grantline: scopes only with the client_credentials grant',
    ),
    rule(config.jwks && config.jwksUri, 'jwksUri', 'must not be given together with jwks'),
    config.jwksUri !== undefined && addressFault?.('jwksUri', config.jwksUri),
    rule(privateKeyJwt && isPublic, 'requirements.privateKeyJwt', 'must not be set for a public application'),
    rule(
      privateKeyJwt && !config.jwks?.keys.length && !config.jwksUri,
      'requirements.privateKeyJwt',
      'needs jwks or jwksUri',
    ),
    rule(
      exchanges && isPublic,
      'permissions.grantTypes',
      'must not hold token exchange for a public application',
    ),
    rule(
      exchanges && !isPublic && !config.resources.length,
      'resources',
      'must name the API whose tokens this application exchanges',
    ),
    reservedResourceFault(config.resources, publicUrl),
    ...scopes.map((scope, index) =>
      rule(
        isReservedScope(scope) && !MANAGEMENT_SCOPES.includes(scope),
        `permissions.scopes[${index}]`,
        `must be one of ${MANAGEMENT_SCOPES.join(', ')}, since grantline: is reserved`,
      ),
    ),
    ...(config.jwks?.keys ?? []).map((key, index) =>
      rule(
        !isPublicJwk(key),
        `jwks.keys[${index}]`,
        'must be a public key in JWK form, with no private part',
      ),
    ),
  ]
  requireValid(...rules)
  return config
}

function isPublicJwk(key: JsonWebKey): boolean {
  if (['d', 'p', 'q', 'dp', 'dq', 'qi', 'k'].some((member) => member in key)) return false
  // Mongoose drops or trips over a field that is named like a member of every object.
  if (!Object.keys(key).every((member) => /^[a-z][\w#]*$/i.test(member) && !(member in {}))) return false
  try {
    return createPublicKey({ key, format: 'jwk' }).type === 'public'
  } catch {
    return false
  }
}

/** RFC 9700 §4.15: a machine token's `sub` is its client id, and must not pass for a user's. */
export function clientIdFault(clientId: string): Verdict {
  return rule(looksLikeId('user', clientId), 'clientId', 'must not start with usr_, as users’ ids do')
}

export function usesSecrets({ clientType, requirements }: ApplicationFields): boolean {
  return clientType === 'confidential' && !requirements?.privateKeyJwt
}
