import { answering, invalidRequest } from './entry.ts'

const forbidden = answering(403, 'access_denied')
const conflict = answering(409, 'invalid_request')

export const MANAGEMENT_ERRORS = {
  validation_failed: invalidRequest(
    'The input is not valid.',
    'Correct each field that errors lists. Nothing was changed.',
  ),
  json_expected: answering(415, 'invalid_request')(
    'The body must be sent as application/json.',
    'Add the header Content-Type: application/json.',
  ),
  not_found: answering(404, 'invalid_request')(
    'This tenant has no such resource.',
    'Check the id, and the slug in the address.',
  ),
  management_audience_required: answering(401, 'invalid_token')(
    'The access token is not meant for the management API.',
    'Ask the token endpoint for the scope grantline:read, grantline:manage or grantline:own. These are granted only when named.',
  ),
  level_too_low: answering(403, 'insufficient_scope')(
    "The caller's level does not allow this.",
    'Get a token with the scope grantline:read to read, grantline:manage to change, or grantline:own to delete the tenant.',
  ),
  level_above_own: forbidden(
    'Nobody may grant a level above their own, or change a client that holds one.',
    "Make the change with a token of that level. For sign-up's management client, that is the scope grantline:own.",
  ),
  person_required: forbidden(
    'Only a signed-in person can do this.',
    'Use a token from the client console of the built-in tenant grantline.',
  ),
  signup_closed: forbidden(
    'Sign-up is closed on this server.',
    'Ask the operator, who can run: grantline tenant create',
  ),
  slug_taken: conflict(
    'That slug is taken.',
    "Choose another. A deleted tenant's slug stays reserved, so that nobody inherits its issuer.",
  ),
  account_exists: conflict(
    'That e-mail address already has an account.',
    'Sign in with it, and add the tenant with POST /v1/tenants.',
  ),
  already_exists: conflict(
    'This tenant already has such a resource.',
    'Change the existing one, or choose another value.',
  ),
  limit_reached: conflict('A limit was reached.', 'Remove what is no longer used, then try again.'),
  last_secret: conflict(
    'A confidential application must keep a secret that has not expired.',
    'Add the new secret first, or disable the application.',
  ),
  precondition_failed: answering(412, 'invalid_request')(
    'The resource has changed since it was read.',
    'Read it again, and send its current ETag in If-Match.',
  ),
}
