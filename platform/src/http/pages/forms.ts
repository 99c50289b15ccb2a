import type { User } from '../../data/users.ts'
import { invalidParameter, type Parameters } from '../../protocol/parameters.ts'
import { type Html, html } from './html.ts'
import { initialOf } from './layout.ts'

export interface Form {
  action: string
  csrf: string
}

export function hiddenFields(fields: [string, string][]): Html[] {
  return fields.map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}">`)
}

export function postForm({ action, csrf }: Form, hidden: Record<string, string>, content: Html): Html {
  return html`<form method="post" action="${action}">${hiddenFields(Object.entries({ csrf, ...hidden }))}${content}</form>`
}

export function decisionButtons(labels: { deny: string; allow: string }): Html {
  return html`<div class="buttons">
<button type="submit" name="decision" value="deny" class="plain">${labels.deny}</button>
<button type="submit" name="decision" value="allow">${labels.allow}</button>
</div>`
}

/** Whether the user pressed the allowing button. */
export function readDecision(form: Parameters): boolean {
  const decision = form.require('decision')
  if (decision !== 'allow' && decision !== 'deny') throw invalidParameter('decision', 'must be allow or deny')
  return decision === 'allow'
}

export function accountCard({ email, claims: { name } }: User, aside?: Html): Html {
  return html`<div class="account">
<span class="avatar" aria-hidden="true">${initialOf(name ?? email)}</span>
<div><b${name && html` class="clamp"`}><bdi>${name ?? email}</bdi></b>${name && html`<small>${email}</small>`}</div>
${aside}
</div>`
}
