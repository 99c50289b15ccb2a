import { Refusal } from '../../contracts/errors/refusal.ts'
import type { TenantContext } from '../../services/context.ts'
import { type NewInteraction, startInteraction } from '../../services/sign-in/interactions.ts'
import { findSession } from '../../services/sign-in/sessions.ts'
import type { Parameters } from '../parameters.ts'
import { nextStep } from '../sign-in/steps.ts'
import { type AuthorizationResponse, findDestination, refusingTo } from './destination.ts'
import { issueCode } from './issue-code.ts'
import { resolvePushed } from './pushed.ts'
import { KNOWN_PARAMETERS, readAuthorizationRequest, storableRequest } from './request.ts'

type Outcome = AuthorizationResponse | ({ kind: 'interaction' } & NewInteraction)

/** The authorization endpoint: answers the client at once, or hands the user to the hosted pages. */
export async function authorize(
  context: TenantContext,
  sent: Parameters,
  sessionCookie: string | undefined,
): Promise<Outcome> {
  const parameters = await resolvePushed(context, sent)
  const destination = await findDestination(context, parameters)
  return refusingTo<Outcome>(context, destination, async () => {
    // A pushed request was checked as it was stored.
    const stored = parameters === sent ? storableRequest(sent) : parameters.encode(KNOWN_PARAMETERS)
    const request = await readAuthorizationRequest(context, destination, parameters)
    const signedIn = await findSession(context, sessionCookie)
    const next = await nextStep(context, { request, signedIn }, request)
    if (!next.question) return issueCode(context, request, next.granted)
    if (request.prompts.includes('none'))
      throw new Refusal(next.promptNone, { story: { subject: signedIn?.user.sub } })
    return { kind: 'interaction', ...(await startInteraction(context, stored)) }
  })
}
