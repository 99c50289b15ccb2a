import type { Method } from '../../contracts/claims.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Provider } from '../../data/providers.ts'
import { unique } from '../../lib/objects.ts'
import type { Enrolment } from '../../services/accounts/factors.ts'
import { connectIdentity } from '../../services/accounts/identities.ts'
import { checkPasskey, enrolPasskey } from '../../services/accounts/passkeys.ts'
import { spendRecoveryCode } from '../../services/accounts/recovery-codes.ts'
import { enrolTotp, spendTotpCode } from '../../services/accounts/totp.ts'
import { finishVisit, userOfAccount } from '../../services/accounts/upstream.ts'
import type { TenantContext } from '../../services/context.ts'
import { type Proof, startSession } from '../../services/sign-in/sessions.ts'
import { type Conversation, demandIn, noting } from './conversation.ts'
import { lacksFactor } from './demands.ts'
import { dueQuestion, type Question } from './steps.ts'

// What a user can show of their account. Each throws if it proves nothing, and the conversation then stands as it was.

/** Gives a session only once no factor is lacking. */
export async function accept(
  context: TenantContext,
  conversation: Conversation,
  proof: Proof,
): Promise<Conversation> {
  const { interaction, signedIn: previous, device, request } = conversation
  const { user, methods, authTime } = proof
  if (lacksFactor(context, demandIn(conversation), proof)) {
    const partial = { userId: user.id, userGeneration: user.generation, methods, at: context.now() }
    return { ...(await noting(context, conversation, { proof: partial })), partial: proof }
  }
  if (interaction.joining?.userId === user.id) await connectIdentity(context, user, interaction.joining)
  const signedIn = await startSession(context, proof, {
    previous,
    device,
    clientId: request?.client.clientId,
  })
  // Adding a factor to an earlier sign-in is not the new sign-in that a request may ask for.
  const progress = {
    proof: undefined,
    joining: undefined,
    ...(!authTime && { signedInSessionId: signedIn.session.id }),
  }
  return { ...(await noting(context, conversation, progress)), signedIn }
}

function requireDue(context: TenantContext, conversation: Conversation, ...names: Question['name'][]): Proof {
  const question = dueQuestion(context, conversation)
  if (question && 'proof' in question && names.includes(question.name)) return question.proof
  throw new Refusal('step_not_due', { story: { received: names, expected: question?.name } })
}

const withFactor = (proof: Proof, methods: Method[]): Proof => ({
  ...proof,
  methods: unique([...proof.methods.filter((method) => method !== 'mfa'), ...methods, 'mfa']),
})

export async function answerWithCode(
  context: TenantContext,
  conversation: Conversation,
  method: 'otp' | 'recovery_code',
  code: string,
): Promise<Conversation> {
  const proof = requireDue(context, conversation, 'second-factor')
  await (method === 'otp' ? spendTotpCode : spendRecoveryCode)(context, proof.user, code)
  return accept(context, conversation, withFactor(proof, [method]))
}

export async function signInWithPasskey(context: TenantContext, conversation: Conversation, answer: string) {
  return accept(context, conversation, await checkPasskey(context, conversation.interaction, answer))
}

export async function answerWithPasskey(context: TenantContext, conversation: Conversation, answer: string) {
  const proof = requireDue(context, conversation, 'second-factor')
  const { methods } = await checkPasskey(context, conversation.interaction, answer, proof.user)
  return accept(context, conversation, withFactor(proof, methods))
}

/** A factor that was just enrolled has also been passed. */
export async function enrol(
  context: TenantContext,
  conversation: Conversation,
  type: 'totp' | 'passkey',
  answer: string,
) {
  const { interaction, device } = conversation
  const proof = requireDue(context, conversation, 'enrol', `add-${type}`)
  const { user, methods, recoveryCodes }: Enrolment & { methods: Method[] } =
    type === 'totp'
      ? { ...(await enrolTotp(context, interaction, proof.user, answer)), methods: ['otp'] }
      : await enrolPasskey(context, interaction, proof.user, { answer, device })
  const taskDone = conversation.errand?.task?.name === `add-${type}` || undefined
  const enrolled = await noting(context, conversation, { seedDraft: undefined, taskDone })
  return {
    conversation: await accept(context, enrolled, withFactor({ ...proof, user }, methods)),
    recoveryCodes,
  }
}

export async function returnFromProvider(
  context: TenantContext,
  conversation: Conversation,
  provider: Provider,
  answer: URLSearchParams,
): Promise<Conversation> {
  const { connects } = conversation.interaction.visit ?? {}
  const visited = await finishVisit(context, conversation.interaction, provider, answer)
  if (connects) {
    await connectIdentity(context, requireDue(context, conversation, 'connect').user, visited.account)
    return noting(context, conversation, { taskDone: true })
  }
  const found = await userOfAccount(context, provider, visited)
  if ('proven' in found) return accept(context, conversation, { user: found.proven, methods: ['fed'] })
  return noting(context, conversation, {
    proof: undefined,
    joining: { ...visited.account, userId: found.sameAddress.id },
  })
}
