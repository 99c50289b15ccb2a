import { say, type TextKey } from '../../../../contracts/text.ts'
import { type Html, html } from '../../../../lib/html.ts'
import { type Form, postForm } from '../forms.ts'
import { breakable } from '../wording.ts'

type Part = Html | string | false | undefined

export function section(title: TextKey, about: TextKey, content: Html): Html {
  return html`<section aria-labelledby="${title}"><div><h2 id="${title}">${say(title)}</h2><small>${say(about)}</small></div><div>${content}</div></section>`
}

export function rows(...items: (Part | Html[])[]): Html {
  return html`<ul class="list rows">${items}</ul>`
}

export function row(symbol: Html, name: string, details: Part[], ...actions: Part[]): Html {
  const shown = details
    .filter(Boolean)
    .map((detail, index) => html`${index > 0 && html`<span class="dot"> · </span>`}<span>${detail}</span>`)
  return html`<li>${symbol}<div><b><bdi>${breakable(name)}</bdi></b><small>${shown}</small></div><div class="controls">${actions}</div></li>`
}

export const badge = (label: TextKey) => html`<span class="badge">${say(label)}</span>`

// A screen reader hears each button apart from its row, so each says what it acts on.
const labelled = (label: TextKey, thing: string) =>
  html`aria-label="${say('account.action', { action: say(label), thing })}"`

export function linkTo(href: string, label: TextKey, thing: string): Html {
  return html`<a class="button plain small" href="${href}" ${labelled(label, thing)}>${say(label)}</a>`
}

export function posting(form: Form, fields: Record<string, string>, label: TextKey, thing?: string): Html {
  return postForm(
    form,
    fields,
    html`<button type="submit" class="plain small" ${thing && labelled(label, thing)}>${say(label)}</button>`,
  )
}
