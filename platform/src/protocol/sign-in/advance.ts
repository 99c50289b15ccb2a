import { Refusal } from '../../contracts/errors/refusal.ts'
import type { TenantContext } from '../../services/context.ts'
import { finishInteraction } from '../../services/sign-in/interactions.ts'
import { type AuthorizationResponse, refusingTo } from '../authorize/destination.ts'
import { issueCode } from '../authorize/issue-code.ts'
import type { Conversation } from './conversation.ts'
import { dueQuestion, nextStep, type Question } from './steps.ts'

export type Ending = AuthorizationResponse | { kind: 'return'; to: string }

/** The next question, or the end. An interaction gives one response. */
export async function advance(
  context: TenantContext,
  conversation: Conversation,
): Promise<Question | Ending> {
  const { interaction, request, errand, signedIn, decision } = conversation
  const declines = decision?.allow === false
  if (!request) {
    const question = declines ? undefined : await dueQuestion(context, conversation)
    if (question) return question
    await finishInteraction(context, interaction)
    return { kind: 'return', to: errand.returnTo }
  }
  const next = await refusingTo(context, request, () => {
    if (declines) throw new Refusal('access_denied', { story: { subject: signedIn?.user.sub } })
    return nextStep(context, conversation, request)
  })
  if ('promptNone' in next) return next.question
  await finishInteraction(context, interaction)
  return 'kind' in next ? next : refusingTo(context, request, () => issueCode(context, request, next.granted))
}
