import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { PATHS } from '../../contracts/addresses.ts'
import { LIMITS } from '../../contracts/limits.ts'
import { isTextKey, say } from '../../contracts/text.ts'
import type { Errand } from '../../data/interactions.ts'
import { invalidParameter } from '../../protocol/parameters.ts'
import { dueQuestion } from '../../protocol/sign-in/steps.ts'
import { scopesOf } from '../../services/access/scopes.ts'
import { cancelAddressChange } from '../../services/accounts/addresses.ts'
import {
  connectedApplications,
  disconnectApplication,
} from '../../services/accounts/connected-applications.ts'
import { identitiesOf } from '../../services/accounts/identities.ts'
import { activeProviders } from '../../services/accounts/providers.ts'
import { updateProfile } from '../../services/accounts/self-service.ts'
import type { TenantContext } from '../../services/context.ts'
import { requestLink } from '../../services/deliveries/mail.ts'
import { endSession, endSessionOf, listSessions, type SignedIn } from '../../services/sign-in/sessions.ts'
import { featuresOf } from '../../services/tenants/features.ts'
import { clearSessionCookies, formToken } from '../plugins/cookies.ts'
import { queryOf } from '../plugins/forms.ts'
import { tenantOf } from '../request-state.ts'
import { accountUrl, problemFor, sendOnErrand, sessionOfForm, typed } from './browser.ts'
import { pageRoute } from './page-route.ts'
import { type Account, accountPage } from './views/account/overview.ts'
import { sendPage } from './views/layout.ts'
import { signedOutPage } from './views/sign-out.ts'

/** The session, if it is all that the errand would ask for. Otherwise the browser has been sent on that errand. */
export async function requireSignIn(reply: FastifyReply, errand: Errand): Promise<SignedIn | undefined> {
  const signedIn = await sessionOfForm(reply.request)
  if (!(await dueQuestion(tenantOf(reply.request), { errand, signedIn }))) return signedIn
  await sendOnErrand(reply, { ...errand, loginHint: signedIn?.user.email })
  return undefined
}

async function accountOf(context: TenantContext, signedIn: SignedIn): Promise<Account> {
  const { user } = signedIn
  const [identities, providers, { data: sessions }, connections, scopes] = await Promise.all([
    identitiesOf(context, user),
    activeProviders(context),
    listSessions(context, user, { limit: LIMITS.pageSize }),
    connectedApplications(context, user),
    scopesOf(context),
  ])
  return {
    ...signedIn,
    features: featuresOf(context.platform),
    identities,
    providers,
    sessions,
    connections,
    scopes,
  }
}

async function takeAnswer(request: FastifyRequest, reply: FastifyReply, signedIn: SignedIn) {
  const context = tenantOf(request)
  const { user } = signedIn
  const [question, id, returnTo] = [typed(request, 'question'), typed(request, 'id'), accountUrl(request)]
  const done = (what?: string) => reply.redirect(what ? `${returnTo}?done=${what}` : returnTo, 303)
  const begin = (task: Errand['task']) =>
    sendOnErrand(reply, { returnTo, task, fresh: true, userId: user.id, loginHint: user.email })
  switch (question) {
    case 'profile':
      await updateProfile(context, user, (name) => typed(request, name))
      return done('profile')
    case 'verify':
      await requestLink(context, 'verify-email', { email: user.email, user })
      return done('link')
    case 'keep-email':
      await cancelAddressChange(context, user)
      return done()
    case 'end-session':
      await endSessionOf(context, user, id)
      return done('device')
    case 'revoke':
      await disconnectApplication(context, user, id)
      return done('application')
    case 'add-totp':
    case 'add-passkey':
      return begin({ name: question })
    case 'connect':
      return begin({ name: question, providerId: id })
    case 'sign-out':
      await endSession(context, signedIn)
      clearSessionCookies(reply)
      return sendPage(reply, signedOutPage(returnTo))
    default:
      throw invalidParameter('question', 'must name a form of this page')
  }
}

async function serve(request: FastifyRequest, reply: FastifyReply) {
  if (request.method === 'GET' && queryOf(request).peek('view') === 'forgot')
    return sendOnErrand(reply, { returnTo: accountUrl(request) }, 'forgot')
  const signedIn = await requireSignIn(reply, { returnTo: accountUrl(request) })
  if (!signedIn) return reply
  let problem: string | undefined
  try {
    if (request.method === 'POST') return await takeAnswer(request, reply, signedIn)
  } catch (error) {
    problem = await problemFor(reply, error)
  }
  const form = { action: accountUrl(request), csrf: formToken(signedIn.cookie), problem }
  const done = `done.${queryOf(request).peek('done')}`
  return sendPage(
    reply,
    accountPage(form, await accountOf(tenantOf(request), signedIn), isTextKey(done) ? say(done) : undefined),
  )
}

export async function accountRoutes(app: FastifyInstance): Promise<void> {
  app.route({ ...pageRoute(), method: ['GET', 'POST'], url: PATHS.account, handler: serve })
}
