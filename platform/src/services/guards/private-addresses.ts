import type { FieldError } from '../../contracts/errors/refusal.ts'
import type { TenantContext } from '../context.ts'

/** A name is checked when it is connected to; an address can be refused as it is registered. */
export function privateAddressFault(
  { platform }: TenantContext,
  path: string,
  url: string,
): FieldError | false {
  const message = 'is a private address, which the operator has not listed in GRANTLINE_OUTBOUND_ALLOW'
  return platform.outbound.policy.refusesLiteral(new URL(url)) && { path, message }
}
