import type { FastifyInstance, FastifyRequest } from 'fastify'
import { PATHS } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { type Conversation, demandIn } from '../../protocol/sign-in/conversation.ts'
import { returnFromProvider } from '../../protocol/sign-in/providers.ts'
import { dueQuestion } from '../../protocol/sign-in/steps.ts'
import { activeProviders } from '../../services/accounts/providers.ts'
import { startVisit } from '../../services/accounts/upstream.ts'
import { parametersOf } from '../plugins/forms.ts'
import { tenantOf } from '../request-state.ts'
import { interactionUrl } from './browser.ts'
import { conversing, moveOn, showProblem } from './conversations.ts'
import { pageRoute } from './page-route.ts'

type Request = FastifyRequest<{ Params: { id: string; name: string } }>

async function providerOf(request: Request) {
  const provider = (await activeProviders(tenantOf(request))).find(({ name }) => name === request.params.name)
  if (!provider) throw new Refusal('route_not_found')
  return provider
}

const answerOf = (request: FastifyRequest) => new URLSearchParams(parametersOf(request).entries())

/** Where the user has to sign in anew, the provider is asked not to rely on its own session. */
function needsNewSignIn(conversation: Conversation): boolean {
  const { prompts, maxAge, sensitive } = demandIn(conversation)
  return Boolean(conversation.signedIn || sensitive || maxAge !== undefined || prompts.includes('login'))
}

const visit = conversing(async (request: Request, reply, conversation) => {
  const context = tenantOf(request)
  const provider = await providerOf(request)
  const due = conversation.errand && (await dueQuestion(context, conversation))
  const connects = due?.name === 'connect' && due.providerId === provider.id
  try {
    const purpose = { connects, afresh: needsNewSignIn(conversation) }
    return reply.redirect(await startVisit(context, conversation.interaction, provider, purpose), 303)
  } catch (error) {
    return showProblem(reply, conversation, error, connects ? undefined : { name: 'sign-in' })
  }
})

const comeBack = conversing(async (request: Request, reply, conversation) => {
  const provider = await providerOf(request)
  let next: Conversation
  try {
    next = await returnFromProvider(tenantOf(request), conversation, provider, answerOf(request))
  } catch (error) {
    return showProblem(
      reply,
      conversation,
      error,
      conversation.interaction.visit?.connects ? undefined : { name: 'sign-in' },
    )
  }
  return moveOn(reply, next)
})

export async function providerRoutes(app: FastifyInstance): Promise<void> {
  const provider = `${PATHS.providers}/:name`
  app.get(`${PATHS.signIn}/:id${provider}`, pageRoute('id', 'name'), visit)
  app.get(`${PATHS.signIn}/:id${provider}/return`, pageRoute('id', 'name'), comeBack)

  // The redirect URI is fixed, and an interaction's cookie goes only to its own address.
  app.get(`${provider}/callback`, pageRoute('name'), async (request: Request, reply) => {
    const { name } = await providerOf(request)
    const id = /^(int_\w+)\./.exec(parametersOf(request).peek('state') ?? '')?.[1]
    if (!id) throw new Refusal('sign_in_expired')
    return reply.redirect(
      `${interactionUrl(request, id)}${PATHS.providers}/${name}/return?${answerOf(request)}`,
      303,
    )
  })
}
