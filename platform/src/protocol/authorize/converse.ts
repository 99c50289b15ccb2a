import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Interaction } from '../../data/interactions.ts'
import type { TenantContext } from '../../services/context.ts'
import { finishInteraction, parametersOf } from '../../services/interactions.ts'
import { type SignedIn, startSession } from '../../services/sessions.ts'
import { checkPassword } from '../../services/sign-in.ts'
import { Parameters } from '../parameters.ts'
import { type AuthorizationResponse, findDestination, refusingTo } from './destination.ts'
import { issueCode } from './issue-code.ts'
import { nextStep, type Question, type Step } from './next-step.ts'
import { type AuthorizationRequest, readAuthorizationRequest } from './request.ts'

/** An interaction, with its request checked against the application as it is now. */
export interface Conversation {
  kind: 'conversation'
  interaction: Interaction
  request: AuthorizationRequest
  signedIn?: SignedIn
}

/** A button that the user pressed, with the page and the session that it was shown for. */
export interface Decision {
  question: string
  sessionId: string
  allow: boolean
}

export type Turn = AuthorizationResponse | { kind: 'question'; question: Question }

export async function resume(
  context: TenantContext,
  interaction: Interaction,
  signedIn: SignedIn | undefined,
) {
  const parameters = new Parameters(parametersOf(context, interaction))
  const destination = await findDestination(context, parameters)
  return refusingTo<Conversation>(context, destination, async () => {
    const request = await readAuthorizationRequest(context, destination, parameters)
    return { kind: 'conversation', interaction, request, signedIn }
  })
}

/** Throws if the password does not prove an account. The conversation then stands as it was. */
export async function signInWithPassword(
  context: TenantContext,
  conversation: Conversation,
  email: string,
  password: string,
) {
  const user = await checkPassword(context, email, password)
  const proof = { user, methods: ['pwd'], clientId: conversation.request.client.clientId }
  const signedIn = await startSession(context, proof, conversation.signedIn)
  const progress = { signedInSessionId: signedIn.session.id }
  await context.store.interactions.note(conversation.interaction.id, progress)
  return { ...conversation, signedIn, interaction: { ...conversation.interaction, ...progress } }
}

/** The next question, or the response. An interaction gives one response. */
export async function advance(
  context: TenantContext,
  conversation: Conversation,
  decision?: Decision,
): Promise<Turn> {
  const { interaction, request, signedIn } = conversation
  // Another tab may have changed the account since the page was shown.
  const answers = (question: Question['name']) =>
    decision?.question === question && decision.sessionId === signedIn?.session.id
  const chosen = answers('choose-account') ? { chosenSessionId: decision?.sessionId } : undefined
  if (chosen) await context.store.interactions.note(interaction.id, chosen)

  const step = await refusingTo(context, request, async (): Promise<Step> => {
    if (decision && !decision.allow)
      throw new Refusal('access_denied', { story: { subject: signedIn?.user.sub } })
    const next = await nextStep(context, request, signedIn, { ...interaction, ...chosen })
    return next.name === 'consent' && answers('consent') ? { name: 'issue', signedIn: next.signedIn } : next
  })
  if ('name' in step && step.name !== 'issue') return { kind: 'question', question: step }
  await finishInteraction(context, interaction)
  return 'name' in step ? refusingTo(context, request, () => issueCode(context, request, step)) : step
}
