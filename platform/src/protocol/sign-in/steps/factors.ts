import type { Method } from '../../../contracts/claims.ts'
import type { Errand } from '../../../data/interactions.ts'
import { unique } from '../../../lib/objects.ts'
import { type Enrolment, hasSecondFactor } from '../../../services/accounts/factors.ts'
import { checkPasskey, enrolPasskey } from '../../../services/accounts/passkeys.ts'
import { spendRecoveryCode } from '../../../services/accounts/recovery-codes.ts'
import { enrolTotp, spendTotpCode } from '../../../services/accounts/totp.ts'
import type { Proof } from '../../../services/sign-in/sessions.ts'
import { accept } from '../accept.ts'
import { noting } from '../conversation.ts'
import { lacksFactor, proofOf } from '../demands.ts'
import type { Answered, Posted, Step } from '../step.ts'

/** `proof` is what the user has shown so far. */
type FactorQuestion = ({ name: 'second-factor' | 'enrol' } | NonNullable<Errand['task']>) & { proof: Proof }

function factorQuestion(proof: Proof): FactorQuestion {
  return { name: hasSecondFactor(proof.user) ? 'second-factor' : 'enrol', proof }
}

const withFactor = (proof: Proof, methods: Method[]): Proof => ({
  ...proof,
  methods: unique([...proof.methods.filter((method) => method !== 'mfa'), ...methods, 'mfa']),
})

const takeCode =
  (method: Method, spend: typeof spendTotpCode) =>
  async ({ context, conversation, field }: Posted, { proof }: FactorQuestion) => {
    await spend(context, proof.user, field('code'))
    return accept(context, conversation, withFactor(proof, [method]))
  }

async function takePasskey({ context, conversation, field }: Posted, { proof }: FactorQuestion) {
  const { methods } = await checkPasskey(context, conversation.interaction, field('answer'), proof.user)
  return accept(context, conversation, withFactor(proof, methods))
}

/** A factor that was just enrolled has also been passed. */
const takeNew =
  (type: 'totp' | 'passkey') =>
  async ({ context, conversation, field }: Posted, { proof }: FactorQuestion): Promise<Answered> => {
    const { interaction, device, errand } = conversation
    const { user, methods, recoveryCodes }: Enrolment & { methods: Method[] } =
      type === 'totp'
        ? { ...(await enrolTotp(context, interaction, proof.user, field('code'))), methods: ['otp'] }
        : await enrolPasskey(context, interaction, proof.user, { answer: field('answer'), device })
    const taskDone = errand?.task?.name === `add-${type}` || undefined
    const enrolled = await noting(context, conversation, { seedDraft: undefined, taskDone })
    const accepted = await accept(context, enrolled, withFactor({ ...proof, user }, methods))
    return { ...accepted, notice: recoveryCodes && { name: 'recovery-codes', codes: recoveryCodes } }
  }

/** A first factor that has just passed comes before whichever session the browser has. */
export const pendingFactor: Step<FactorQuestion> = {
  due: (_, { partial }) => partial && factorQuestion(partial),
  promptNone: 'second_factor_required',
}

export const secondFactor: Step<FactorQuestion> = {
  due(context, { demand, signedIn }) {
    const proof = signedIn && proofOf(signedIn)
    return proof && lacksFactor(context, demand, proof) ? factorQuestion(proof) : undefined
  },
  promptNone: 'second_factor_required',
  answers: {
    totp: { to: ['second-factor'], take: takeCode('otp', spendTotpCode) },
    'recovery-code': { to: ['second-factor'], take: takeCode('recovery_code', spendRecoveryCode) },
    'second-passkey': { to: ['second-factor'], take: takePasskey },
    'enrol-totp': { to: ['enrol', 'add-totp'], take: takeNew('totp') },
    'enrol-passkey': { to: ['enrol', 'add-passkey'], take: takeNew('passkey') },
  },
}

/** What the account page sent the user to add. The forms above answer it, or the return from a provider. */
export const accountTask: Step<FactorQuestion> = {
  due(_, { errand, progress, signedIn }) {
    if (!errand?.task || !signedIn || errand.userId !== signedIn.user.id || progress.taskDone)
      return undefined
    return { ...errand.task, proof: proofOf(signedIn) }
  },
  promptNone: 'login_required',
}
