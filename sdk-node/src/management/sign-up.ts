import { isWebAddress, requireOption } from '../option-checks.ts'
import type { Schemas } from '../wire.ts'
import { type CallOptions, result } from './calls.ts'
import { createHttp } from './transport.ts'

/**
 * Makes a tenant, its owner's account and a management client, whose secret is in this answer only.
 * It is the one management route that takes no token.
 * @param url Grantline's public address, such as `https://auth.example.com`.
 * @throws `ManagementError` with a code such as `slug_taken` or `signup_closed`.
 */
export async function signUp(
  url: string,
  body: Schemas['SignUp'],
  options?: CallOptions,
): Promise<Schemas['CreatedTenant']> {
  requireOption(
    isWebAddress(url),
    "url must be Grantline's public address, such as https://auth.example.com.",
  )
  return result(createHttp(url, {}).POST('/v1/signup', { body, signal: options?.signal }))
}
