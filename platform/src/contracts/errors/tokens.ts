import { answering, invalidRequest } from './entry.ts'

const invalidGrant = answering(400, 'invalid_grant')
const invalidToken = answering(401, 'invalid_token')

export const TOKEN_ERRORS = {
  grant_type_unsupported: answering(400, 'unsupported_grant_type')(
    'This grant type is not offered.',
    'Use one from grant_types_supported in the discovery document. RFC 9700 rules out the password grant.',
  ),
  grant_invalid: invalidGrant(
    'The code or refresh token is not one that this tenant issued to this client.',
    'Send it unchanged, to the issuer that made it, as the client that received it.',
  ),
  grant_of_another_client: invalidGrant(
    'The code or refresh token was issued to another client.',
    'Redeem it with the client id that asked for it.',
  ),
  grant_revoked: invalidGrant(
    'The code or refresh token was revoked, or what it depends on has ended.',
    "Sign the user in again. The tenant's event says what ended. If it was the browser session and the token should outlive that, ask for offline_access.",
  ),
  code_expired: invalidGrant('The authorization code has expired.', 'Redeem a code as soon as it arrives.'),
  code_replayed: invalidGrant(
    'The authorization code was already redeemed, so the tokens that came from it are now revoked.',
    'Redeem each code once. Look for a callback that runs twice, such as a reload or an effect in React strict mode.',
  ),
  code_redirect_uri_mismatch: invalidGrant(
    'The redirect_uri differs from the one in the authorization request.',
    'Send the same redirect_uri in both requests.',
  ),
  code_verifier_missing: invalidGrant(
    'The authorization request had a PKCE challenge, and no code_verifier was sent.',
    'Keep the verifier until the callback, and send it with the code.',
  ),
  code_verifier_mismatch: invalidGrant(
    'The code_verifier does not match the challenge.',
    'Send the verifier of this very sign-in: 43 to 128 letters, digits and -._~ characters.',
  ),
  code_verifier_unexpected: invalidGrant(
    'A code_verifier was sent, but the authorization request had no challenge.',
    'Send code_challenge in the authorization request.',
  ),
  refresh_token_expired: invalidGrant(
    'The refresh token has expired.',
    'Sign the user in again, or lengthen lifetimes.refreshToken and lifetimes.refreshTotal.',
  ),
  refresh_token_replayed: invalidGrant(
    'The refresh token was already used, so its whole family is now revoked.',
    'Store the new refresh token from each response, and sign the user in again. If the client does so already, the token may have been stolen.',
  ),
  access_token_missing: invalidToken(
    'The request carries no bearer access token.',
    'Send the header Authorization: Bearer, a space, and the token.',
  ),
  access_token_repeated: invalidRequest(
    'The request carries an access token in both the header and the body.',
    'Send it in the Authorization header alone.',
  ),
  access_token_invalid: invalidToken(
    'The token is not an access token that this issuer knows.',
    'Send the access_token of the token response unchanged: an ID token or a refresh token will not do. If it worked before, its signing key was withdrawn, its tenant deleted, or it expired long ago: get a new one.',
  ),
  access_token_expired: invalidToken('The access token has expired.', 'Get a new one.'),
  access_token_revoked: invalidToken(
    'The access token was revoked, or what it depends on has ended.',
    'Get a new one.',
  ),
  token_for_another_api: answering(200, 'invalid_token')(
    "Introspection answered that the token is not active, because it is meant for none of the caller's resources.",
    "Give the API's application a resource exactly as a scope lists it, and have the client ask for that scope.",
  ),
  token_of_another_client: answering(200, 'invalid_token')(
    'Nothing was revoked, because the token was issued to another client.',
    'Revoke it as the client that received it, or through the management API.',
  ),
  openid_scope_required: answering(403, 'insufficient_scope')(
    'Userinfo needs an access token with the scope openid.',
    'Include openid in the scope of the authorization request.',
  ),
}
