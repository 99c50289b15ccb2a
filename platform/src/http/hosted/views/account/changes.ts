import { say, type TextKey } from '../../../../contracts/text.ts'
import type { User } from '../../../../data/users.ts'
import { type Html, html } from '../../../../lib/html.ts'
import { decisionButtons, type Form, field, postForm, submitButton } from '../forms.ts'
import type { Page } from '../layout.ts'
import { newPasswordFields } from '../links.ts'
import { accountCard, footnote, link, questionPage } from '../parts.ts'
import { named, text } from '../wording.ts'

export interface ChangeForm extends Form {
  accountUrl: string
  user: User
}

const withWayBack = (form: ChangeForm, fields: Html) =>
  html`${postForm(form, {}, fields)}${footnote(link(form.accountUrl, 'account.back'))}`

export function changeEmailPage(form: ChangeForm, typed: string): Page {
  const fields = html`${field(form, 'email', 'change.email.field', { value: typed })}${submitButton('account.sendLink')}`
  const lead = text('change.email.lead', { email: named(form.user.email) })
  return questionPage(say('change.email.title'), lead, form.problem, withWayBack(form, fields))
}

export function changePasswordPage(form: ChangeForm): Page {
  const fields = newPasswordFields(form, form.user.email)
  return questionPage(
    say('reset.title'),
    say('change.password.lead'),
    form.problem,
    withWayBack(form, fields),
  )
}

/** In place of the question whether to delete the account. */
export function lastOwnerPage(form: ChangeForm, tenant: string): Page {
  const back = html`<div class="buttons"><button type="submit" name="decision" value="deny" class="plain">${say('account.back')}</button></div>`
  const rest = html`${accountCard(form.user)}${postForm(form, {}, back)}`
  return questionPage(
    say('change.held.title'),
    say('change.held.lead'),
    say('problem.last_owner', { tenant }),
    rest,
  )
}

export function confirmationPage(
  form: ChangeForm,
  what: 'factor' | 'identity' | 'recovery' | 'export' | 'delete',
  button: TextKey,
  values: Record<string, string> = {},
): Page {
  const tone = what === 'recovery' || what === 'export' ? undefined : 'danger'
  // The page stays once the file has come, and its other button is then the way back.
  const buttons = decisionButtons(what === 'export' ? 'account.back' : 'page.cancel', button, tone)
  const rest = html`${accountCard(form.user)}${postForm(form, {}, buttons)}`
  return questionPage(
    say(`change.${what}.title`, values),
    say(`change.${what}.lead`, values),
    form.problem,
    rest,
  )
}
