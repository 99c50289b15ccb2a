import type { FastifyRequest } from 'fastify'
import { PATHS } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Provider } from '../../data/providers.ts'
import type { Destination } from '../../protocol/authorize/destination.ts'
import { type Conversation, demandIn } from '../../protocol/sign-in/conversation.ts'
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

/** A question that is due, or a page that may be opened at any step since it leads past none. */
export type Shown = Question | { name: 'forgot' | 'inbox' }

export function formFor(request: FastifyRequest, conversation: Conversation, problem?: string): SignInForm {
  const { id } = conversation.interaction
  const csrf = formToken(interactionCookie(request, id).read() ?? '')
  return {
    action: interactionUrl(request, id),
    csrf,
    application: conversation.request?.client.config.displayName,
    problem,
  }
}

function offerOf(form: SignInForm, provider: Provider) {
  return { displayName: displayNameOf(provider), url: `${form.action}${PATHS.providers}/${provider.name}` }
}

function offersOf(
  context: TenantContext,
  form: SignInForm,
  { interaction }: Conversation,
  providers: Provider[],
): Offers {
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

export async function pageOf(
  request: FastifyRequest,
  conversation: Conversation,
  shown: Shown,
  problem?: string,
): Promise<Page> {
  const context = tenantOf(request)
  const { interaction, errand, signedIn } = conversation
  const form = formFor(request, conversation, problem)
  const { passkeys } = featuresOf(context.platform)
  const providers = await activeProviders(context)
  const email =
    formOf(request).peek('email') ??
    interaction.joining?.email ??
    notedAddress(context, interaction) ??
    demandIn(conversation).loginHint
  switch (shown.name) {
    case 'sign-in': {
      const joining = providers.find(({ id }) => id === interaction.joining?.providerId)
      const offers = offersOf(context, form, conversation, providers)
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
    case 'register':
      if (!offersRegistration(context)) throw new Refusal('registration_unavailable')
      return registrationPage(form, offersOf(context, form, conversation, providers), email)
    case 'forgot':
      return forgotPage(form, email)
    case 'inbox': {
      const mail = notedMail(context, interaction)
      if (!mail) return pageOf(request, conversation, { name: 'sign-in' }, problem)
      return inboxPage(form, mail, parametersOf(request).peek('sent') === 'again')
    }
    case 'second-factor': {
      const { user } = shown.proof
      const view = parametersOf(request).peek(request.method === 'POST' ? 'question' : 'view')
      if (view === 'recovery-code') return recoveryCodePage(form, user)
      return secondFactorPage(
        form,
        user,
        passkeys && user.passkeys?.length ? requestOptions(context, interaction, user) : undefined,
      )
    }
    case 'enrol': {
      const passkey = passkeys ? await creationOptions(context, interaction, shown.proof.user) : undefined
      return enrolTotpPage(form, shown.proof.user, await draftSeed(context, interaction, shown.proof.user), {
        passkey,
      })
    }
    case 'add-totp':
      return enrolTotpPage(form, shown.proof.user, await draftSeed(context, interaction, shown.proof.user))
    case 'add-passkey':
      return enrolPasskeyPage(
        form,
        shown.proof.user,
        await creationOptions(context, interaction, shown.proof.user),
      )
    case 'connect': {
      const provider = providers.find(({ id }) => id === shown.providerId)
      if (!provider) throw new Refusal('route_not_found')
      return connectPage(form, shown.proof.user, offerOf(form, provider))
    }
    case 'choose-account':
      return chooseAccountPage(form, shown.signedIn)
    case 'consent':
      return consentPage(form, shown, {
        known: await scopesOf(context),
        destination: conversation.request as Destination,
        tenant: brandOf(context).name,
      })
  }
}
