import { Refusal } from '../../../contracts/errors/refusal.ts'
import { covers } from '../../../services/access/authorizations.ts'
import { scopesAllowedTo } from '../../../services/access/roles.ts'
import type { SignedIn } from '../../../services/sign-in/sessions.ts'
import { type Step, wasAllowed, withDecision } from '../step.ts'

export const consent: Step<{ name: 'consent'; signedIn: SignedIn; scopes: string[] }> = {
  async due(context, situation) {
    const { access, signedIn, demand, decision } = situation
    if (!access || !signedIn) return undefined
    const { user } = signedIn
    const [stored, scopes] = await Promise.all([
      context.store.authorizations.consentOf(user.id, access.client.id),
      scopesAllowedTo(context, user, access.scopes),
    ])
    if (scopes.length === 0)
      throw new Refusal('role_missing', { story: { subject: user.sub, received: access.scopes } })
    const type = access.client.config.consentType
    const given = covers(stored, scopes) ? stored : undefined
    if (type === 'external' && !given) {
      const story = { subject: user.sub, received: scopes, expected: stored?.scopes ?? [] }
      throw new Refusal('external_consent_missing', { story })
    }
    const needsNew =
      type === 'systematic' || (type === 'explicit' && (!given || demand.prompts.includes('consent')))
    // A role may have added a scope since the page was shown.
    const isAnswered =
      wasAllowed(situation, 'consent') && scopes.every((one) => decision?.scopes?.includes(one))
    if ((needsNew || access.alwaysAsk) && !isAnswered) return { name: 'consent', signedIn, scopes }
    return { granted: { signedIn, scopes, consent: needsNew ? undefined : given } }
  },
  promptNone: 'consent_required',
  openAnswers: { consent: { take: withDecision } },
}
