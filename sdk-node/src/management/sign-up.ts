import { isWebAddress, requireOption } from '../option-checks.ts'
import type { Schemas } from '../wire.ts'
import { type CallOptions, result, signalOf } from './calls.ts'
import { createHttp } from './transport.ts'

/**
 * Makes a tenant, its owner's account and a management client, whose secret is in this answer only.
 * It is the one management route that takes no token.
 * @param url The server's origin, such as `https://auth.example.com`, and not a tenant's issuer.
 * @throws `ManagementError` with a code such as `slug_taken` or `signup_closed`.
 */
export async function signUp(
  url: string,
  body: Schemas['SignUp'],
  options?: CallOptions,
): Promise<Schemas['CreatedTenant']> {
  requireOption(
    isWebAddress(url) && !/\/t\/[^/]+\/?$/.test(new URL(url).pathname),
    "url must be the server's origin, such as https://auth.example.com, and not a tenant's issuer.",
  )
  return result(createHttp(url, {}).POST('/v1/signup', { body, signal: signalOf(options) }))
}
