import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Errand } from '../../data/interactions.ts'
import type { TenantContext } from '../../services/context.ts'
import { finishInteraction } from '../../services/sign-in/interactions.ts'
import type { Proof, SignedIn } from '../../services/sign-in/sessions.ts'
import { type ConsentStep, consentStep } from '../authorize/consent.ts'
import { type AuthorizationResponse, refusingTo } from '../authorize/destination.ts'
import { issueCode } from '../authorize/issue-code.ts'
import { type Conversation, demandIn, noting } from './conversation.ts'
import { factorQuestion, proofOf, type SignInQuestion, signInQuestion } from './demands.ts'

export type Question =
  SignInQuestion | ConsentStep<'consent'> | (NonNullable<Errand['task']> & { proof: Proof })

/** A button that the user pressed, with the page and the session that it was shown for. */
export interface Decision {
  question: string
  sessionId: string
  allow: boolean
  /** Those that a consent page listed. */
  scopes?: string[]
}

export type Turn =
  AuthorizationResponse | { kind: 'return'; to: string } | { kind: 'question'; question: Question }

/**
 * What is due before consent, or before an errand ends. It is worked out anew for every request, so
 * no step can be skipped by opening the address, or posting the form, of a later one.
 */
export function dueQuestion(context: TenantContext, conversation: Conversation): Question | undefined {
  const { interaction, partial, signedIn, errand } = conversation
  if (partial) return factorQuestion(partial)
  if (interaction.joining) return { name: 'sign-in' }
  const question = signInQuestion(context, demandIn(conversation), signedIn, interaction)
  if (question || !signedIn) return question
  const isOwnTask = errand?.userId === signedIn.user.id && !interaction.taskDone
  return isOwnTask && errand?.task ? { ...errand.task, proof: proofOf(signedIn) } : undefined
}

/** The next question, or the end. An interaction gives one response. */
export async function advance(
  context: TenantContext,
  before: Conversation,
  decision?: Decision,
): Promise<Turn> {
  // Another tab may have changed the account since the page was shown.
  const answers = (question: Question['name']) =>
    decision?.question === question && decision.sessionId === before.signedIn?.session.id
  const conversation = answers('choose-account')
    ? await noting(context, before, { chosenSessionId: decision?.sessionId })
    : before
  const { interaction, request, errand, signedIn } = conversation
  const declines = decision !== undefined && !decision.allow
  if (!request) {
    const question = declines ? undefined : dueQuestion(context, conversation)
    if (question) return { kind: 'question', question }
    await finishInteraction(context, interaction)
    return { kind: 'return', to: errand.returnTo }
  }
  const step = await refusingTo(context, request, async (): Promise<Question | ConsentStep<'issue'>> => {
    if (declines) throw new Refusal('access_denied', { story: { subject: signedIn?.user.sub } })
    const next =
      dueQuestion(context, conversation) ?? (await consentStep(context, request, signedIn as SignedIn))
    // A role may have added a scope since the page was shown.
    const wasShown = (scope: string) => decision?.scopes?.includes(scope)
    return next.name === 'consent' && answers('consent') && next.scopes.every(wasShown)
      ? { ...next, name: 'issue' }
      : next
  })
  if ('name' in step && step.name !== 'issue') return { kind: 'question', question: step }
  await finishInteraction(context, interaction)
  return 'name' in step ? refusingTo(context, request, () => issueCode(context, request, step)) : step
}
