import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Consent } from '../../data/authorizations.ts'
import type { Interaction } from '../../data/interactions.ts'
import { covers } from '../../services/authorizations.ts'
import type { TenantContext } from '../../services/context.ts'
import type { SignedIn } from '../../services/sessions.ts'
import type { AuthorizationRequest } from './request.ts'

type Progress = Pick<Interaction, 'signedInSessionId' | 'chosenSessionId'>

export type Question = { name: 'sign-in' } | { name: 'choose-account' | 'consent'; signedIn: SignedIn }

/** With no consent at hand, one is stored as the code is issued. */
export type Step = Question | { name: 'issue'; signedIn: SignedIn; consent?: Consent }

/** Worked out anew for every request, so that no step can be skipped by posting the form of a later one. */
export async function nextStep(
  context: TenantContext,
  request: AuthorizationRequest,
  signedIn: SignedIn | undefined,
  progress: Progress = {},
): Promise<Step> {
  if (!signedIn) return { name: 'sign-in' }
  const { session, user } = signedIn
  const isHintedUser = (request.hintedSubject ?? user.sub) === user.sub
  if (progress.signedInSessionId === session.id) {
    if (!isHintedUser)
      throw new Refusal('different_user', { story: { received: user.sub, expected: request.hintedSubject } })
  } else {
    const age = Math.max(0, context.now().getTime() - session.authTime.getTime()) / 1000
    const tooOld = request.maxAge !== undefined && age >= request.maxAge
    if (!isHintedUser || tooOld || request.prompts.includes('login')) return { name: 'sign-in' }
    if (request.prompts.includes('select_account') && progress.chosenSessionId !== session.id) {
      return { name: 'choose-account', signedIn }
    }
  }
  return consentStep(context, request, signedIn)
}

async function consentStep(
  context: TenantContext,
  request: AuthorizationRequest,
  signedIn: SignedIn,
): Promise<Step> {
  const stored = await context.store.authorizations.consentOf(signedIn.user.id, request.client.id)
  const granted = stored?.scopes ?? []
  const consent = covers(stored, request.scopes) ? stored : undefined
  const issue = { name: 'issue', signedIn, consent } as const
  const ask = { name: 'consent', signedIn } as const
  switch (request.client.config.consentType) {
    case 'explicit':
      return consent && !request.prompts.includes('consent') ? issue : ask
    case 'implicit':
      return issue
    case 'systematic':
      return ask
    case 'external':
      if (consent) return issue
      throw new Refusal('external_consent_missing', {
        story: { subject: signedIn.user.sub, received: request.scopes, expected: granted },
      })
  }
}
