import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { PATHS } from '../../contracts/addresses.ts'
import { words } from '../../lib/text.ts'
import { withQuery } from '../../lib/uris.ts'
import { spellUserCode } from '../../protocol/device/user-codes.ts'
import { answerDevice, findDevice } from '../../protocol/device/verification.ts'
import { readDecision } from '../../protocol/parameters.ts'
import type { Decision } from '../../protocol/sign-in/conversation.ts'
import { scopesOf } from '../../services/access/scopes.ts'
import type { SignedIn } from '../../services/sign-in/sessions.ts'
import { formToken } from '../plugins/cookies.ts'
import { formOf, parametersOf, queryOf } from '../plugins/forms.ts'
import { tenantOf } from '../request-state.ts'
import { browserOf, problemFor, sendOnErrand, sessionOfForm } from './browser.ts'
import { pageRoute } from './page-route.ts'
import { confirmDevicePage, deviceAnsweredPage, userCodePage } from './views/device.ts'
import { sendPage } from './views/layout.ts'

/** The form's token has shown that the page was for this session. */
function decisionIn(request: FastifyRequest, { session }: SignedIn): Decision {
  const form = formOf(request)
  if (!readDecision(form)) return { allow: false }
  return { allow: true, question: 'consent', sessionId: session.id, scopes: words(form.get('scopes')) }
}

async function answerCode(request: FastifyRequest, reply: FastifyReply, code: string, page: string) {
  const context = tenantOf(request)
  const device = await findDevice(context, code, (await browserOf(request)).signedIn)
  const returnTo = withQuery(page, { user_code: code })
  // Entering a code changes nothing, so that form needs no token.
  if (request.method === 'POST' && !formOf(request).get('decision')) return reply.redirect(returnTo, 303)
  const errand = { returnTo, clientId: device.client.clientId }
  if (queryOf(request).peek('account') === 'other') return sendOnErrand(reply, errand, 'other-account')
  const signedIn = await sessionOfForm(request)
  const decision = signedIn && request.method === 'POST' ? decisionIn(request, signedIn) : undefined
  const question = await answerDevice(context, device, { errand, signedIn, decision })
  if (!question) return sendPage(reply, deviceAnsweredPage(decision?.allow === true))
  // Consent is asked here, beside the code. The sign-in pages ask all else.
  if (!signedIn || question.name !== 'consent')
    return sendOnErrand(reply, { ...errand, loginHint: signedIn?.user.email })
  const form = { action: page, csrf: formToken(signedIn.cookie), otherAccount: `${returnTo}&account=other` }
  const asking = {
    application: device.client.config.displayName,
    code,
    scopes: question.scopes,
    known: await scopesOf(context),
  }
  return sendPage(reply, confirmDevicePage(form, signedIn.user, asking))
}

async function serve(request: FastifyRequest, reply: FastifyReply) {
  const action = tenantOf(request).issuer + PATHS.devicePage
  const typed = parametersOf(request).peek('user_code')?.slice(0, 40)
  let problem: string | undefined
  try {
    if (typed) return await answerCode(request, reply, spellUserCode(typed), action)
  } catch (error) {
    problem = await problemFor(reply, error)
  }
  return sendPage(reply, userCodePage({ action, csrf: '', problem }, typed))
}

export async function deviceRoutes(app: FastifyInstance): Promise<void> {
  app.route({ ...pageRoute(), method: ['GET', 'POST'], url: PATHS.devicePage, handler: serve })
}
