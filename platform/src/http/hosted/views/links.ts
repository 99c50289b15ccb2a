import { say } from '../../../contracts/text.ts'
import type { Invitation } from '../../../data/invitations.ts'
import type { User } from '../../../data/users.ts'
import { html } from '../../../lib/html.ts'
import { accountField, type Form, field, postForm, submitButton } from './forms.ts'
import type { Page } from './layout.ts'
import { accountCard, footnote, link, noticePage, questionPage } from './parts.ts'
import { named, text } from './wording.ts'

// The pages that mailed links open. Their forms post back to the link's own address.

/** `email` is the address to verify, which for a change is not yet the user's. */
export function verifyPage(form: Form, email: string, user: User, isSignedIn: boolean): Page {
  const page = (lead: 'lead' | 'withPassword' | 'withSignIn', rest = html``) =>
    questionPage(
      say('verify.title'),
      text(`verify.${lead}`, { email: named(email) }),
      form.problem,
      html`${rest}${footnote(say('verify.notYours'))}`,
    )
  if (isSignedIn)
    return page('lead', html`${accountCard(user)}${postForm(form, {}, submitButton('verify.submit'))}`)
  if (!user.passwordHash)
    return page('withSignIn', postForm(form, { question: 'sign-in' }, submitButton('signIn.submit')))
  // Whoever has the new address's mailbox is not told the old one.
  const fields = html`${email === user.email && accountField(email)}${field(form, 'password', 'field.password')}${submitButton('verify.submit')}`
  const otherWay = html`<button type="submit" class="quiet">${say('verify.signIn')}</button>`
  return page(
    'withPassword',
    html`${postForm(form, {}, fields)}${postForm(form, { question: 'sign-in' }, otherWay)}`,
  )
}

export function newPasswordFields(form: Form, email: string) {
  return html`${accountField(email)}${field(form, 'newPassword', 'field.newPassword')}${submitButton('reset.submit')}`
}

export function resetPage(form: Form, { email }: User): Page {
  const lead = text('reset.lead', { email: named(email) })
  return questionPage(
    say('reset.title'),
    lead,
    form.problem,
    postForm(form, {}, newPasswordFields(form, email)),
  )
}

export const LINK_OUTCOMES = ['verified', 'passwordSet'] as const
export type LinkOutcome = (typeof LINK_OUTCOMES)[number]

/** For a browser that has no sign-in to go back to. */
export function outcomePage(outcome: LinkOutcome, accountUrl: string): Page {
  return noticePage(
    'check',
    say(`${outcome}.title`),
    say(`${outcome}.lead`),
    footnote(link(accountUrl, 'page.manageAccount')),
  )
}

export function invitationPage(
  form: Form,
  team: string,
  { email, role }: Invitation,
  next: 'accept' | 'create' | 'signIn',
): Page {
  const password =
    next === 'create' && html`${accountField(email)}${field(form, 'newPassword', 'field.password')}`
  return questionPage(
    say('invitation.title', { team }),
    text('invitation.lead', { email: named(email), role: say(`role.${role}`) }),
    form.problem,
    postForm(form, { question: next }, html`${password}${submitButton(`invitation.${next}`)}`),
  )
}
