import { say } from '../../../contracts/text.ts'
import { html } from '../../../lib/html.ts'
import type { LogoutRequest } from '../../../protocol/end-session.ts'
import type { SignedIn } from '../../../services/sign-in/sessions.ts'
import { decisionButtons, type Form, postForm } from './forms.ts'
import type { Page } from './layout.ts'
import { accountCard, linkButton, noticePage, questionPage } from './parts.ts'
import { named, text } from './wording.ts'

export function confirmSignOutPage(
  tenant: string,
  form: Form,
  logout: LogoutRequest,
  { user }: SignedIn,
): Page {
  const buttons = postForm(
    form,
    { request: logout.encoded },
    decisionButtons('signOut.stay', 'signOut.submit'),
  )
  const lead = text('signOut.lead', { tenant: named(tenant) })
  return {
    ...questionPage(say('signOut.title'), lead, undefined, html`${accountCard(user)}${buttons}`),
    title: say('signOut.submit'),
  }
}

export function signedOutPage(signInUrl?: string): Page {
  const again = signInUrl ? linkButton(signInUrl, say('signedOut.again')) : undefined
  return {
    ...noticePage('check', say('signedOut.title'), say('signedOut.lead'), again),
    title: say('signedOut.tab'),
  }
}

export function stillSignedInPage({ user }: SignedIn): Page {
  return {
    ...questionPage(say('stayed.title'), say('stayed.lead'), undefined, accountCard(user)),
    title: say('stayed.tab'),
  }
}
