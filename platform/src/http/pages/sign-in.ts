import type { Refusal } from '../../contracts/errors/refusal.ts'
import type { AuthorizationRequest } from '../../protocol/authorize/request.ts'
import { type Form, postForm } from './forms.ts'
import { type Html, html } from './html.ts'
import { icon } from './icons.ts'
import type { Brand, Page } from './layout.ts'

export interface SignInForm extends Form {
  tenant: Brand
  request: AuthorizationRequest
}

export function applicationName({ request }: SignInForm): Html {
  return html`<strong><bdi>${request.client.config.displayName}</bdi></strong>`
}

function alert({ message, particulars: { retryAfter } }: Refusal): Html {
  const minutes = retryAfter && Math.ceil(retryAfter / 60)
  const wait = minutes !== undefined && ` Try again in ${minutes} ${minutes === 1 ? 'minute' : 'minutes'}.`
  return html`<div class="alert" role="alert" id="problem">${icon('alert')}<span>${message}${wait}</span></div>`
}

export function signInPage(form: SignInForm, email = '', refusal?: Refusal): Page {
  const described = refusal && html` aria-describedby="problem"`
  const focus = html` autofocus`
  // Not type="email": browsers turn down, or rewrite, addresses that are not ASCII.
  const fields = html`
<label for="email">E-mail address</label>
<input id="email" name="email" type="text" inputmode="email" autocomplete="username" autocapitalize="none" spellcheck="false" required value="${email}"${described}${!email && focus}>
<label for="password">Password</label>
<input id="password" name="password" type="password" autocomplete="current-password" required${described}${email && focus}>
<div class="buttons"><button type="submit">Sign in</button></div>`
  return {
    title: 'Sign in',
    brand: form.tenant,
    content: html`<h1>Sign in</h1>
<p class="lead clamp">to continue to ${applicationName(form)}</p>
${refusal && alert(refusal)}
${postForm(form, {}, fields)}`,
  }
}
