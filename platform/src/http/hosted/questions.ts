import type { FastifyRequest } from 'fastify'
import { PATHS } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Provider } from '../../data/providers.ts'
import type { Destination } from '../../protocol/authorize/destination.ts'
import { type Conversation, demandIn } from '../../protocol/sign-in/conversation.ts'
import type { Notice, OpenPage } from '../../protocol/sign-in/step.ts'
import type { Question } from '../../protocol/sign-in/steps.ts'
import { scopesOf } from '../../services/access/scopes.ts'
import { notedAddress, notedMail } from '../../services/accounts/inbox.ts'
import { creationOptions, requestOptions } from '../../services/accounts/passkeys.ts'
import { activeProviders, displayNameOf } from '../../services/accounts/providers.ts'
import { draftSeed } from '../../services/accounts/totp.ts'
import type { TenantContext } from '../../services/context.ts'
import { brandOf } from '../../services/tenants/branding.ts'
import { featuresOf, offersRegistration } from '../../services/tenants/features.ts'
import { formToken, interactionCookie } from '../plugins/cookies.ts'
import { formOf, parametersOf } from '../plugins/forms.ts'
import { tenantOf } from '../request-state.ts'
import { accountUrl, interactionUrl } from './browser.ts'
import { chooseAccountPage, consentPage } from './views/consent.ts'
import {
  connectPage,
  enrolPasskeyPage,
  enrolTotpPage,
  recoveryCodePage,
  recoveryCodesPage,
  secondFactorPage,
} from './views/factors.ts'
import type { Page } from './views/layout.ts'
import {
  confirmIdentityPage,
  forgotPage,
  inboxPage,
  type Offers,
  registrationPage,
  type SignInForm,
  signInPage,
} from './views/sign-in.ts'

export type Shown = Question | Notice | { name: OpenPage }

interface Showing {
  request: FastifyRequest
  context: TenantContext
  conversation: Conversation
  interaction: Conversation['interaction']
  form: SignInForm
}

function offerOf(form: SignInForm, provider: Provider) {
  return { displayName: displayNameOf(provider), url: `${form.action}${PATHS.providers}/${provider.name}` }
}

function offersOf({ context, form, interaction }: Showing, providers: Provider[]): Offers {
  const { mail, passkeys } = featuresOf(context.platform)
  return {
    providers: providers
      .filter(({ id }) => id !== interaction.joining?.providerId)
      .map((one) => offerOf(form, one)),
    passkey: passkeys ? requestOptions(context, interaction) : undefined,
    reset: mail,
    registration: offersRegistration(context),
  }
}

const emailOf = ({ request, context, conversation, interaction }: Showing) =>
  formOf(request).peek('email') ??
  interaction.joining?.email ??
  notedAddress(context, interaction) ??
  demandIn(conversation).loginHint

async function showSignIn(showing: Showing): Promise<Page> {
  const { request, context, conversation, interaction, form } = showing
  const { errand, signedIn } = conversation
  const providers = await activeProviders(context)
  const joining = providers.find(({ id }) => id === interaction.joining?.providerId)
  const [offers, email] = [offersOf(showing, providers), emailOf(showing)]
  const known = errand?.fresh && !joining && !parametersOf(request).peek('account') && signedIn?.user
  if (known && (email ?? known.email) === known.email)
    return confirmIdentityPage(form, offers, known, accountUrl(request))
  return signInPage(form, offers, {
    email,
    joining: joining && displayNameOf(joining),
    again: Boolean(errand?.fresh && signedIn),
    passwordSet: parametersOf(request).peek('after') === 'passwordSet',
  })
}

type View<Name> = (showing: Showing, shown: Shown & { name: Name }) => Page | Promise<Page>

/** The page for each name. A step whose question is missing here does not compile. */
const VIEWS: { [Name in Shown['name']]: View<Name> } = {
  'sign-in': showSignIn,
  async register(showing) {
    const { context, form } = showing
    if (!offersRegistration(context)) throw new Refusal('registration_unavailable')
    return registrationPage(form, offersOf(showing, await activeProviders(context)), emailOf(showing))
  },
  forgot: (showing) => forgotPage(showing.form, emailOf(showing)),
  inbox(showing) {
    const mail = notedMail(showing.context, showing.interaction)
    const sentAgain = parametersOf(showing.request).peek('sent') === 'again'
    return mail ? inboxPage(showing.form, mail, sentAgain) : showSignIn(showing)
  },
  'second-factor'({ request, context, interaction, form }, { proof: { user } }) {
    const view = parametersOf(request).peek(request.method === 'POST' ? 'question' : 'view')
    if (view === 'recovery-code') return recoveryCodePage(form, user)
    const hasPasskey = featuresOf(context.platform).passkeys && user.passkeys?.length
    return secondFactorPage(form, user, hasPasskey ? requestOptions(context, interaction, user) : undefined)
  },
  async enrol({ context, interaction, form }, { proof: { user } }) {
    const { passkeys } = featuresOf(context.platform)
    const passkey = passkeys ? await creationOptions(context, interaction, user) : undefined
    return enrolTotpPage(form, user, await draftSeed(context, interaction, user), { passkey })
  },
  'add-totp': async ({ context, interaction, form }, { proof: { user } }) =>
    enrolTotpPage(form, user, await draftSeed(context, interaction, user)),
  'add-passkey': async ({ context, interaction, form }, { proof: { user } }) =>
    enrolPasskeyPage(form, user, await creationOptions(context, interaction, user)),
  async connect({ context, form }, { proof, providerId }) {
    const provider = (await activeProviders(context)).find(({ id }) => id === providerId)
    if (!provider) throw new Refusal('route_not_found')
    return connectPage(form, proof.user, offerOf(form, provider))
  },
  'recovery-codes': ({ form }, { codes }) => recoveryCodesPage(codes, form.action),
  'choose-account': ({ form }, { signedIn }) => chooseAccountPage(form, signedIn),
  consent: async ({ context, conversation, form }, question) =>
    consentPage(form, question, {
      known: await scopesOf(context),
      destination: conversation.request as Destination,
      tenant: brandOf(context).name,
    }),
}

export function pageOf(request: FastifyRequest, conversation: Conversation, shown: Shown, problem?: string) {
  const { interaction } = conversation
  const form = {
    action: interactionUrl(request, interaction.id),
    csrf: formToken(interactionCookie(request, interaction.id).read() ?? ''),
    application: conversation.request?.client.config.displayName,
    problem,
  }
  const view = VIEWS[shown.name] as View<string>
  return view({ request, context: tenantOf(request), conversation, interaction, form }, shown)
}
