import { isMultiFactor } from '../../contracts/claims.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Errand, Progress } from '../../data/interactions.ts'
import { MINUTE } from '../../lib/clock.ts'
import { hasSecondFactor } from '../../services/accounts/factors.ts'
import type { TenantContext } from '../../services/context.ts'
import type { Proof, SignedIn } from '../../services/sign-in/sessions.ts'
import { settingsOf } from '../../services/tenants/tenants.ts'

/** How long a sign-in is good for a sensitive change, and a first factor for going on to the second. */
export const FRESH_SECONDS = 10 * MINUTE

/** What an authorization request or an errand asks of the user's sign-in. */
export interface Demand {
  prompts: string[]
  maxAge?: number
  loginHint?: string
  hintedSubject?: string
  multiFactor?: boolean
  /** It leads to a sensitive change, which takes a recent sign-in with every factor that the user has. */
  sensitive?: boolean
}

export function demandOf({ loginHint, fresh }: Omit<Errand, 'returnTo'>): Demand {
  return { prompts: [], loginHint, sensitive: fresh }
}

/** Where a second factor is due, `proof` is what has been shown so far. */
export type SignInQuestion =
  | { name: 'sign-in' | 'register' }
  | { name: 'second-factor' | 'enrol'; proof: Proof }
  | { name: 'choose-account'; signedIn: SignedIn }

export const ageOf = (context: TenantContext, time: Date) =>
  Math.max(0, context.now().getTime() - time.getTime()) / 1000

export function proofOf({ user, session }: SignedIn): Proof {
  return { user, methods: session.methods, authTime: session.authTime }
}

/** Whoever has an authenticator is asked for it at every new sign-in; a passkey is offered instead of the password. */
export function lacksFactor(
  context: TenantContext,
  demand: Demand,
  { user, methods, authTime }: Proof,
): boolean {
  if (isMultiFactor(methods)) return false
  if (demand.multiFactor || settingsOf(context.tenant).secondFactor === 'required') return true
  return demand.sensitive ? hasSecondFactor(user) : !authTime && user.totp !== undefined
}

export function factorQuestion(proof: Proof): SignInQuestion {
  return { name: hasSecondFactor(proof.user) ? 'second-factor' : 'enrol', proof }
}

/** What the browser's session leaves to be asked, if anything. */
export function signInQuestion(
  context: TenantContext,
  demand: Demand,
  signedIn: SignedIn | undefined,
  progress: Progress = {},
): SignInQuestion | undefined {
  const signedInHere = signedIn !== undefined && progress.signedInSessionId === signedIn.session.id
  if (demand.prompts.includes('create') && !signedInHere && !progress.registered) return { name: 'register' }
  if (!signedIn) return { name: 'sign-in' }
  const { session, user } = signedIn
  const age = ageOf(context, session.authTime)
  const isHintedUser = (demand.hintedSubject ?? user.sub) === user.sub
  if (signedInHere) {
    if (!isHintedUser)
      throw new Refusal('different_user', { story: { received: user.sub, expected: demand.hintedSubject } })
  } else {
    const tooOld = demand.maxAge !== undefined && age >= demand.maxAge
    if (!isHintedUser || tooOld || demand.prompts.includes('login')) return { name: 'sign-in' }
    if (demand.prompts.includes('select_account') && progress.chosenSessionId !== session.id)
      return { name: 'choose-account', signedIn }
  }
  const question = lacksFactor(context, demand, proofOf(signedIn))
    ? factorQuestion(proofOf(signedIn))
    : undefined
  // A stolen cookie must not be enough to enrol a factor, and so to pass for two.
  const needsFresh = demand.sensitive || question?.name === 'enrol'
  return needsFresh && age >= FRESH_SECONDS ? { name: 'sign-in' } : question
}
