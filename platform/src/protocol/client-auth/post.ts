import type { Parameters } from '../parameters.ts'
import type { Credentials } from './credentials.ts'

/** `client_secret_post`, and `none` when there is no secret. */
export function readPost(parameters: Parameters): Credentials {
  return { clientId: parameters.peek('client_id'), secret: parameters.peek('client_secret') }
}
