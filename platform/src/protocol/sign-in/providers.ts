import type { Provider } from '../../data/providers.ts'
import { connectIdentity } from '../../services/accounts/identities.ts'
import { finishVisit, userOfAccount } from '../../services/accounts/upstream.ts'
import type { TenantContext } from '../../services/context.ts'
import { accept } from './accept.ts'
import { type Conversation, noting } from './conversation.ts'
import { requireDue } from './steps.ts'

export async function returnFromProvider(
  context: TenantContext,
  conversation: Conversation,
  provider: Provider,
  answer: URLSearchParams,
): Promise<Conversation> {
  const { connects } = conversation.interaction.visit ?? {}
  const visited = await finishVisit(context, conversation.interaction, provider, answer)
  if (connects) {
    const { proof } = await requireDue(context, conversation, ['connect'])
    await connectIdentity(context, proof.user, visited.account)
    return noting(context, conversation, { taskDone: true })
  }
  const found = await userOfAccount(context, provider, visited)
  if ('proven' in found)
    return accept(context, conversation, { user: found.proven, methods: ['fed'], provider: provider.name })
  return noting(context, conversation, {
    proof: undefined,
    joining: { ...visited.account, userId: found.sameAddress.id },
  })
}
