import { Refusal } from '../../../contracts/errors/refusal.ts'
import { hasSecondFactor } from '../../../services/accounts/factors.ts'
import { mailAgain, noteAddress, noteMail } from '../../../services/accounts/inbox.ts'
import { checkPasskey } from '../../../services/accounts/passkeys.ts'
import { requestPasswordReset } from '../../../services/accounts/passwords.ts'
import { register as registerUser } from '../../../services/accounts/user-registration.ts'
import { checkPassword } from '../../../services/sign-in/password.ts'
import { accept } from '../accept.ts'
import { ageOf, isFresh, lacksFactor, proofOf } from '../demands.ts'
import type { Situation, Step } from '../step.ts'

const SIGN_IN = { name: 'sign-in' } as const

const signedInHere = ({ signedIn, progress }: Situation) =>
  signedIn !== undefined && progress.signedInSessionId === signedIn.session.id

export const register: Step<{ name: 'register' }> = {
  due(_, situation) {
    const { demand, progress } = situation
    const isServed = signedInHere(situation) || progress.registered || progress.joining
    return demand.prompts.includes('create') && !isServed ? { name: 'register' } : undefined
  },
  promptNone: 'login_required',
  openAnswers: {
    register: {
      page: 'register',
      async take({ context, conversation: { interaction }, field }) {
        const typed = { email: field('email'), password: field('password') }
        await noteMail(context, interaction, await registerUser(context, typed, interaction.id), typed.email)
        return { view: 'inbox' }
      },
    },
  },
}

export const signIn: Step<typeof SIGN_IN> = {
  due(context, situation) {
    const { demand, progress, signedIn } = situation
    if (!signedIn || progress.joining) return SIGN_IN
    const { session, user } = signedIn
    const isHintedUser = (demand.hintedSubject ?? user.sub) === user.sub
    if (signedInHere(situation)) {
      if (isHintedUser) return undefined
      throw new Refusal('different_user', { story: { received: user.sub, expected: demand.hintedSubject } })
    }
    const tooOld = demand.maxAge !== undefined && ageOf(context, session.authTime) >= demand.maxAge
    return !isHintedUser || tooOld || demand.prompts.includes('login') ? SIGN_IN : undefined
  },
  promptNone: 'login_required',
  openAnswers: {
    'sign-in': {
      page: 'sign-in',
      async take({ context, conversation, field, browserMark }) {
        const attempt = { email: field('email'), password: field('password'), browserMark }
        const user = await checkPassword(context, { ...attempt, interactionId: conversation.interaction.id })
        return accept(context, conversation, { user, methods: ['pwd'] })
      },
    },
    passkey: {
      page: 'sign-in',
      take: async ({ context, conversation, field }) =>
        accept(context, conversation, await checkPasskey(context, conversation.interaction, field('answer'))),
    },
    'to-forgot': {
      async take({ context, conversation, field }) {
        await noteAddress(context, conversation.interaction, field('email'))
        return { view: 'forgot' }
      },
    },
    forgot: {
      page: 'forgot',
      async take({ context, conversation, field }) {
        await requestPasswordReset(context, field('email'), conversation.interaction.id)
        await noteMail(context, conversation.interaction, 'reset-password', field('email'))
        return { view: 'inbox' }
      },
    },
    'mail-again': {
      page: 'inbox',
      async take({ context, conversation }) {
        await mailAgain(context, conversation.interaction)
        return { view: 'inbox', sent: 'again' }
      },
    },
  },
}

export const recentSignIn: Step<typeof SIGN_IN> = {
  due(context, { demand, signedIn }) {
    if (!signedIn || isFresh(context, signedIn.session.authTime)) return undefined
    // A stolen cookie must not be enough to enrol a factor, and so to pass for two.
    const mustEnrol = lacksFactor(context, demand, proofOf(signedIn)) && !hasSecondFactor(signedIn.user)
    return demand.sensitive || mustEnrol ? SIGN_IN : undefined
  },
  promptNone: 'login_required',
}
