import { answering, invalidRequest } from './entry.ts'

const invalidClient = answering(401, 'invalid_client')
const unauthorizedClient = answering(400, 'unauthorized_client')
const invalidScope = answering(400, 'invalid_scope')

export const CLIENT_ERRORS = {
  client_authentication_failed: invalidClient(
    'The client could not be authenticated.',
    "Check the client id, the secret and the issuer. The tenant's event for this request id says which was wrong.",
  ),
  client_credentials_missing: invalidClient(
    'The request does not say which client sends it.',
    'Send client_id (with client_secret for a confidential client) in the form, or both in a Basic header.',
  ),
  client_credentials_malformed: invalidClient(
    'The Authorization header does not hold Basic client credentials.',
    'Send Basic, a space, and the base64 of clientId:clientSecret.',
  ),
  client_credentials_conflict: invalidRequest(
    'The request carries two different client credentials.',
    'Authenticate in one way: the Basic header, or the form.',
  ),
  client_unknown: answering(400, 'invalid_client')(
    'This tenant has no application with that client id.',
    'Check the client id and the issuer. Client ids are case-sensitive, and each belongs to one tenant.',
  ),
  client_disabled: unauthorizedClient('The application is disabled.', 'Set its status to active.'),
  client_secret_missing: invalidClient(
    'The application is confidential, and no secret was sent.',
    'Send its secret. An app that runs in a browser or on a device needs an application of clientType public.',
  ),
  client_secret_wrong: invalidClient(
    "The secret matches none of the application's secrets.",
    'Use a current secret. A lost one cannot be read back: add another under /applications/{clientId}/secrets.',
  ),
  client_secret_expired: invalidClient(
    'The secret has expired.',
    'Add another under /applications/{clientId}/secrets, and deploy it.',
  ),
  client_secret_unexpected: invalidClient(
    'The application is public, and a secret was sent.',
    'Send only client_id, or use an application of clientType confidential.',
  ),
  endpoint_not_permitted: unauthorizedClient(
    'The application may not use this endpoint.',
    'For introspection, give the application the resources that it serves; the other endpoints come with its grant types. Setting permissions.endpoints replaces all of that, so it must then list every endpoint in use.',
  ),
  grant_not_permitted: unauthorizedClient(
    'The application may not use this grant type.',
    'Add the grant type to its permissions.grantTypes.',
  ),
  origin_not_allowed: answering(403, 'unauthorized_client')(
    "The page's origin is not one of the application's, so the browser keeps the answer from it.",
    "Add the origin to the application's allowedOrigins, or serve the page from that of a redirect URI. localhost and 127.0.0.1 are different origins.",
  ),
  scope_missing: invalidScope(
    'The request asks for no scope.',
    'Send scope: openid to sign the user in, and the scopes of the APIs that you call.',
  ),
  scope_unknown: invalidScope(
    'The tenant has no such scope.',
    'Check the spelling and separate scopes with spaces, or create it under /scopes.',
  ),
  scope_not_permitted: invalidScope(
    'The application may not ask for this scope.',
    'Add the scope to its permissions.scopes. offline_access needs the refresh_token grant instead.',
  ),
  scope_needs_user: invalidScope(
    'This scope is about a user, and client_credentials has none.',
    'Ask only for API scopes, or sign a user in with the authorization code flow.',
  ),
  scope_reserved: invalidScope(
    'A grantline: scope cannot be granted in this request.',
    'Ask for grantline: scopes by client_credentials, in a request with no other scope.',
  ),
  scope_not_granted: invalidScope(
    'The scope is not one that the user granted.',
    'A refresh can only narrow. To gain a scope, send the user through the authorization endpoint again.',
  ),
  too_many_scopes: invalidScope('The request names more than 100 scopes.', 'Ask for fewer at a time.'),
  resource_not_granted: answering(400, 'invalid_target')(
    'The resource does not belong to the granted scopes.',
    "Name a resource exactly as one of the scopes lists it, or add it to that scope's resources.",
  ),
}
