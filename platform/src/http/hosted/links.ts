import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { PATHS } from '../../contracts/addresses.ts'
import type { Link } from '../../data/links.ts'
import type { User } from '../../data/users.ts'
import { withQuery } from '../../lib/uris.ts'
import { accept } from '../../protocol/sign-in/accept.ts'
import type { Browser, Conversation } from '../../protocol/sign-in/conversation.ts'
import { resume } from '../../protocol/sign-in/conversation.ts'
import { verifyAddress } from '../../services/accounts/addresses.ts'
import { resetPassword } from '../../services/accounts/passwords.ts'
import { findLink, recipientOf, userOfLink } from '../../services/deliveries/links.ts'
import { requireInteraction, startInteraction } from '../../services/sign-in/interactions.ts'
import { checkPassword } from '../../services/sign-in/password.ts'
import { browserMarkCookie } from '../plugins/cookies.ts'
import { queryOf } from '../plugins/forms.ts'
import { tenantOf } from '../request-state.ts'
import {
  accountUrl,
  browserOf,
  enter,
  interactionUrl,
  markBrowser,
  problemFor,
  sendOnErrand,
  typed,
  visitorToken,
} from './browser.ts'
import { moveOn } from './conversations.ts'
import { pageRoute } from './page-route.ts'
import { sendPage } from './views/layout.ts'
import { LINK_OUTCOMES, type LinkOutcome, outcomePage, resetPage, verifyPage } from './views/links.ts'

interface Opened {
  link: Link
  user: User
  browser: Browser
  /** The link itself. */
  url: string
}

/** Back to the sign-in that asked for the link. Nothing is stored on that one, since a stranger may have begun it. */
function afterwards(request: FastifyRequest, { interactionId }: Link, after: LinkOutcome): string {
  return withQuery(
    interactionId ? interactionUrl(request, interactionId) : tenantOf(request).issuer + PATHS.link,
    { after },
  )
}

/** Goes on from a password that was shown outside any sign-in, with a second factor if one is due. */
export async function signInAs(reply: FastifyReply, user: User, browser: Browser, returnTo: string) {
  const context = tenantOf(reply.request)
  const started = await startInteraction(context, { returnTo })
  enter(reply, started)
  const conversation = await resume(
    context,
    await requireInteraction(context, started.id, started.secret),
    browser,
  )
  return moveOn(reply, await accept(context, conversation as Conversation, { user, methods: ['pwd'] }))
}

async function follow(request: FastifyRequest, reply: FastifyReply, { link, user, browser, url }: Opened) {
  const context = tenantOf(request)
  const password = typed(request, 'password')
  if (link.purpose === 'reset-password') {
    // So that a stranger's guesses cannot keep out someone who has just shown their mailbox.
    markBrowser(reply, await resetPassword(context, link, password))
    return reply.redirect(afterwards(request, link, 'passwordSet'), 303)
  }
  if (typed(request, 'question') === 'sign-in') return sendOnErrand(reply, { returnTo: url }, 'other-account')
  const next = afterwards(request, link, 'verified')
  if (browser.signedIn?.user.id === user.id) {
    await verifyAddress(context, link, browser.signedIn.user)
    return reply.redirect(next, 303)
  }
  const attempt = {
    email: user.email,
    password,
    browserMark: browserMarkCookie(request).read(),
    withLink: true,
  }
  return signInAs(
    reply,
    await verifyAddress(context, link, await checkPassword(context, attempt)),
    browser,
    next,
  )
}

async function serve(request: FastifyRequest, reply: FastifyReply) {
  const context = tenantOf(request)
  const outcome = LINK_OUTCOMES.find((one) => one === queryOf(request).peek('after'))
  if (outcome) return sendPage(reply, outcomePage(outcome, accountUrl(request)))
  const token = queryOf(request).peek('token') ?? ''
  const link = await findLink(context, token)
  const [user, browser] = await Promise.all([userOfLink(context, link), browserOf(request)])
  const url = withQuery(context.issuer + PATHS.link, { token })
  const csrf = visitorToken(reply)
  let problem: string | undefined
  try {
    if (request.method === 'POST') return await follow(request, reply, { link, user, browser, url })
  } catch (error) {
    problem = await problemFor(reply, error)
  }
  const form = { action: url, csrf, problem }
  if (link.purpose === 'reset-password') return sendPage(reply, resetPage(form, user))
  return sendPage(
    reply,
    verifyPage(form, recipientOf(user, link.purpose) ?? '', user, browser.signedIn?.user.id === user.id),
  )
}

/** Mail scanners open links, so only posting the page's form spends one. */
export async function linkRoutes(app: FastifyInstance): Promise<void> {
  app.route({ ...pageRoute(), method: ['GET', 'HEAD', 'POST'], url: PATHS.link, handler: serve })
}
