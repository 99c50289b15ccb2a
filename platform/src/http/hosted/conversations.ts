import type { FastifyReply, FastifyRequest } from 'fastify'
import { advance, type Ending } from '../../protocol/sign-in/advance.ts'
import { type Conversation, resume } from '../../protocol/sign-in/conversation.ts'
import { requireInteraction } from '../../services/sign-in/interactions.ts'
import { sendToClient } from '../oauth/authorize.ts'
import { interactionCookie, requireFormToken } from '../plugins/cookies.ts'
import { tenantOf } from '../request-state.ts'
import { browserOf, interactionUrl, keepSession, problemFor } from './browser.ts'
import { pageOf, type Shown } from './questions.ts'
import { sendPage } from './views/layout.ts'
import { rememberApplication } from './ways-on.ts'

export type InteractionRequest = FastifyRequest<{ Params: { id: string } }>

/** Makes the handler of a route under an interaction's address. `serve` runs only for the browser that began it. */
export function conversing<Request extends InteractionRequest>(
  serve: (request: Request, reply: FastifyReply, conversation: Conversation) => Promise<unknown>,
) {
  return async (request: Request, reply: FastifyReply) => {
    const context = tenantOf(request)
    const { id } = request.params as { id: string }
    const secret = interactionCookie(request, id).read() ?? ''
    const [interaction, browser] = await Promise.all([
      requireInteraction(context, id, secret),
      browserOf(request),
    ])
    if (request.method === 'POST') requireFormToken(request, secret)
    const conversation = await resume(context, interaction, browser)
    return conversation.kind === 'response'
      ? leave(reply, id, conversation)
      : serve(request, reply, conversation)
  }
}

function leave(reply: FastifyReply, id: string, ending: Ending) {
  interactionCookie(reply.request, id).clear(reply)
  return ending.kind === 'return'
    ? reply.redirect(ending.to, 303)
    : sendToClient(reply.request, reply, ending)
}

/** Leaves for the client, or for the page of the next question, so that a reload posts nothing twice. */
export async function moveOn(reply: FastifyReply, conversation: Conversation) {
  const { id } = conversation.interaction
  keepSession(reply, conversation.signedIn)
  const next = await advance(tenantOf(reply.request), conversation)
  return 'name' in next ? reply.redirect(interactionUrl(reply.request, id), 303) : leave(reply, id, next)
}

/** Shows `page`, or else whatever is due. */
export async function show(reply: FastifyReply, conversation: Conversation, page?: Shown, problem?: string) {
  const { request } = reply
  const next = page ?? (await advance(tenantOf(request), conversation))
  if (!('name' in next)) return leave(reply, conversation.interaction.id, next)
  if (conversation.request && request.method === 'GET') rememberApplication(reply, conversation.request)
  return sendPage(reply, await pageOf(request, conversation, next, problem))
}

/** Shows the page again with what was wrong, if that is the user's to mend. */
export async function showProblem(
  reply: FastifyReply,
  before: Conversation,
  error: unknown,
  page?: Shown,
  hint?: string,
) {
  const problem = await problemFor(reply, error, before.request?.client.clientId)
  // The attempt may have spent a challenge.
  const interaction =
    (await tenantOf(reply.request).store.interactions.get(before.interaction.id)) ?? before.interaction
  return show(reply, { ...before, interaction }, page, hint ? `${problem} ${hint}` : problem)
}
