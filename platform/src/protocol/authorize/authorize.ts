import type { ErrorId } from '../../contracts/errors/catalogue.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { TenantContext } from '../../services/context.ts'
import { type NewInteraction, startInteraction } from '../../services/sign-in/interactions.ts'
import { findSession, type SignedIn } from '../../services/sign-in/sessions.ts'
import type { Parameters } from '../parameters.ts'
import { signInQuestion } from '../sign-in/demands.ts'
import { consentStep } from './consent.ts'
import { type AuthorizationResponse, findDestination, refusingTo } from './destination.ts'
import { issueCode } from './issue-code.ts'
import { resolvePushed } from './pushed.ts'
import { KNOWN_PARAMETERS, readAuthorizationRequest } from './request.ts'

type Outcome = AuthorizationResponse | ({ kind: 'interaction' } & NewInteraction)

/** What `prompt=none` is told in place of a question. */
const UNASKED: Record<string, ErrorId> = {
  consent: 'consent_required',
  'second-factor': 'second_factor_required',
  enrol: 'second_factor_required',
}

/** The authorization endpoint: answers the client at once, or hands the user to the hosted pages. */
export async function authorize(
  context: TenantContext,
  sent: Parameters,
  sessionCookie: string | undefined,
): Promise<Outcome> {
  const parameters = await resolvePushed(context, sent)
  const destination = await findDestination(context, parameters)
  return refusingTo<Outcome>(context, destination, async () => {
    const request = await readAuthorizationRequest(context, destination, parameters)
    const signedIn = await findSession(context, sessionCookie)
    const step =
      signInQuestion(context, request, signedIn) ??
      (await consentStep(context, request, signedIn as SignedIn))
    if (step.name === 'issue') return issueCode(context, request, step)
    if (request.prompts.includes('none')) {
      throw new Refusal(UNASKED[step.name] ?? 'login_required', {
        story: { subject: signedIn?.user.sub },
      })
    }
    return { kind: 'interaction', ...(await startInteraction(context, parameters.encode(KNOWN_PARAMETERS))) }
  })
}
