import { PATHS } from '../contracts/addresses.ts'
import { GRANT_TYPES } from '../contracts/applications.ts'
import { ACR, USER_CLAIMS } from '../contracts/claims.ts'
import { MANAGEMENT_SCOPES } from '../contracts/levels.ts'
import { PROMPTS, RESPONSE_MODES } from '../contracts/oauth.ts'
import { BUILT_IN_SCOPES } from '../contracts/scopes.ts'
import { scopesOf } from '../services/access/scopes.ts'
import type { TenantContext } from '../services/context.ts'
import { keyRingOf } from '../services/keys/keys.ts'
import { offersRegistration } from '../services/tenants/features.ts'
import { settingsOf } from '../services/tenants/tenants.ts'
import { CONFIDENTIAL_METHODS } from './client-auth/authenticate.ts'
import { CLIENT_ALGORITHMS } from './client-jwts.ts'

/** OpenID Connect Discovery §3 and RFC 8414 §2. It lists only what works. */
export async function describeIssuer(context: TenantContext) {
  const { issuer } = context
  const { dynamic, metadataDocuments } = settingsOf(context.tenant).clientRegistration
  return {
    issuer,
    authorization_endpoint: issuer + PATHS.authorize,
    token_endpoint: issuer + PATHS.token,
    userinfo_endpoint: issuer + PATHS.userinfo,
    introspection_endpoint: issuer + PATHS.introspect,
    revocation_endpoint: issuer + PATHS.revoke,
    end_session_endpoint: issuer + PATHS.endSession,
    revocation_feed_endpoint: issuer + PATHS.revocations,
    device_authorization_endpoint: issuer + PATHS.device,
    pushed_authorization_request_endpoint: issuer + PATHS.par,
    ...(dynamic && { registration_endpoint: issuer + PATHS.register }),
    ...(metadataDocuments && { client_id_metadata_document_supported: true }),
    jwks_uri: issuer + PATHS.keys,
    scopes_supported: [...BUILT_IN_SCOPES, ...(await scopesOf(context)).keys(), ...MANAGEMENT_SCOPES],
    claims_supported: [
      'iss',
      'sub',
      'aud',
      'iat',
      'exp',
      'auth_time',
      'acr',
      'amr',
      'sid',
      'nonce',
      'roles',
      ...USER_CLAIMS,
    ],
    acr_values_supported: Object.values(ACR),
    grant_types_supported: GRANT_TYPES,
    response_types_supported: ['code'],
    response_modes_supported: RESPONSE_MODES,
    prompt_values_supported: PROMPTS.filter((prompt) => prompt !== 'create' || offersRegistration(context)),
    code_challenge_methods_supported: ['S256'],
    subject_types_supported: ['public'],
    id_token_signing_alg_values_supported: ['RS256', 'ES256'],
    token_endpoint_auth_methods_supported: [...CONFIDENTIAL_METHODS, 'none'],
    revocation_endpoint_auth_methods_supported: [...CONFIDENTIAL_METHODS, 'none'],
    introspection_endpoint_auth_methods_supported: CONFIDENTIAL_METHODS,
    token_endpoint_auth_signing_alg_values_supported: CLIENT_ALGORITHMS,
    revocation_endpoint_auth_signing_alg_values_supported: CLIENT_ALGORITHMS,
    introspection_endpoint_auth_signing_alg_values_supported: CLIENT_ALGORITHMS,
    dpop_signing_alg_values_supported: CLIENT_ALGORITHMS,
    authorization_response_iss_parameter_supported: true,
    backchannel_logout_supported: true,
    backchannel_logout_session_supported: true,
    claims_parameter_supported: false,
    request_parameter_supported: false,
    request_uri_parameter_supported: false,
  }
}

/** RFC 7517 §5 */
export async function publishKeys(context: TenantContext) {
  const published = (await keyRingOf(context)).published(context.now())
  return {
    keys: published.map(({ publicJwk, kid, algorithm }) => ({
      ...publicJwk,
      kty: String(publicJwk.kty),
      kid,
      alg: algorithm,
      use: 'sig',
    })),
  }
}
