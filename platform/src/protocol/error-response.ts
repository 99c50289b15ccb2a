import { errorUri } from '../contracts/addresses.ts'
import { Refusal } from '../contracts/errors/refusal.ts'
import type { OAuthError } from '../contracts/oauth.ts'
import { isOutage } from '../data/core/mongo-errors.ts'

/** What a caller is told of an error of the server's own. */
export function refusalForFault(error: unknown): Refusal {
  return isOutage(error) ? new Refusal('service_unavailable', { retryAfter: 2 }) : new Refusal('server_error')
}

export function errorResponse(publicUrl: string, refusal: Refusal): OAuthError {
  return {
    error: refusal.entry.error,
    // RFC 6749 §5.2 allows only these characters, which also keeps it safe inside a quoted header value.
    error_description: refusal.message.replace(/[^\x20\x21\x23-\x5b\x5d-\x7e]/g, '?'),
    error_uri: errorUri(publicUrl, refusal.id),
  }
}
