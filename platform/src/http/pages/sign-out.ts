import type { LogoutRequest } from '../../protocol/end-session.ts'
import type { SignedIn } from '../../services/sessions.ts'
import { accountCard, decisionButtons, type Form, postForm } from './forms.ts'
import { html } from './html.ts'
import { icon } from './icons.ts'
import type { Brand, Page } from './layout.ts'

export function confirmSignOutPage(
  brand: Brand,
  form: Form,
  logout: LogoutRequest,
  { user }: SignedIn,
): Page {
  return {
    title: 'Sign out',
    brand,
    content: html`<h1>Sign out?</h1>
<p class="lead">This signs you out of <strong><bdi>${brand.name}</bdi></strong> in this browser.</p>
${accountCard(user)}
${postForm(form, { request: logout.encoded }, decisionButtons({ deny: 'Stay signed in', allow: 'Sign out' }))}`,
  }
}

export function signedOutPage(brand: Brand): Page {
  return {
    title: 'Signed out',
    brand,
    content: html`<div class="notice"><div class="symbol">${icon('check')}</div>
<h1>You are signed out</h1>
<p class="lead">You can close this tab.</p></div>`,
  }
}

export function stillSignedInPage(brand: Brand, { user }: SignedIn): Page {
  return {
    title: 'Still signed in',
    brand,
    content: html`<h1>You are still signed in</h1>
<p class="lead">Go back to the application, or close this tab.</p>
${accountCard(user)}`,
  }
}
