import { say } from '../../../contracts/text.ts'
import type { User } from '../../../data/users.ts'
import { html } from '../../../lib/html.ts'
import type { ScopesByName } from '../../../services/access/scopes.ts'
import { scopeList } from './consent.ts'
import { decisionButtons, type Form, field, postForm, submitButton } from './forms.ts'
import type { Page } from './layout.ts'
import { accountCard, footnote, link, noticePage, questionPage } from './parts.ts'
import { named, text } from './wording.ts'

export function userCodePage(form: Form, value = ''): Page {
  const fields = html`${field(form, 'userCode', 'field.userCode', { value })}${submitButton('page.continue')}`
  return questionPage(say('device.title'), say('device.lead'), form.problem, postForm(form, {}, fields))
}

export function confirmDevicePage(
  form: Form & { otherAccount: string },
  user: User,
  {
    application,
    code,
    scopes,
    known,
  }: { application: string; code: string; scopes: string[]; known: ScopesByName },
): Page {
  return questionPage(
    say('device.confirm.title'),
    text('device.confirm.lead', { application: named(application) }),
    form.problem,
    html`<p class="user-code">${code}</p>${accountCard(user, link(form.otherAccount, 'consent.notYou'))}${scopeList(scopes, known)}
${postForm(form, { user_code: code, scopes: scopes.join(' ') }, decisionButtons('consent.deny', 'consent.allow'))}
${footnote(say('device.confirm.warning'))}`,
  )
}

export function deviceAnsweredPage(allowed: boolean): Page {
  return allowed
    ? noticePage('check', say('device.allowed.title'), say('device.allowed.lead'))
    : noticePage('lock', say('device.denied.title'), say('signedOut.lead'))
}
