import { encode } from 'uqr'
import { say } from '../../../contracts/text.ts'
import type { User } from '../../../data/users.ts'
import { type Html, html } from '../../../lib/html.ts'
import { type Form, field, passkeyForm, postForm, submitButton } from './forms.ts'
import type { Page } from './layout.ts'
import { accountCard, divider, footnote, link, note, noticePage, questionPage, status } from './parts.ts'
import { type Offers, providerButton, signInUrl } from './sign-in.ts'

/** For an errand's task, the way back to the account page; for a sign-in, to its start. */
const wayOut = (form: Form, isTask = false) =>
  footnote(
    isTask ? link(`${form.action}?view=cancel`, 'page.cancel') : link(signInUrl(form), 'page.otherAccount'),
  )

/** The first reset hands such an account to the owner of its mailbox, with no way in but the new password. */
const resetWarning = ({ selfRegistered }: User) => status(selfRegistered && say('enrol.unverified'), 'alert')

const codeForm = (form: Form, question: string, kind: 'code' | 'recoveryCode', focus = true) =>
  postForm(
    form,
    { question },
    html`${field(form, kind, `field.${kind}`, { focus })}${submitButton('factor.submit')}`,
  )

export function secondFactorPage(form: Form, user: User, passkey: object | undefined): Page {
  const totp = user.totp !== undefined
  return questionPage(
    say('factor.title'),
    say(totp ? 'factor.totp' : 'factor.passkey'),
    form.problem,
    html`${accountCard(user)}${totp && codeForm(form, 'totp', 'code')}
${passkey && html`${totp && divider('with-passkeys')}${passkeyForm(form, { question: 'second-passkey', options: passkey, secondary: totp })}`}
${note(Boolean(user.recoveryCodes?.hashes.length) && link(`${form.action}?view=recovery-code`, 'factor.useRecovery'))}${wayOut(form)}`,
  )
}

export function recoveryCodePage(form: Form, user: User): Page {
  const rest = html`${accountCard(user)}${codeForm(form, 'recovery-code', 'recoveryCode')}${footnote(link(form.action, 'factor.useOther'))}`
  return questionPage(say('factor.title'), say('factor.recovery'), form.problem, rest)
}

function qrCode(content: string): Html {
  const { size, data } = encode(content, { border: 4 })
  const path = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('')
  return html`<svg class="qr" viewBox="0 0 ${size} ${size}" role="img" aria-label="${say('enrol.totp.qr')}"><path d="${path}"/></svg>`
}

/** Where a second factor is required, `passkey` offers that instead. */
export function enrolTotpPage(
  form: Form,
  user: User,
  seed: { uri: string; key: string },
  required?: { passkey?: object },
): Page {
  const options = required?.passkey
  return questionPage(
    say('enrol.totp.title'),
    say('enrol.totp.lead'),
    form.problem,
    html`${status(required && !form.problem && say('enrol.required'), 'lock')}${resetWarning(user)}<a class="scan" href="${seed.uri}">${qrCode(seed.uri)}</a>
<p class="key"><small>${say('enrol.totp.key')}</small><code>${seed.key.replace(/.{4}(?!$)/g, '$& ')}</code></p>
${codeForm(form, 'enrol-totp', 'code', Boolean(form.problem))}
${options && html`${divider('with-passkeys')}${passkeyForm(form, { question: 'enrol-passkey', options, creates: true, secondary: true })}`}
${wayOut(form, !required)}`,
  )
}

export function enrolPasskeyPage(form: Form, user: User, options: object): Page {
  const rest = html`${resetWarning(user)}${accountCard(user)}${passkeyForm(form, { question: 'enrol-passkey', options, creates: true })}${wayOut(form, true)}`
  return questionPage(say('enrol.passkey.title'), say('enrol.passkey.lead'), form.problem, rest)
}

export function connectPage(form: Form, user: User, provider: Offers['providers'][number]): Page {
  const rest = html`${resetWarning(user)}${accountCard(user)}${providerButton(provider)}${wayOut(form, true)}`
  return questionPage(
    say('connect.title', { provider: provider.displayName }),
    say('connect.lead'),
    form.problem,
    rest,
  )
}

export function recoveryCodesPage(codes: string[], next: string): Page {
  const lines = codes.join('\n')
  const rest = html`<ul class="codes">${codes.map((code) => html`<li><code>${code}</code></li>`)}</ul>
<div class="buttons tools"><button type="button" class="plain small with-scripts" aria-live="polite" data-copy="${lines}" data-done="${say('recovery.copied')}">${say('recovery.copy')}</button>
<a class="button plain small" download="${say('recovery.file')}" href="data:text/plain,${encodeURIComponent(`${lines}\n`)}">${say('recovery.download')}</a></div>
<a class="button" href="${next}">${say('recovery.done')}</a>`
  return noticePage('key', say('recovery.title'), say('recovery.lead'), rest)
}
