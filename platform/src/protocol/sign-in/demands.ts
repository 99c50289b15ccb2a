import { isMultiFactor } from '../../contracts/claims.ts'
import type { Errand } from '../../data/interactions.ts'
import { MINUTE } from '../../lib/clock.ts'
import { hasSecondFactor } from '../../services/accounts/factors.ts'
import type { TenantContext } from '../../services/context.ts'
import type { Proof, SignedIn } from '../../services/sign-in/sessions.ts'
import { settingsOf } from '../../services/tenants/tenants.ts'

/** What an authorization request or an errand asks of the user's sign-in. */
export interface Demand {
  /** The application that the sign-in is for. Absent where that is one of our own pages. */
  clientId?: string
  prompts: string[]
  maxAge?: number
  loginHint?: string
  hintedSubject?: string
  multiFactor?: boolean
  /** It leads to a sensitive change, which takes a recent sign-in with every factor that the user has. */
  sensitive?: boolean
}

export function demandOf({ clientId, loginHint, fresh }: Errand): Demand {
  return { clientId, prompts: [], loginHint, sensitive: fresh }
}

export const ageOf = (context: TenantContext, time: Date) =>
  Math.max(0, context.now().getTime() - time.getTime()) / 1000

/** Whether a sign-in is still good for a sensitive change, or a first factor for going on to the second. */
export const isFresh = (context: TenantContext, time: Date) => ageOf(context, time) < 10 * MINUTE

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
