import { AuthError, type AuthErrorCode } from './errors.ts'
import type { OAuthError } from './wire.ts'

/** The error for an OAuth refusal, whether it came in a redirect or in a body. */
export function refusalOf(refusal: Partial<OAuthError>, response?: Response): AuthError {
  const { error = '', error_description = error, error_uri } = refusal
  let code: AuthErrorCode = 'request_refused'
  if (error === 'access_denied') code = error
  else if (/^(invalid_grant|\w+_required)$/.test(error)) code = 'sign_in_required'
  return new AuthError(code, error_uri ? `${error_description} See ${error_uri}` : error_description, {
    oauthError: error,
    requestId: response?.headers.get('x-request-id') ?? undefined,
  })
}

/** Passes on a successful answer of Grantline's, and turns any other into its error. */
export async function requireSuccess(response: Response): Promise<Response> {
  const { ok, status, url } = response
  if (ok) return response
  if (status === 429 || status >= 500) {
    throw new AuthError('server_unavailable', `${url} answered ${status}. Try again later.`)
  }
  const body = await response.json().catch(() => undefined)
  if (body?.error) throw refusalOf(body, response)
  throw invalidResponse(Error(`${url} answered ${status}`))
}

export function invalidResponse(cause: unknown): AuthError {
  if (cause instanceof AuthError) return cause
  // oauth4webapi keeps the two sides of an issuer mismatch in its error's own cause.
  const { message, cause: sides } = cause as Error & {
    cause?: { expected?: string; body?: { issuer?: string } }
  }
  const problem =
    sides?.expected && sides.body?.issuer ? `issuer is ${sides.body.issuer}, not ${sides.expected}` : message
  return new AuthError('invalid_response', `Bad answer: ${problem}. Check issuer and clientId.`, { cause })
}
