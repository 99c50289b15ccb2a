import type { FastifyReply, FastifyRequest } from 'fastify'
import { PATHS } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Errand } from '../../data/interactions.ts'
import type { User } from '../../data/users.ts'
import { DAY } from '../../lib/clock.ts'
import { deviceOf } from '../../lib/devices.ts'
import { newSecret } from '../../lib/secrets.ts'
import type { Browser } from '../../protocol/sign-in/conversation.ts'
import {
  INTERACTION_SECONDS,
  type NewInteraction,
  startInteraction,
} from '../../services/sign-in/interactions.ts'
import { browserMarkOf } from '../../services/sign-in/password.ts'
import { findSession, type SignedIn } from '../../services/sign-in/sessions.ts'
import { lifetimesOf } from '../../services/tenants/tenants.ts'
import {
  browserMarkCookie,
  formCookie,
  formToken,
  interactionCookie,
  requireFormToken,
  sessionCookie,
} from '../plugins/cookies.ts'
import { formOf } from '../plugins/forms.ts'
import { noteRefusal } from '../plugins/refusals.ts'
import { tenantOf } from '../request-state.ts'
import { problemText } from './views/wording.ts'

// What the hosted pages know of the browser that they are talking to, and what they leave with it.

export const accountUrl = (request: FastifyRequest) => tenantOf(request).issuer + PATHS.account

export const interactionUrl = (request: FastifyRequest, id: string) =>
  `${tenantOf(request).issuer}${PATHS.signIn}/${id}`

export const typed = (request: FastifyRequest, name: string) => formOf(request).get(name) ?? ''

export async function browserOf(request: FastifyRequest): Promise<Browser> {
  const signedIn = await findSession(tenantOf(request), sessionCookie(request).read())
  return { signedIn, device: deviceOf(request.headers['user-agent']) }
}

/** For a page whose forms are tied to the session. A post is checked against it. */
export async function sessionOfForm(request: FastifyRequest): Promise<SignedIn | undefined> {
  const { signedIn } = await browserOf(request)
  if (signedIn && request.method === 'POST') requireFormToken(request, signedIn.cookie)
  return signedIn
}

export function markBrowser(reply: FastifyReply, user: User): void {
  browserMarkCookie(reply.request).set(reply, browserMarkOf(tenantOf(reply.request), user), 365 * DAY)
}

export function keepSession(reply: FastifyReply, signedIn: SignedIn | undefined): void {
  const cookie = sessionCookie(reply.request)
  if (!signedIn || signedIn.cookie === cookie.read()) return
  cookie.set(reply, signedIn.cookie, lifetimesOf(tenantOf(reply.request).tenant).browserSession)
  markBrowser(reply, signedIn.user)
}

/** Ties the interaction to this browser, and answers its address. */
export function enter(reply: FastifyReply, { id, secret }: NewInteraction): string {
  interactionCookie(reply.request, id).set(reply, secret, INTERACTION_SECONDS)
  return interactionUrl(reply.request, id)
}

const OPENINGS = { 'other-account': '?account=other', forgot: '?view=forgot' }

/** The page that `opening` names is shown whoever is signed in now. */
export async function sendOnErrand(reply: FastifyReply, errand: Errand, opening?: keyof typeof OPENINGS) {
  const url = enter(reply, await startInteraction(tenantOf(reply.request), errand))
  return reply.redirect(opening ? url + OPENINGS[opening] : url, 303)
}

/** The CSRF token of a page that belongs to no session and no interaction. A post is checked against it. */
export function visitorToken(reply: FastifyReply): string {
  const { request } = reply
  const cookie = formCookie(request)
  const value = cookie.read() ?? newSecret()
  if (request.method === 'POST') requireFormToken(request, value)
  cookie.set(reply, value, DAY)
  return formToken(value)
}

/** After these there is no form to go back to. */
const FINAL = ['sign_in_expired', 'link_invalid']

/** Prepares the reply for showing the form again, and answers what to tell the user. Throws what they cannot mend. */
export async function problemFor(reply: FastifyReply, error: unknown, clientId?: string): Promise<string> {
  const problem = error instanceof Refusal && !FINAL.includes(error.id) && problemText(error)
  if (!problem) throw error
  await noteRefusal(reply.request, error, clientId)
  if (error.particulars.retryAfter) reply.header('retry-after', error.particulars.retryAfter)
  reply.code(error.entry.status)
  return problem
}
