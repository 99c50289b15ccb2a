import { requireMaySignIn } from '../../services/accounts/gate.ts'
import { connectIdentity } from '../../services/accounts/identities.ts'
import type { TenantContext } from '../../services/context.ts'
import { type Proof, startSession } from '../../services/sign-in/sessions.ts'
import { type Conversation, demandIn, noting } from './conversation.ts'
import { lacksFactor } from './demands.ts'

/** Every way of signing in ends here. It gives a session only once no factor is lacking. */
export async function accept(
  context: TenantContext,
  conversation: Conversation,
  proof: Proof,
): Promise<Conversation> {
  const { interaction, signedIn: previous, device, request } = conversation
  const { user, methods, provider, authTime } = proof
  requireMaySignIn(user)
  if (lacksFactor(context, demandIn(conversation), proof)) {
    const first = {
      userId: user.id,
      userGeneration: user.generation,
      methods,
      ...(provider && { provider }),
      at: context.now(),
    }
    await context.store.interactions.note(interaction.id, { proof: first })
    return { ...conversation, interaction: { ...interaction, proof: first }, partial: proof }
  }
  if (interaction.joining?.userId === user.id) await connectIdentity(context, user, interaction.joining)
  const clientId = request?.client.clientId
  const signedIn = await startSession(context, proof, { previous, device, clientId })
  // Adding a factor to an earlier sign-in is not the new sign-in that a request may ask for.
  const progress = {
    proof: undefined,
    joining: undefined,
    ...(!authTime && { signedInSessionId: signedIn.session.id }),
  }
  return { ...(await noting(context, conversation, progress)), signedIn }
}
