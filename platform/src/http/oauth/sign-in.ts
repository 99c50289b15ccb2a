import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import Type from 'typebox'
import { PATHS } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import {
  advance,
  type Conversation,
  resume,
  signInWithPassword,
  type Turn,
} from '../../protocol/authorize/converse.ts'
import type { Question } from '../../protocol/authorize/next-step.ts'
import { requireInteraction } from '../../services/interactions.ts'
import { scopesOf } from '../../services/scopes.ts'
import { findSession } from '../../services/sessions.ts'
import { lifetimesOf } from '../../services/tenants.ts'
import { chooseAccountPage, consentPage } from '../pages/consent.ts'
import { readDecision } from '../pages/forms.ts'
import { sendPage } from '../pages/layout.ts'
import { type SignInForm, signInPage } from '../pages/sign-in.ts'
import { formToken, interactionCookie, requireFormToken, sessionCookie } from '../plugins/cookies.ts'
import { formOf, parametersOf } from '../plugins/forms.ts'
import { noteRefusal } from '../plugins/refusals.ts'
import { tenantOf } from '../request-state.ts'
import { interactionUrl, sendToClient } from './authorize.ts'

type Request = FastifyRequest<{ Params: { id: string } }>

/** The hosted pages of one sign-in. They share one address, which shows whatever is due next. */
export async function signInRoutes(app: FastifyInstance): Promise<void> {
  const url = `${PATHS.signIn}/:id`
  const schema = { hide: true, params: Type.Object({ slug: Type.String(), id: Type.String() }) }
  const options = { config: { dialect: 'page' }, schema, exposeHeadRoute: false } as const

  app.get(url, options, async (request: Request, reply) => {
    const conversation = await open(request)
    if (conversation.kind === 'response') return finish(request, reply, conversation)
    if (parametersOf(request).peek('account') === 'other')
      return ask(request, reply, conversation, { name: 'sign-in' })
    const turn = await advance(tenantOf(request), conversation)
    return turn.kind === 'question'
      ? ask(request, reply, conversation, turn.question)
      : finish(request, reply, turn)
  })

  app.post(url, options, async (request: Request, reply) => {
    const conversation = await open(request)
    if (conversation.kind === 'response') return finish(request, reply, conversation)
    const form = formOf(request)
    const question = form.get('question')
    if (!question) return submitPassword(request, reply, conversation)
    const decision = { question, sessionId: form.get('session') ?? '', allow: readDecision(form) }
    return finish(request, reply, await advance(tenantOf(request), conversation, decision))
  })
}

const secretOf = (request: Request) => interactionCookie(request, request.params.id).read() ?? ''

async function open(request: Request) {
  const context = tenantOf(request)
  const [interaction, signedIn] = await Promise.all([
    requireInteraction(context, request.params.id, secretOf(request)),
    findSession(context, sessionCookie(request).read()),
  ])
  if (request.method === 'POST') requireFormToken(request, secretOf(request))
  return resume(context, interaction, signedIn)
}

/** Leaves for the client, or for the page of the next question, so that a reload posts nothing twice. */
function finish(request: Request, reply: FastifyReply, turn: Turn) {
  if (turn.kind === 'question') return reply.redirect(interactionUrl(request, request.params.id), 303)
  interactionCookie(request, request.params.id).clear(reply)
  return sendToClient(request, reply, turn)
}

function formFor(request: Request, conversation: Conversation): SignInForm {
  const action = interactionUrl(request, request.params.id)
  return {
    tenant: tenantOf(request).tenant,
    request: conversation.request,
    action,
    csrf: formToken(secretOf(request)),
  }
}

async function ask(request: Request, reply: FastifyReply, conversation: Conversation, question: Question) {
  const form = formFor(request, conversation)
  switch (question.name) {
    case 'sign-in':
      return sendPage(reply, signInPage(form, conversation.request.loginHint))
    case 'choose-account':
      return sendPage(reply, chooseAccountPage(form, question.signedIn))
    case 'consent':
      return sendPage(reply, consentPage(form, question.signedIn, await scopesOf(tenantOf(request))))
  }
}

async function submitPassword(request: Request, reply: FastifyReply, conversation: Conversation) {
  const context = tenantOf(request)
  const [email = '', password = ''] = [formOf(request).get('email'), formOf(request).get('password')]
  let proven: Awaited<ReturnType<typeof signInWithPassword>>
  try {
    proven = await signInWithPassword(context, conversation, email, password)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    await noteRefusal(request, error, conversation.request.client.clientId)
    if (error.particulars.retryAfter) reply.header('retry-after', error.particulars.retryAfter)
    return sendPage(reply.code(error.entry.status), signInPage(formFor(request, conversation), email, error))
  }
  sessionCookie(request).set(reply, proven.signedIn.cookie, lifetimesOf(context.tenant).browserSession)
  return finish(request, reply, await advance(context, proven))
}
