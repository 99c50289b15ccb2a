import { type BuiltInScope, isBuiltInScope } from '../../contracts/scopes.ts'
import type { ScopesByName } from '../../services/scopes.ts'
import type { SignedIn } from '../../services/sessions.ts'
import { accountCard, decisionButtons, postForm } from './forms.ts'
import { type Html, html } from './html.ts'
import { type IconName, icon } from './icons.ts'
import type { Page } from './layout.ts'
import { applicationName, type SignInForm } from './sign-in.ts'

interface ScopeWording {
  displayName?: string
  description?: string
  symbol?: IconName
}

const BUILT_IN: Record<BuiltInScope, ScopeWording> = {
  openid: { symbol: 'person', displayName: 'Know who you are' },
  profile: {
    symbol: 'profile',
    displayName: 'See your profile',
    description: 'Your name, picture and other details',
  },
  email: { symbol: 'mail', displayName: 'See your e-mail address' },
  phone: { symbol: 'phone', displayName: 'See your phone number' },
  address: { symbol: 'home', displayName: 'See your postal address' },
  offline_access: {
    symbol: 'clock',
    displayName: 'Keep access while you are away',
    description: 'Even after you sign out',
  },
}

function scopeItem(name: string, known: ScopesByName): Html {
  const wording: ScopeWording = (isBuiltInScope(name) ? BUILT_IN[name] : known.get(name)) ?? {}
  const { symbol = 'key', displayName = name, description } = wording
  return html`<li>${icon(symbol)}<div><b>${displayName}</b>${description && html`<small>${description}</small>`}</div></li>`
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
<h2 class="caption" id="scopes">It will be able to</h2>
<ul class="list" aria-labelledby="scopes">${form.request.scopes.map((scope) => scopeItem(scope, known))}</ul>
${postForm(form, { question: 'consent', session: session.id }, decisionButtons({ deny: 'Deny', allow: 'Allow' }))}
<p class="note">Either way, you will return to ${protocol.startsWith('http') ? host : 'the app'}.</p>`,
  }
}

export function chooseAccountPage(form: SignInForm, { user, session }: SignedIn): Page {
  return {
    title: 'Choose an account',
    brand: form.tenant,
    content: html`<h1>Choose an account</h1>
<p class="lead clamp">to continue to ${applicationName(form)}</p>
${accountCard(user)}
${postForm(form, { question: 'choose-account', session: session.id }, decisionButtons({ deny: 'Cancel', allow: 'Continue' }))}
<p class="note">${otherAccount(form, 'Use another account')}</p>`,
  }
}
