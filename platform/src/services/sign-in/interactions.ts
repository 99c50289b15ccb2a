import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Errand, Interaction } from '../../data/interactions.ts'
import { addSeconds, HOUR } from '../../lib/clock.ts'
import { newId } from '../../lib/ids.ts'
import { matchesHash, newSecret, sha256 } from '../../lib/secrets.ts'
import type { TenantContext } from '../context.ts'

export const INTERACTION_SECONDS = 2 * HOUR

export interface NewInteraction {
  id: string
  /** For the cookie that ties the interaction to this browser. */
  secret: string
}

const bindingOf = ({ tenant }: TenantContext, id: string) => `${tenant.id} interaction ${id}`

/** For an authorization request, given form-encoded, or for an errand. */
export async function startInteraction(
  context: TenantContext,
  goal: string | Errand,
): Promise<NewInteraction> {
  const isErrand = typeof goal !== 'string'
  const parameters = isErrand ? JSON.stringify(goal) : goal
  const [id, secret, createdAt] = [newId('interaction'), newSecret(), context.now()]
  await context.store.interactions.append({
    id,
    secretHash: sha256(secret),
    parameters: context.platform.cipher.seal(Buffer.from(parameters), bindingOf(context, id)),
    ...(isErrand && { isErrand }),
    createdAt,
    expiresAt: addSeconds(createdAt, INTERACTION_SECONDS),
  })
  return { id, secret }
}

export async function requireInteraction(
  context: TenantContext,
  id: string,
  secret: string,
): Promise<Interaction> {
  const interaction = await context.store.interactions.get(id)
  if (!interaction || interaction.expiresAt <= context.now()) throw new Refusal('sign_in_expired')
  if (!matchesHash(secret, interaction.secretHash)) throw new Refusal('sign_in_cookie_missing')
  return interaction
}

export function parametersOf(context: TenantContext, { id, parameters }: Interaction): string {
  return context.platform.cipher.open(parameters, bindingOf(context, id)).toString()
}

/** Of simultaneous callers, one gets through. */
export async function finishInteraction(context: TenantContext, { id }: Interaction): Promise<void> {
  if (!(await context.store.interactions.remove(id))) throw new Refusal('sign_in_expired')
}
