import type { ErrorId } from '../../contracts/errors/catalogue.ts'
import type { Application } from '../../data/applications.ts'
import type { Consent } from '../../data/authorizations.ts'
import type { Progress } from '../../data/interactions.ts'
import { words } from '../../lib/text.ts'
import type { TenantContext } from '../../services/context.ts'
import type { SignedIn } from '../../services/sign-in/sessions.ts'
import { type Parameters, readDecision } from '../parameters.ts'
import type { Conversation, SignInState } from './conversation.ts'
import type { Demand } from './demands.ts'

/** One step of signing in. It asks by a name, which `http/hosted/questions.ts` turns into a page. */
export interface Step<Question extends { name: string }> {
  /**
   * Answers a question if the step is due, and otherwise nothing, or what it found out for later steps.
   * Throws to refuse the request. It runs for every request that gets past the steps before it.
   */
  due(context: TenantContext, situation: Situation): Awaitable<Question | Findings | undefined>
  /** What `prompt=none` gets in place of the question. */
  promptNone: ErrorId
  /** By the `question` field of their form. Each is taken only while one of the questions in `to` is due. */
  answers?: Record<
    string,
    { to: Question['name'][]; take(posted: Posted, question: Question): Promise<Answered> }
  >
  openAnswers?: Record<string, OpenAnswer>
}

/** Taken whatever is due. `page` is shown again if it fails. */
export type OpenAnswer = { page?: OpenPage; take(posted: Posted): Awaitable<Answered> }

type Awaitable<Value> = Value | Promise<Value>

export type Situation = SignInState & Findings & { demand: Demand; progress: Progress; access?: Access }

/** What an application asks for. It is given only where passing the last step issues a code or approves a device. */
export interface Access {
  client: Application
  scopes: string[]
  alwaysAsk?: boolean
}

interface Findings {
  granted?: Granted
}

export interface Granted {
  signedIn: SignedIn
  /** Those of the request that the user may have (RFC 6749 §3.3). */
  scopes: string[]
  /** With none at hand, one is stored as the family begins. */
  consent?: Consent
}

/** These may be opened at any step, since they lead past none. */
export const OPEN_PAGES = ['sign-in', 'register', 'forgot', 'inbox'] as const
export type OpenPage = (typeof OPEN_PAGES)[number]

export interface Posted {
  context: TenantContext
  conversation: Conversation
  form: Parameters
  field(name: string): string
  browserMark?: string
}

/** Shown once, before the next question. */
export type Notice = { name: 'recovery-codes'; codes: string[] }

/** The conversation as the answer leaves it, or an open page to go to, which can be reloaded without asking twice. */
export type Answered = (Conversation & { notice?: Notice }) | { view: OpenPage; sent?: 'again' }

/** For a form with the buttons `allow` and `deny`. Denying ends the sign-in. */
export function withDecision({ conversation, form, field }: Posted): Conversation {
  const shown = { question: field('question'), sessionId: field('session'), scopes: words(field('scopes')) }
  return { ...conversation, decision: { ...shown, allow: readDecision(form) } }
}

/** Not if another tab has changed the account since the page was shown. */
export const wasAllowed = ({ decision, signedIn }: SignInState, question: string) =>
  decision?.allow && decision.question === question && decision.sessionId === signedIn?.session.id
