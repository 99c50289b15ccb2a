import { say, type TextKey } from '../../../contracts/text.ts'
import { type Html, html } from '../../../lib/html.ts'
import { icon } from './icons.ts'

export interface Form {
  action: string
  csrf: string
  /** What was wrong with the last attempt. */
  problem?: string
}

export function hiddenFields(fields: [string, string][]): Html[] {
  return fields.map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}">`)
}

export function postForm(
  { action, csrf }: Form,
  hidden: Record<string, string>,
  content: Html,
  attributes?: Html,
): Html {
  return html`<form method="post" action="${action}"${attributes}>${hiddenFields(Object.entries({ csrf, ...hidden }))}${content}</form>`
}

export const submitButton = (label: TextKey) =>
  html`<div class="buttons"><button type="submit">${say(label)}</button></div>`

export function decisionButtons(deny: TextKey, allow: TextKey, tone?: 'danger'): Html {
  return html`<div class="buttons">
<button type="submit" name="decision" value="deny" class="plain">${say(deny)}</button>
<button type="submit" name="decision" value="allow"${tone && html` class="${tone}"`}>${say(allow)}</button>
</div>`
}

const PLAIN = html`autocapitalize="none" spellcheck="false"`

const FIELDS = {
  // Not type="email": browsers turn down, or rewrite, addresses that are not ASCII.
  email: ['email', html`type="text" inputmode="email" autocomplete="username" ${PLAIN}`],
  emailOrPasskey: ['email', html`type="text" inputmode="email" autocomplete="username webauthn" ${PLAIN}`],
  password: ['password', html`type="password" autocomplete="current-password"`],
  newPassword: ['password', html`type="password" autocomplete="new-password"`],
  code: ['code', html`type="text" class="code" inputmode="numeric" autocomplete="one-time-code"`],
  userCode: [
    'user_code',
    html`type="text" class="code" autocomplete="off" autocapitalize="characters" spellcheck="false"`,
  ],
  recoveryCode: ['code', html`type="text" autocomplete="off" ${PLAIN}`],
} as const

export function field(
  form: Form,
  kind: keyof typeof FIELDS,
  label: TextKey,
  { value = '', focus = true, aside }: { value?: string; focus?: boolean; aside?: Html | false } = {},
): Html {
  const [name, attributes] = FIELDS[kind]
  const hint =
    kind === 'newPassword' && html`<small class="hint" id="hint">${say('field.passwordHint')}</small>`
  const described = [form.problem && 'problem', hint && 'hint'].filter(Boolean).join(' ')
  const reveal =
    name === 'password' &&
    html`<button type="button" class="quiet with-scripts" aria-controls="${name}" data-reveal="${say('field.hide')}">${say('field.show')}</button>`
  return html`<div class="field"><label for="${name}">${say(label)}</label>
<div class="entry"><input id="${name}" name="${name}" ${attributes} required${(name === 'email' || value !== '') && html` value="${value}"`}${described && html` aria-describedby="${described}"`}${focus && html` autofocus`}>${reveal}</div>${hint}${aside}</div>`
}

/** Tells a password manager whose password the form is about. */
export const accountField = (email: string) =>
  html`<input type="text" autocomplete="username" value="${email}" readonly hidden>`

interface Ceremony {
  question: string
  options: object
  creates?: boolean
  autofill?: boolean
  /** Whether the page offers another way first. */
  secondary?: boolean
}

/** The page's script shows it where the browser has passkeys, and fills in `answer`. */
export function passkeyForm(form: Form, { question, options, creates, autofill, secondary }: Ceremony): Html {
  const attributes = html` class="with-passkeys" data-passkey="${creates ? 'create' : 'get'}" data-options="${JSON.stringify(options)}"${autofill && html` data-autofill`}`
  const content = html`<button type="button"${secondary && html` class="plain"`}>${icon('passkey')}${say(creates ? 'passkey.create' : 'passkey.use')}</button>
<p class="failure" role="status" data-failed="${say('passkey.failed')}" data-exists="${say('passkey.exists')}"></p>`
  return html`${postForm(form, { question, answer: '' }, content, attributes)}${!secondary && html`<p class="note without-passkeys">${say('passkey.unsupported')}</p>`}`
}
