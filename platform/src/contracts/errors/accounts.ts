import { answering, invalidRequest } from './entry.ts'

const denied = answering(400, 'access_denied')
const conflict = answering(409, 'invalid_request')

export const ACCOUNT_ERRORS = {
  mail_unavailable: conflict('This server cannot send e-mail.', 'The operator has to set SMTP_URL.'),
  mail_throttled: answering(429, 'temporarily_unavailable')(
    'Too many messages were asked for.',
    'Use a link that was already sent, or wait for the time in Retry-After.',
  ),
  export_throttled: answering(429, 'temporarily_unavailable')(
    'The user has downloaded their data too often.',
    'Wait for the time in Retry-After.',
  ),
  email_invalid: invalidRequest('That is not an e-mail address.', 'Check it, and try again.'),
  email_taken: conflict(
    'Another account has that e-mail address.',
    'Sign in to that account, or choose another address.',
  ),
  email_unverified: denied(
    'The user registered, and has not opened the link that verifies the address.',
    'Let them open it: a new one was sent. Or set emailVerified under /users/{id}.',
  ),
  password_short: invalidRequest('The password is too short.', 'Use at least 8 characters.'),
  password_long: invalidRequest('The password is too long.', 'Use at most 1024 characters.'),
  password_common: invalidRequest(
    'The password is one that many people use.',
    'Choose another. A few unrelated words make a good one.',
  ),
  password_personal: invalidRequest(
    'The password is the account’s address, or the name of the service.',
    'Choose another. A few unrelated words make a good one.',
  ),
  link_invalid: invalidRequest(
    'This link was used, has expired, or was replaced.',
    'Ask for a new one. A link works once, and a new password or address voids all that are open.',
  ),
  step_not_due: invalidRequest(
    'The form is for a step that is not the next one.',
    'Reload the page. Another tab may have moved the sign-in on.',
  ),
  code_wrong: denied(
    'The one-time code is wrong, or was already used.',
    "Wait for the authenticator's next code, and check its clock. Each code works once.",
  ),
  recovery_code_wrong: denied(
    'The recovery code is wrong, or was already used.',
    'Try another. For a user with none left, remove their factors under /users/{id}/factors.',
  ),
  passkey_refused: denied(
    'The passkey could not be verified.',
    "Use one that was made for this tenant. The tenant's event for this request id has the reason.",
  ),
  last_second_factor: conflict(
    'The tenant requires a second factor, and this is the last one.',
    'Add another first.',
  ),
  last_sign_in_method: conflict(
    'The account would be left with no way to sign in.',
    'Set a password, or add a passkey, first.',
  ),
  provider_failed: denied(
    'The upstream provider did not sign the user in.',
    "The tenant's event for this request id has the reason. Check the provider's issuer, client id and secret, and that its redirectUri is registered there.",
  ),
  provider_email_missing: denied(
    'The upstream provider did not give an e-mail address, and a new account needs one.',
    'Let the provider release the email claim, or have the user connect it from their account page.',
  ),
  provider_account_unknown: denied(
    'The upstream identity belongs to no account, and registration is closed.',
    "Set the provider's or the tenant's registration to open, or create the user first.",
  ),
  identity_taken: conflict(
    'The upstream identity is connected to another account.',
    'Disconnect it there first.',
  ),
  role_missing: denied(
    'Every scope that was asked for is restricted, and no role of the user holds one.',
    'Give the user a role that holds the scope, under /users/{id}.',
  ),
  scope_restricted: answering(400, 'invalid_scope')(
    'The scope is restricted, and is granted only to a user with a role that holds it.',
    'Give the user such a role. For client_credentials, which has no user, use a scope that is not restricted.',
  ),
  invitation_for_another: answering(403, 'access_denied')(
    'The invitation is for another e-mail address.',
    'Sign in with the account of the address that it was sent to.',
  ),
  last_owner: conflict(
    'A tenant must keep an owner.',
    'Make another member an owner first, or delete the tenant.',
  ),
}
