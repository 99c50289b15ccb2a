import { Refusal } from '../../contracts/errors/refusal.ts'
import { addSeconds } from '../../lib/clock.ts'
import { newSecret, sha256 } from '../../lib/secrets.ts'
import type { TenantContext } from '../../services/context.ts'
import { INTERACTION_SECONDS } from '../../services/sign-in/interactions.ts'
import { Parameters } from '../parameters.ts'

// RFC 9126. A request can be opened, and reloaded, for a short while. It is spent by its one code.

export const OPENING_SECONDS = 90
const PREFIX = 'urn:ietf:params:oauth:request_uri:'

export const isPushedUri = (uri: string) => uri.startsWith(PREFIX)

export const newPushedUri = () => PREFIX + newSecret()

const bindingOf = ({ tenant }: TenantContext, id: string) => `${tenant.id} pushed request ${id}`

export async function storePushed(
  context: TenantContext,
  uri: string,
  clientId: string,
  encoded: string,
): Promise<void> {
  const [id, createdAt] = [sha256(uri), context.now()]
  const parameters = context.platform.cipher.seal(Buffer.from(encoded), bindingOf(context, id))
  const expiresAt = addSeconds(createdAt, OPENING_SECONDS + INTERACTION_SECONDS)
  await context.store.pushedRequests.append({ id, clientId, parameters, createdAt, expiresAt })
}

/** The parameters that count. Of a pushed request those are the stored ones alone, among them its `request_uri` (§4). */
export async function resolvePushed(context: TenantContext, sent: Parameters): Promise<Parameters> {
  const uri = sent.all('request_uri').find(isPushedUri)
  if (!uri) return sent
  sent.requireNoRepeats(['request_uri'])
  const [clientId, pushed] = [sent.require('client_id'), await context.store.pushedRequests.get(sha256(uri))]
  if (pushed?.clientId !== clientId || addSeconds(pushed.createdAt, OPENING_SECONDS) <= context.now())
    throw new Refusal('request_uri_invalid')
  return new Parameters(
    context.platform.cipher.open(pushed.parameters, bindingOf(context, pushed.id)).toString(),
  )
}

export async function spendPushed(context: TenantContext, uri: string): Promise<void> {
  if (!(await context.store.pushedRequests.remove(sha256(uri)))) throw new Refusal('request_uri_invalid')
}
