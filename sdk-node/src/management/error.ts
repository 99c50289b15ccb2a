import { GrantlineError } from '../errors.ts'
import { type Answer, objectIn, retryAfterOf } from '../exchange.ts'
import type { Schemas } from '../wire.ts'

/**
 * The management API's refusal. `code` is from Grantline's error catalogue, such as `not_found`,
 * `already_exists`, `validation_failed` or `precondition_failed`. It is `unexpected_response` for an
 * answer that is not Grantline's, such as a proxy's error page.
 */
export class ManagementError extends GrantlineError {
  override name = 'ManagementError'
  /** For bad input, each field that is at fault. */
  readonly errors: readonly { path: string; message: string }[]

  constructor({ status, headers, text }: Answer) {
    const { code, detail, fix, errors = [], requestId } = objectIn<Schemas['Problem']>(text)
    // The detail names each of the errors already.
    const message = code
      ? [detail, fix].join(' ')
      : `The answer, with status ${status}, is not one of Grantline's. Check the address, and any proxy before it.`
    super(code ?? 'unexpected_response', status, message, {
      requestId,
      retryAfterSeconds: retryAfterOf(headers),
    })
    this.errors = errors
  }
}
