import type { Errand, Interaction, Progress } from '../../data/interactions.ts'
import type { TenantContext } from '../../services/context.ts'
import { parametersOf } from '../../services/sign-in/interactions.ts'
import type { Proof, SignedIn } from '../../services/sign-in/sessions.ts'
import { findDestination, refusingTo } from '../authorize/destination.ts'
import { type AuthorizationRequest, readAuthorizationRequest } from '../authorize/request.ts'
import { Parameters } from '../parameters.ts'
import { type Demand, demandOf, isFresh } from './demands.ts'

/** The browser that a conversation is with. */
export interface Browser {
  signedIn?: SignedIn
  device?: string
}

/** A button that the user pressed in this request, with the page, session and scopes that it was shown for. */
export interface Decision {
  allow: boolean
  question?: string
  sessionId?: string
  scopes?: string[]
}

type Goal = { request: AuthorizationRequest; errand?: undefined } | { errand: Errand; request?: undefined }

/** All that the steps are worked out from. There is no interaction until one of them has been due. */
export type SignInState = Browser &
  Goal & {
    interaction?: Interaction
    /** A first factor that awaits the second. */
    partial?: Proof
    decision?: Decision
  }

/** An interaction, with its request checked against the application, and its proof against the user, as they are now. */
export type Conversation = SignInState & { kind: 'conversation'; interaction: Interaction }

export function demandIn({ request, errand, interaction }: SignInState): Demand {
  const demand = request ? { ...request, clientId: request.client.clientId } : demandOf(errand)
  // Connecting an upstream account adds a way in.
  return interaction?.joining ? { ...demand, sensitive: true } : demand
}

async function standingProof(context: TenantContext, { proof }: Interaction): Promise<Proof | undefined> {
  if (!proof || !isFresh(context, proof.at)) return undefined
  const user = await context.store.users.get(proof.userId)
  return user?.generation === proof.userGeneration
    ? { user, methods: proof.methods, provider: proof.provider }
    : undefined
}

export async function resume(context: TenantContext, interaction: Interaction, browser: Browser) {
  const stored = parametersOf(context, interaction)
  const partial = await standingProof(context, interaction)
  const common = { kind: 'conversation', interaction, partial, ...browser } as const
  if (interaction.isErrand) return { ...common, errand: JSON.parse(stored) } as Conversation
  const parameters = new Parameters(stored)
  const destination = await findDestination(context, parameters)
  return refusingTo<Conversation>(context, destination, async () => ({
    ...common,
    request: await readAuthorizationRequest(context, destination, parameters),
  }))
}

/** Stores the progress, and answers the conversation with it. It can drop a first factor; only `accept` stores one. */
export async function noting(
  context: TenantContext,
  conversation: Conversation,
  progress: Progress & { proof?: undefined },
): Promise<Conversation> {
  await context.store.interactions.note(conversation.interaction.id, progress)
  const partial = 'proof' in progress ? undefined : conversation.partial
  return { ...conversation, partial, interaction: { ...conversation.interaction, ...progress } }
}
