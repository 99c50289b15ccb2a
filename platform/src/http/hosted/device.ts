import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { PATHS } from '../../contracts/addresses.ts'
import { words } from '../../lib/text.ts'
import { withQuery } from '../../lib/uris.ts'
import { spellUserCode } from '../../protocol/device/user-codes.ts'
import {
  approveDevice,
  consentOfDevice,
  findDevice,
  rejectDevice,
} from '../../protocol/device/verification.ts'
import { scopesOf } from '../../services/access/scopes.ts'
import { formToken } from '../plugins/cookies.ts'
import { formOf, parametersOf, queryOf } from '../plugins/forms.ts'
import { tenantOf } from '../request-state.ts'
import { requireSignIn } from './account.ts'
import { browserOf, problemFor, sendOnErrand } from './browser.ts'
import { pageRoute } from './page-route.ts'
import { confirmDevicePage, deviceAnsweredPage, userCodePage } from './views/device.ts'
import { readDecision } from './views/forms.ts'
import { sendPage } from './views/layout.ts'

async function answerCode(request: FastifyRequest, reply: FastifyReply, code: string, page: string) {
  const context = tenantOf(request)
  const device = await findDevice(context, code, (await browserOf(request)).signedIn)
  const returnTo = withQuery(page, { user_code: code })
  // Entering a code changes nothing, so that form needs no token.
  if (request.method === 'POST' && !formOf(request).get('decision')) return reply.redirect(returnTo, 303)
  if (queryOf(request).peek('account') === 'other') return sendOnErrand(reply, { returnTo }, 'other-account')
  const signedIn = await requireSignIn(reply, { returnTo })
  if (!signedIn) return reply
  const isAnswer = request.method === 'POST'
  if (isAnswer && !readDecision(formOf(request))) {
    await rejectDevice(context, device)
    return sendPage(reply, deviceAnsweredPage(false))
  }
  const consent = await consentOfDevice(context, device, signedIn)
  const { scopes } = consent
  // A role may have added a scope since the page was shown.
  const shown = words(formOf(request).get('scopes'))
  if (isAnswer && scopes.every((scope) => shown.includes(scope))) {
    await approveDevice(context, device, consent)
    return sendPage(reply, deviceAnsweredPage(true))
  }
  const form = { action: page, csrf: formToken(signedIn.cookie), otherAccount: `${returnTo}&account=other` }
  const asking = {
    application: device.client.config.displayName,
    code,
    scopes,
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
