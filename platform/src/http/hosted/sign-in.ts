import type { FastifyInstance, FastifyReply } from 'fastify'
import { PATHS } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { say } from '../../contracts/text.ts'
import { words } from '../../lib/text.ts'
import { type Conversation, noting } from '../../protocol/sign-in/conversation.ts'
import {
  accept,
  answerWithCode,
  answerWithPasskey,
  enrol,
  signInWithPasskey,
} from '../../protocol/sign-in/proofs.ts'
import { mailAgain, noteAddress, noteMail } from '../../services/accounts/inbox.ts'
import { requestPasswordReset } from '../../services/accounts/passwords.ts'
import { register } from '../../services/accounts/user-registration.ts'
import type { TenantContext } from '../../services/context.ts'
import { checkPassword } from '../../services/sign-in/password.ts'
import { offersRegistration } from '../../services/tenants/features.ts'
import { browserMarkCookie } from '../plugins/cookies.ts'
import { formOf, parametersOf } from '../plugins/forms.ts'
import { tenantOf } from '../request-state.ts'
import { accountUrl, keepSession, typed } from './browser.ts'
import { conversing, type InteractionRequest, moveOn, show, showProblem } from './conversations.ts'
import { pageRoute } from './page-route.ts'
import { formFor } from './questions.ts'
import { recoveryCodesPage } from './views/factors.ts'
import { readDecision } from './views/forms.ts'
import { type Page, sendPage } from './views/layout.ts'
import { LINK_OUTCOMES, outcomePage } from './views/links.ts'
import type { SignInForm } from './views/sign-in.ts'

const OPEN_PAGES = ['sign-in', 'register', 'forgot', 'inbox'] as const

/** The page that shows what was wrong, for the questions that are not named after theirs. */
const ASKED_ON: Record<string, string> = { passkey: 'sign-in', 'mail-again': 'inbox' }

interface Posted {
  context: TenantContext
  conversation: Conversation
  form: SignInForm
  field(name: string): string
  browserMark?: string
}

/**
 * The conversation as the answer leaves it, and a page if one has to be seen before the next question.
 * Or the address of a page, which can then be reloaded without asking for anything twice.
 */
type Answered = Conversation | { conversation: Conversation; page?: Page } | { url: string }

const inboxUrl = (form: SignInForm) => `${form.action}?view=inbox`

async function enrolling(
  { context, conversation: before, form }: Posted,
  type: 'totp' | 'passkey',
  answer: string,
) {
  const { conversation, recoveryCodes } = await enrol(context, before, type, answer)
  return { conversation, page: recoveryCodes && recoveryCodesPage(recoveryCodes, form.action) }
}

/** What each form's `question` leads to. */
const ANSWERS = new Map<string, (posted: Posted) => Promise<Answered>>(
  Object.entries({
    async 'sign-in'({ context, conversation, field, browserMark }) {
      const attempt = { email: field('email'), password: field('password'), browserMark }
      const user = await checkPassword(context, { ...attempt, interactionId: conversation.interaction.id })
      return accept(context, conversation, { user, methods: ['pwd'] })
    },
    async register({ context, conversation, form, field }) {
      const template = await register(
        context,
        { email: field('email'), password: field('password') },
        conversation.interaction.id,
      )
      await noteMail(context, conversation.interaction, template, field('email'))
      return { url: inboxUrl(form) }
    },
    async 'to-forgot'({ context, conversation, form, field }) {
      await noteAddress(context, conversation.interaction, field('email'))
      return { url: `${form.action}?view=forgot` }
    },
    async forgot({ context, conversation, form, field }) {
      await requestPasswordReset(context, field('email'), conversation.interaction.id)
      await noteMail(context, conversation.interaction, 'reset-password', field('email'))
      return { url: inboxUrl(form) }
    },
    async 'mail-again'({ context, conversation, form }) {
      await mailAgain(context, conversation.interaction)
      return { url: `${inboxUrl(form)}&sent=again` }
    },
    passkey: ({ context, conversation, field }) => signInWithPasskey(context, conversation, field('answer')),
    'second-passkey': ({ context, conversation, field }) =>
      answerWithPasskey(context, conversation, field('answer')),
    totp: ({ context, conversation, field }) => answerWithCode(context, conversation, 'otp', field('code')),
    'recovery-code': ({ context, conversation, field }) =>
      answerWithCode(context, conversation, 'recovery_code', field('code')),
    'enrol-totp': (posted) => enrolling(posted, 'totp', posted.field('code')),
    'enrol-passkey': (posted) => enrolling(posted, 'passkey', posted.field('answer')),
  } satisfies Record<string, (posted: Posted) => Promise<Answered>>),
)

const takeAnswer = conversing(async (request, reply, conversation) => {
  const context = tenantOf(request)
  const question = formOf(request).get('question') ?? 'sign-in'
  const answer = ANSWERS.get(question)
  if (!answer)
    return moveOn(reply, conversation, {
      question,
      sessionId: typed(request, 'session'),
      scopes: words(typed(request, 'scopes')),
      allow: readDecision(formOf(request)),
    })
  const field = (name: string) => typed(request, name)
  let answered: Answered
  try {
    const form = formFor(request, conversation)
    answered = await answer({
      context,
      conversation,
      form,
      field,
      browserMark: browserMarkCookie(request).read(),
    })
  } catch (error) {
    const name = OPEN_PAGES.find((page) => page === (ASKED_ON[question] ?? question))
    const mayBeUnverified =
      error instanceof Refusal && error.id === 'sign_in_failed' && offersRegistration(context)
    return showProblem(
      reply,
      conversation,
      error,
      name && { name },
      mayBeUnverified ? say('signIn.justRegistered') : undefined,
    )
  }
  if ('url' in answered) return reply.redirect(answered.url, 303)
  const { conversation: next, page } =
    'kind' in answered ? { conversation: answered, page: undefined } : answered
  if (!page) return moveOn(reply, next)
  keepSession(reply, next.signedIn)
  return sendPage(reply, page)
})

const showPage = conversing(async (request, reply, conversation) => {
  const context = tenantOf(request)
  const query = parametersOf(request)
  if (query.peek('account') === 'other') {
    const afresh = { proof: undefined, joining: undefined, sealedEmail: undefined }
    return show(reply, await noting(context, conversation, afresh), { name: 'sign-in' })
  }
  if (query.peek('view') === 'cancel')
    return moveOn(reply, conversation, { question: 'cancel', sessionId: '', allow: false })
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
