import { type BuiltInScope, isBuiltInScope } from '../../contracts/scopes.ts'
import type { ScopesByName } from '../../services/scopes.ts'
import type { SignedIn } from '../../services/sessions.ts'
import { accountCard, decisionButtons, postForm } from './forms.ts'
import { type Html, html } from './html.ts'
import { icon, type Page } from './layout.ts'
import { applicationName, type SignInForm } from './sign-in.ts'

const BUILT_IN: Record<BuiltInScope, { displayName: string; description?: string }> = {
  openid: { displayName: 'Know who you are' },
  profile: { displayName: 'See your profile', description: 'Your name, picture and other basic details' },
  email: { displayName: 'See your e-mail address' },
  phone: { displayName: 'See your phone number' },
  address: { displayName: 'See your postal address' },
  offline_access: { displayName: 'Keep access while you are away', description: 'Even after you sign out' },
}

function scopeItem(name: string, known: ScopesByName): Html {
  const scope = isBuiltInScope(name) ? BUILT_IN[name] : known.get(name)
  return html`<li>${icon('check')}<div><b>${scope?.displayName ?? name}</b>${scope?.description && html`<small>${scope.description}</small>`}</div></li>`
}

const otherAccount = (form: SignInForm, label: string) =>
  html`<a href="${form.action}?account=other">${label}</a>`

export function consentPage(form: SignInForm, { user, session }: SignedIn, known: ScopesByName): Page {
  const { protocol, host } = new URL(form.request.redirectUri)
  return {
    title: 'Allow access',
    brand: form.tenant,
    content: html`<h1>Allow access?</h1>
<p class="lead">${applicationName(form)} is asking to use your account.</p>
${accountCard(user, otherAccount(form, 'Not you?'))}
<ul class="list" aria-label="It will be able to">${form.request.scopes.map((scope) => scopeItem(scope, known))}</ul>
${postForm(form, { question: 'consent', session: session.id }, decisionButtons({ deny: 'Deny', allow: 'Allow' }))}
<p class="note">Either way, you will return to ${protocol.startsWith('http') ? host : 'the app'}.</p>`,
  }
}

export function chooseAccountPage(form: SignInForm, { user, session }: SignedIn): Page {
  return {
    title: 'Choose an account',
    brand: form.tenant,
    content: html`<h1>Choose an account</h1>
<p class="lead">to continue to ${applicationName(form)}</p>
${accountCard(user)}
${postForm(form, { question: 'choose-account', session: session.id }, decisionButtons({ deny: 'Cancel', allow: 'Continue' }))}
<p class="note">${otherAccount(form, 'Use another account')}</p>`,
  }
}
