import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { PATHS } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { LogoutParameters } from '../../contracts/oauth.ts'
import { type LogoutRequest, mustConfirm, readLogoutRequest, signOut } from '../../protocol/end-session.ts'
import { Parameters, readDecision } from '../../protocol/parameters.ts'
import { findSession, type SignedIn } from '../../services/sign-in/sessions.ts'
import { brandOf } from '../../services/tenants/branding.ts'
import { pageRoute } from '../hosted/page-route.ts'
import { sendPage } from '../hosted/views/layout.ts'
import { confirmSignOutPage, signedOutPage, stillSignedInPage } from '../hosted/views/sign-out.ts'
import {
  clearSessionCookies,
  formToken,
  isCrossSite,
  requireFormToken,
  sessionCookie,
} from '../plugins/cookies.ts'
import { formOf, parametersOf } from '../plugins/forms.ts'
import { noteRefusal } from '../plugins/refusals.ts'
import { tenantOf } from '../request-state.ts'
import { frontChannelEndpoint } from './front-channel.ts'

export async function endSessionRoutes(app: FastifyInstance): Promise<void> {
  frontChannelEndpoint(app, {
    path: PATHS.endSession,
    operationId: 'endSession',
    summary: 'Sign the user out',
    parameters: LogoutParameters,
    async serve(request, reply) {
      const context = tenantOf(request)
      const logout = await readLogoutRequest(context, parametersOf(request))
      if (logout.passedOver) await noteRefusal(request, logout.passedOver)
      const signedIn = await findSession(context, sessionCookie(request).read())
      if (!signedIn || !mustConfirm(logout, signedIn)) return leave(request, reply, logout, signedIn)
      const form = { action: context.issuer + PATHS.signOut, csrf: formToken(signedIn.cookie) }
      return sendPage(reply, confirmSignOutPage(brandOf(context).name, form, logout, signedIn))
    },
  })

  app.post(PATHS.signOut, pageRoute(), async (request, reply) => {
    const context = tenantOf(request)
    const cookie = sessionCookie(request).read()
    // Another site's form arrives without the cookie, and must not be told that it signed anyone out.
    if (cookie) requireFormToken(request, cookie)
    else if (isCrossSite(request)) throw new Refusal('form_token_invalid')
    const logout = await readLogoutRequest(context, new Parameters(formOf(request).get('request')))
    const signedIn = await findSession(context, cookie)
    if (!readDecision(formOf(request)) && signedIn) return sendPage(reply, stillSignedInPage(signedIn))
    return leave(request, reply, logout, signedIn)
  })
}

async function leave(
  request: FastifyRequest,
  reply: FastifyReply,
  logout: LogoutRequest,
  signedIn: SignedIn | undefined,
) {
  const context = tenantOf(request)
  await signOut(context, logout, signedIn)
  if (signedIn) clearSessionCookies(reply)
  return logout.returnTo ? reply.redirect(logout.returnTo, 303) : sendPage(reply, signedOutPage())
}
