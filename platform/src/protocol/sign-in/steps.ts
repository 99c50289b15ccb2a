import type { ErrorId } from '../../contracts/errors/catalogue.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { TenantContext } from '../../services/context.ts'
import { demandIn, type SignInState } from './conversation.ts'
import {
  type Access,
  type Granted,
  type OpenAnswer,
  type Situation,
  type Step,
  withDecision,
} from './step.ts'
import { chooseAccount } from './steps/choose-account.ts'
import { consent } from './steps/consent.ts'
import { accountTask, pendingFactor, secondFactor } from './steps/factors.ts'
import { recentSignIn, register, signIn } from './steps/sign-in.ts'

/**
 * Every flow goes through these in order, anew for each request, so no step can be skipped by opening the
 * address, or posting the form, of a later one. Consent counts for one request, so nothing after it may ask.
 */
const STEPS = [
  pendingFactor,
  register,
  signIn,
  chooseAccount,
  recentSignIn,
  secondFactor,
  accountTask,
  consent,
]

type QuestionOf<One> = One extends Step<infer Asked> ? Asked : never
export type Question = QuestionOf<(typeof STEPS)[number]>

const steps = STEPS as Step<Question>[]

type Next = { question: Question; promptNone: ErrorId } | { question?: undefined; granted: Granted }

/** The first step that is due or, with none left, what the application is granted. */
export async function nextStep(context: TenantContext, state: SignInState, access: Access | undefined) {
  let situation: Situation = { ...state, access, demand: demandIn(state), progress: state.interaction ?? {} }
  for (const { due, promptNone } of steps) {
    const found = await due(context, situation)
    if (found && 'name' in found) return { question: found, promptNone } as Next
    if (found) situation = { ...situation, ...found }
  }
  return { granted: situation.granted } as Next
}

/** What is due, consent aside. */
export const dueQuestion = async (context: TenantContext, state: SignInState) =>
  (await nextStep(context, state, undefined)).question

export async function requireDue<Name extends Question['name']>(
  context: TenantContext,
  state: SignInState,
  names: Name[],
) {
  const question = await dueQuestion(context, state)
  if (names.some((name) => name === question?.name)) return question as Question & { name: Name }
  throw new Refusal('step_not_due', { story: { received: names, expected: question?.name } })
}

const OPEN_ANSWERS = new Map(steps.flatMap((step) => Object.entries(step.openAnswers ?? {})))
const ANSWERS = new Map(steps.flatMap((step) => Object.entries(step.answers ?? {})))

/** How to take the form of this name. One that no step knows can still cancel the sign-in. */
export function answerNamed(name: string): OpenAnswer {
  const answer = ANSWERS.get(name)
  if (!answer) return OPEN_ANSWERS.get(name) ?? { take: withDecision }
  return {
    take: async (posted) =>
      answer.take(posted, await requireDue(posted.context, posted.conversation, answer.to)),
  }
}
