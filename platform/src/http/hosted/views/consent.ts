import { type BuiltInScope, isBuiltInScope } from '../../../contracts/scopes.ts'
import { isTextKey, say } from '../../../contracts/text.ts'
import { type Html, html } from '../../../lib/html.ts'
import { webOriginOf } from '../../../lib/uris.ts'
import type { Destination } from '../../../protocol/authorize/destination.ts'
import type { ScopesByName } from '../../../services/access/scopes.ts'
import type { SignedIn } from '../../../services/sign-in/sessions.ts'
import { decisionButtons, postForm } from './forms.ts'
import { type IconName, icon } from './icons.ts'
import type { Page } from './layout.ts'
import { accountCard, footnote, link, questionPage, status } from './parts.ts'
import { leadOf, type SignInForm, signInUrl } from './sign-in.ts'
import { named, text } from './wording.ts'

const SYMBOLS: Record<BuiltInScope, IconName> = {
  openid: 'person',
  profile: 'profile',
  email: 'mail',
  phone: 'phone',
  address: 'home',
  roles: 'shield',
  offline_access: 'clock',
}

export function wordingOfScope(name: string, known: ScopesByName) {
  if (!isBuiltInScope(name)) {
    const { displayName = name, description } = known.get(name) ?? {}
    return { symbol: 'key' as const, displayName, description }
  }
  const more = `scope.${name}.more`
  return {
    symbol: SYMBOLS[name],
    displayName: say(`scope.${name}`),
    description: isTextKey(more) && say(more),
  }
}

function scopeItem(name: string, known: ScopesByName): Html {
  const { symbol, displayName, description } = wordingOfScope(name, known)
  return html`<li>${icon(symbol)}<div><b>${displayName}</b>${description && html`<small>${description}</small>`}</div></li>`
}

export function scopeList(scopes: string[], known: ScopesByName): Html {
  return html`<h2 class="caption" id="scopes">${say('consent.scopes')}</h2>
<ul class="list" aria-labelledby="scopes">${scopes.map((scope) => scopeItem(scope, known))}</ul>`
}

/** A self-registered application chooses its own name, so the user is shown the one thing that it cannot: where access goes. */
function strangerWarning({ client, redirectUri }: Destination, tenant: string): Html | false {
  const { protocol, host } = new URL(redirectUri)
  const to = named(webOriginOf(redirectUri) ? host : `${protocol}${host && `//${host}`}`)
  const source =
    client.selfRegistered === 'metadata_document' &&
    text('consent.describedAt', { host: named(new URL(client.clientId).host) })
  return (
    Boolean(client.selfRegistered) &&
    html`${text('consent.stranger', { tenant: html`<bdi>${tenant}</bdi>`, host: to })} ${source}`
  )
}

export function consentPage(
  form: SignInForm,
  { signedIn: { user, session }, scopes }: { signedIn: SignedIn; scopes: string[] },
  { known, destination, tenant }: { known: ScopesByName; destination: Destination; tenant: string },
): Page {
  const { host } = new URL(destination.redirectUri)
  const page = questionPage(
    say('consent.title'),
    text('consent.lead', { application: named(form.application ?? '') }),
    form.problem,
    html`${status(strangerWarning(destination, tenant), 'alert')}${accountCard(user, link(signInUrl(form), 'consent.notYou'))}
${scopeList(scopes, known)}
${postForm(form, { question: 'consent', session: session.id, scopes: scopes.join(' ') }, decisionButtons('consent.deny', 'consent.allow'))}
${footnote(say(webOriginOf(destination.redirectUri) ? 'consent.returnToHost' : 'consent.returnToApp', { host }))}`,
  )
  return { ...page, title: say('consent.tab') }
}

export function chooseAccountPage(form: SignInForm, { user, session }: SignedIn): Page {
  return questionPage(
    say('choose.title'),
    leadOf(form),
    form.problem,
    html`${accountCard(user)}
${postForm(form, { question: 'choose-account', session: session.id }, decisionButtons('page.cancel', 'page.continue'))}
${footnote(link(signInUrl(form), 'page.otherAccount'))}`,
  )
}
