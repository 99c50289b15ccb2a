import { Refusal } from '../../contracts/errors/refusal.ts'
import type { TenantContext } from '../../services/context.ts'
import { type NewInteraction, startInteraction } from '../../services/interactions.ts'
import { findSession } from '../../services/sessions.ts'
import type { Parameters } from '../parameters.ts'
import { type AuthorizationResponse, findDestination, refusingTo } from './destination.ts'
import { issueCode } from './issue-code.ts'
import { nextStep } from './next-step.ts'
import { KNOWN_PARAMETERS, readAuthorizationRequest } from './request.ts'

type Outcome = AuthorizationResponse | ({ kind: 'interaction' } & NewInteraction)

/** The authorization endpoint: answers the client at once, or hands the user to the hosted pages. */
export async function authorize(
  context: TenantContext,
  parameters: Parameters,
  sessionCookie: string | undefined,
): Promise<Outcome> {
  const destination = await findDestination(context, parameters)
  return refusingTo<Outcome>(context, destination, async () => {
    const request = await readAuthorizationRequest(context, destination, parameters)
    const signedIn = await findSession(context, sessionCookie)
    const step = await nextStep(context, request, signedIn)
    if (step.name === 'issue') return issueCode(context, request, step)
    if (request.prompts.includes('none')) {
      throw new Refusal(step.name === 'consent' ? 'consent_required' : 'login_required', {
        story: { subject: signedIn?.user.sub },
      })
    }
    return { kind: 'interaction', ...(await startInteraction(context, parameters.encode(KNOWN_PARAMETERS))) }
  })
}
