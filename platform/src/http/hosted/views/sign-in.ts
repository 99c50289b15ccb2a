import { say } from '../../../contracts/text.ts'
import type { User } from '../../../data/users.ts'
import { type Html, html } from '../../../lib/html.ts'
import { accountField, type Form, field, passkeyForm, postForm, submitButton } from './forms.ts'
import type { Page } from './layout.ts'
import {
  accountCard,
  alert,
  divider,
  footnote,
  inlineLink,
  link,
  note,
  noticePage,
  questionPage,
  status,
} from './parts.ts'
import { providerMark } from './provider-marks.ts'
import { named, text } from './wording.ts'

export interface SignInForm extends Form {
  /** Whom the sign-in is for. Absent where that is one of our own pages. */
  application?: string
}

/** The ways in that a tenant offers beside the password. */
export interface Offers {
  providers: { displayName: string; url: string }[]
  passkey?: object
  reset: boolean
  registration: boolean
}

export const signInUrl = (form: Form) => `${form.action}?account=other`

export function leadOf({ application }: SignInForm): Html {
  const lead = application
    ? text('page.continuesTo', { application: named(application) })
    : say('signIn.toAccount')
  return html`<span class="clamp">${lead}</span>`
}

export function providerButton({ displayName, url }: Offers['providers'][number]): Html {
  return html`<a class="button plain" href="${url}">${providerMark(displayName)}<span class="clamp">${text('signIn.provider', { provider: html`<bdi>${displayName}</bdi>` })}</span></a>`
}

function otherWays(form: Form, { providers, passkey }: Pick<Offers, 'providers' | 'passkey'>): Html {
  if (providers.length === 0 && !passkey) return html``
  return html`${divider(providers.length > 0 ? undefined : 'with-passkeys')}<div class="stack">
${passkey && passkeyForm(form, { question: 'passkey', options: passkey, autofill: true, secondary: true })}
${providers.map(providerButton)}</div>`
}

const forgotLink = (form: Form, { reset }: Offers) =>
  reset && link(`${form.action}?view=forgot`, 'signIn.forgot')

/** After a failure it is a form, which takes the typed address along without putting it in a URL. */
function wayToReset(form: Form, offers: Offers, email: string): { aside: Html | false; form?: Html } {
  if (!offers.reset || !form.problem || !email) return { aside: forgotLink(form, offers) }
  return {
    aside: html`<button type="submit" form="forgot">${say('signIn.forgot')}</button>`,
    form: postForm(form, { question: 'to-forgot', email }, html``, html` id="forgot"`),
  }
}

interface Occasion {
  email?: string
  /** The provider whose account will be connected. */
  joining?: string
  again?: boolean
  passwordSet?: boolean
}

export function signInPage(
  form: SignInForm,
  offers: Offers,
  { email = '', joining, again, passwordSet }: Occasion,
): Page {
  const reset = wayToReset(form, offers, email)
  const fields = html`${field(form, offers.passkey ? 'emailOrPasskey' : 'email', 'field.email', { value: email, focus: !email })}
${field(form, 'password', 'field.password', { focus: Boolean(email), aside: reset.aside })}
${submitButton('signIn.submit')}`
  const register = text('signIn.register', {
    link: inlineLink(`${form.action}?view=register`, 'register.title'),
  })
  return questionPage(
    say('signIn.title'),
    again ? say('signIn.again') : leadOf(form),
    form.problem,
    html`${status(joining && text('signIn.joining', { provider: named(joining) }), 'link')}${status(passwordSet && say('signIn.passwordSet'))}
${postForm(form, {}, fields)}
${otherWays(form, offers)}${reset.form}
${footnote(joining ? link(signInUrl(form), 'signIn.notJoining') : offers.registration && !again && register)}`,
  )
}

/** Signing in again before a sensitive change, where it is known who has to. */
export function confirmIdentityPage(form: Form, offers: Offers, user: User, accountUrl: string): Page {
  const fields = html`${accountField(user.email)}${field(form, 'password', 'field.password', { aside: forgotLink(form, offers) })}
${submitButton('signIn.submit')}`
  return questionPage(
    say('signIn.title'),
    say('signIn.again'),
    form.problem,
    html`${accountCard(user)}${postForm(form, { email: user.email }, fields)}
${otherWays(form, offers)}${footnote(link(accountUrl, 'account.back'))}`,
  )
}

export function registrationPage(form: SignInForm, { providers }: Offers, email = ''): Page {
  const fields = html`${field(form, 'email', 'field.email', { value: email, focus: !email })}
${field(form, 'newPassword', 'field.password', { focus: Boolean(email) })}
${submitButton('register.submit')}`
  return questionPage(
    say('register.title'),
    leadOf(form),
    form.problem,
    html`${postForm(form, { question: 'register' }, fields)}${otherWays(form, { providers })}
${footnote(text('register.signIn', { link: inlineLink(signInUrl(form), 'signIn.title') }))}`,
  )
}

export function forgotPage(form: Form, email = ''): Page {
  const fields = html`${field(form, 'email', 'field.email', { value: email })}${submitButton('forgot.submit')}`
  return questionPage(
    say('forgot.title'),
    say('forgot.lead'),
    form.problem,
    html`${postForm(form, { question: 'forgot' }, fields)}${footnote(link(`${form.action}?view=sign-in`, 'page.backToSignIn'))}`,
  )
}

export function inboxPage(
  form: Form,
  { after, email }: { after: 'registered' | 'reset'; email: string },
  sentAgain: boolean,
): Page {
  const again = html`<button type="submit" class="quiet">${say('inbox.again')}</button>`
  const rest = html`${alert(form.problem)}${status(sentAgain && say('inbox.sentAgain'))}${note(say('inbox.note'))}
${postForm(form, { question: 'mail-again' }, again)}${footnote(link(`${form.action}?view=sign-in`, 'page.backToSignIn'))}`
  return noticePage('mail', say('inbox.title'), text(`inbox.${after}`, { email: named(email) }), rest)
}
