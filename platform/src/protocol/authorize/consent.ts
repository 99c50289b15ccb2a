import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Consent } from '../../data/authorizations.ts'
import { covers } from '../../services/access/authorizations.ts'
import { scopesAllowedTo } from '../../services/access/roles.ts'
import type { TenantContext } from '../../services/context.ts'
import type { SignedIn } from '../../services/sign-in/sessions.ts'
import type { AuthorizationRequest } from './request.ts'

/** With no consent at hand, one is stored as the code is issued. */
export interface ConsentStep<Name extends 'consent' | 'issue'> {
  name: Name
  signedIn: SignedIn
  /** Those of the request that the user may have (RFC 6749 §3.3). */
  scopes: string[]
  consent?: Consent
}

export async function consentStep(
  context: TenantContext,
  request: Pick<AuthorizationRequest, 'client' | 'scopes' | 'prompts'>,
  signedIn: SignedIn,
): Promise<ConsentStep<'consent'> | ConsentStep<'issue'>> {
  const { user } = signedIn
  const [stored, scopes] = await Promise.all([
    context.store.authorizations.consentOf(user.id, request.client.id),
    scopesAllowedTo(context, user, request.scopes),
  ])
  if (scopes.length === 0)
    throw new Refusal('role_missing', { story: { subject: user.sub, received: request.scopes } })
  const granted = stored?.scopes ?? []
  const consent = covers(stored, scopes) ? stored : undefined
  const issue = { name: 'issue', signedIn, scopes, consent } as const
  const ask = { name: 'consent', signedIn, scopes } as const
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
        story: { subject: user.sub, received: scopes, expected: granted },
      })
  }
}
