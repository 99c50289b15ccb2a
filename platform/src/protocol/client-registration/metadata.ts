import type { ApplicationConfig } from '../../contracts/applications.ts'
import { ClientMetadata } from '../../contracts/client-metadata.ts'
import { Refusal, requireValid } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import { validate } from '../../contracts/validation.ts'
import { isPlainObject, unique, withoutUnset } from '../../lib/objects.ts'
import { isOnDevice } from '../../lib/uris.ts'
import { checkedConfig } from '../../services/applications/rules.ts'
import type { TenantContext } from '../../services/context.ts'

type Method = NonNullable<ClientMetadata['token_endpoint_auth_method']>

function configOf(
  context: TenantContext,
  metadata: ClientMetadata,
  method: Method,
  name: string,
): ApplicationConfig {
  const {
    grant_types = ['authorization_code'],
    response_types = ['code'],
    redirect_uris,
    jwks,
    jwks_uri,
  } = metadata
  const signs = method === 'private_key_jwt'
  requireValid(
    // On the consent page, `https-app://bank.example` would pass for that site.
    redirect_uris.some((uri) => /^http(?!s?:)/i.test(uri)) && {
      path: 'redirect_uris',
      message: 'must not use a scheme of their own that starts with http',
    },
    !grant_types.includes('authorization_code') && {
      path: 'grant_types',
      message: 'must hold authorization_code',
    },
    !response_types.includes('code') && { path: 'response_types', message: 'must hold code' },
    signs &&
      !jwks === !jwks_uri && { path: 'jwks_uri', message: 'or else jwks is required for private_key_jwt' },
  )
  const requirements = {
    pkce: true,
    privateKeyJwt: signs || undefined,
    dpop: metadata.dpop_bound_access_tokens || undefined,
    par: metadata.require_pushed_authorization_requests || undefined,
  }
  return checkedConfig(context, {
    displayName: metadata.client_name ?? name,
    clientType: method === 'none' ? 'public' : 'confidential',
    applicationType: redirect_uris.some(isOnDevice) ? 'native' : 'web',
    consentType: 'systematic',
    redirectUris: unique(redirect_uris),
    // RFC 7591 §3.2.1 lets the server replace what was asked for, and some clients list all that they can do.
    permissions: {
      grantTypes: (['authorization_code', 'refresh_token'] as const).filter((type) =>
        grant_types.includes(type),
      ),
      endpoints: ['authorization', 'token', 'revocation', 'pushed_authorization'],
    },
    requirements: withoutUnset(requirements),
    ...(signs && withoutUnset({ jwks, jwksUri: jwks_uri })),
  })
}

/** The one way from a stranger's metadata to an application. It gets the code grant with PKCE and consent, and no more. */
export function readMetadata(
  context: TenantContext,
  body: unknown,
  defaults: { method: Method; name: string },
) {
  try {
    // Some libraries write every field that they know, with null for those that are not set.
    const given = isPlainObject(body)
      ? Object.fromEntries(Object.entries(body).filter(([, value]) => value !== null))
      : body
    const metadata = validate(ClientMetadata, given)
    const method = metadata.token_endpoint_auth_method ?? defaults.method
    const config = configOf(context, metadata, method, defaults.name)
    requireValid(
      Buffer.byteLength(JSON.stringify(config)) > LIMITS.selfRegisteredBytes && {
        path: '',
        message: `must have at most ${LIMITS.selfRegisteredBytes} bytes of addresses and keys`,
      },
    )
    return { method, config }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const aboutUris = error.particulars.errors?.[0]?.path.startsWith('redirect_uris')
    throw new Refusal(aboutUris ? 'client_redirect_uri_invalid' : 'client_metadata_invalid', {
      description: error.message,
    })
  }
}

export function metadataOf(
  config: ApplicationConfig,
  secretMethod: Method = 'client_secret_basic',
): ClientMetadata {
  const { requirements, clientType } = config
  return {
    client_name: config.displayName,
    redirect_uris: config.redirectUris,
    grant_types: config.permissions.grantTypes,
    response_types: ['code'],
    token_endpoint_auth_method:
      clientType === 'public' ? 'none' : requirements.privateKeyJwt ? 'private_key_jwt' : secretMethod,
    jwks: config.jwks,
    jwks_uri: config.jwksUri,
    dpop_bound_access_tokens: requirements.dpop,
    require_pushed_authorization_requests: requirements.par,
  }
}
