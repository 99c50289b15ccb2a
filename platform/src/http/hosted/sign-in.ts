import type { FastifyInstance, FastifyReply } from 'fastify'
import { PATHS } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { say } from '../../contracts/text.ts'
import { withQuery } from '../../lib/uris.ts'
import { noting } from '../../protocol/sign-in/conversation.ts'
import { type Answered, OPEN_PAGES } from '../../protocol/sign-in/step.ts'
import { answerNamed } from '../../protocol/sign-in/steps.ts'
import { offersRegistration } from '../../services/tenants/features.ts'
import { browserMarkCookie } from '../plugins/cookies.ts'
import { formOf, parametersOf } from '../plugins/forms.ts'
import { tenantOf } from '../request-state.ts'
import { accountUrl, interactionUrl, keepSession, typed } from './browser.ts'
import { conversing, type InteractionRequest, moveOn, show, showProblem } from './conversations.ts'
import { pageRoute } from './page-route.ts'
import { sendPage } from './views/layout.ts'
import { LINK_OUTCOMES, outcomePage } from './views/links.ts'

const takeAnswer = conversing(async (request, reply, conversation) => {
  const [context, form] = [tenantOf(request), formOf(request)]
  const { page, take } = answerNamed(form.get('question') ?? 'sign-in')
  const field = (name: string) => typed(request, name)
  let answered: Answered
  try {
    answered = await take({
      context,
      conversation,
      form,
      field,
      browserMark: browserMarkCookie(request).read(),
    })
  } catch (error) {
    const mayBeUnverified =
      error instanceof Refusal && error.id === 'sign_in_failed' && offersRegistration(context)
    const hint = mayBeUnverified ? say('signIn.justRegistered') : undefined
    return showProblem(reply, conversation, error, page && { name: page }, hint)
  }
  if ('view' in answered)
    return reply.redirect(withQuery(interactionUrl(request, conversation.interaction.id), answered), 303)
  if (!answered.notice) return moveOn(reply, answered)
  keepSession(reply, answered.signedIn)
  return show(reply, answered, answered.notice)
})

const showPage = conversing(async (request, reply, conversation) => {
  const context = tenantOf(request)
  const query = parametersOf(request)
  if (query.peek('account') === 'other') {
    const afresh = { proof: undefined, joining: undefined, sealedEmail: undefined }
    return show(reply, await noting(context, conversation, afresh), { name: 'sign-in' })
  }
  if (query.peek('view') === 'cancel') return moveOn(reply, { ...conversation, decision: { allow: false } })
  if (query.peek('after') === 'verified')
    return show(reply, await noting(context, conversation, { registered: true }))
  const name = query.peek('after') ? 'sign-in' : OPEN_PAGES.find((page) => page === query.peek('view'))
  return show(reply, conversation, name && { name })
})

/** A mailed link leads back here, but may have been opened in another browser, or much later. */
async function showPageOrOutcome(request: InteractionRequest, reply: FastifyReply) {
  try {
    return await showPage(request, reply)
  } catch (error) {
    const outcome = LINK_OUTCOMES.find((one) => one === parametersOf(request).peek('after'))
    if (!outcome || !(error instanceof Refusal)) throw error
    return sendPage(reply, outcomePage(outcome, accountUrl(request)))
  }
}

/** The hosted pages of one sign-in. They share one address, which shows whatever is due next. */
export async function signInRoutes(app: FastifyInstance): Promise<void> {
  app.get(`${PATHS.signIn}/:id`, pageRoute('id'), showPageOrOutcome)
  app.post(`${PATHS.signIn}/:id`, pageRoute('id'), takeAnswer)
}
