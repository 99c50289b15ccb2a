/** What went wrong. A code keeps its meaning, and later versions may add more. */
export type AuthErrorCode =
  /** An option is missing, malformed or unknown. */
  | 'invalid_options'
  /** This is not a browser, or the page is neither HTTPS nor on loopback. */
  | 'unsupported_environment'
  /** IndexedDB is blocked or full. */
  | 'storage_unavailable'
  /** Nobody is signed in, or the sign-in has ended. */
  | 'sign_in_required'
  /** A new access token is needed, and the application has no refresh grant. */
  | 'refresh_unavailable'
  /** The user declined. */
  | 'access_denied'
  /** The browser did not open the popup. */
  | 'popup_blocked'
  /** The popup closed before the sign-in finished. */
  | 'popup_closed'
  /** The callback belongs to no sign-in that this browser is waiting for. */
  | 'unknown_state'
  /** Grantline refused the request; `oauthError` says why. */
  | 'request_refused'
  /** An answer failed a check, such as that of its issuer or its nonce. */
  | 'invalid_response'
  /** No answer came, or the browser withheld it for lack of CORS headers. */
  | 'network_error'
  /** Grantline answered 429 or 5xx. */
  | 'server_unavailable'

/** Every failure of this package. Branch on `code`; the message is for developers, and names the fix. */
export class AuthError extends Error {
  override readonly name = 'AuthError'
  /** What went wrong. */
  declare readonly code: AuthErrorCode
  /** The `error` in Grantline's refusal, such as `invalid_scope`. */
  declare readonly oauthError?: string
  /** Finds the whole story of a refusal in the tenant's events. */
  declare readonly requestId?: string
  /** From `handleCallback`: the path that the failed sign-in was to return to. */
  declare readonly returnTo?: string

  constructor(
    code: AuthErrorCode,
    message: string,
    { cause, ...details }: { cause?: unknown; oauthError?: string; requestId?: string } = {},
  ) {
    super(message, { cause })
    Object.assign(this, details, { code })
  }
}

export const hasCode = (error: unknown, ...codes: AuthErrorCode[]): error is AuthError =>
  error instanceof AuthError && codes.includes(error.code)
