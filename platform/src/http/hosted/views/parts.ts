import { say, type TextKey } from '../../../contracts/text.ts'
import type { User } from '../../../data/users.ts'
import { type Html, html } from '../../../lib/html.ts'
import { type IconName, icon } from './icons.ts'
import { initialOf, type Page } from './layout.ts'
import { breakable } from './wording.ts'

export function alert(problem: string | undefined): Html {
  return html`${problem && html`<div class="alert" role="alert" id="problem">${icon('alert')}<span>${problem}</span></div>`}`
}

export function status(message: Html | string | undefined | false, symbol: IconName = 'check'): Html {
  return html`${message && html`<div class="alert good" role="status">${icon(symbol)}<span>${message}</span></div>`}`
}

export const link = (href: string, label: TextKey) => html`<a class="alone" href="${href}">${say(label)}</a>`

/** Within a sentence a link is underlined, since its colour alone may not tell it from the rest. */
export const inlineLink = (href: string, label: TextKey) => html`<a href="${href}">${say(label)}</a>`

export const linkButton = (href: string, label: Html | string) =>
  html`<div class="buttons"><a class="button" href="${href}"><span class="clamp">${label}</span></a></div>`

export const note = (content: Html | string | false | undefined) =>
  html`${content && html`<p class="note">${content}</p>`}`

/** The way out of a page, along the foot of its card. */
export const footnote = (content: Html | string | false | undefined) =>
  html`${content && html`<p class="note foot">${content}</p>`}`

export const divider = (only?: 'with-passkeys') => html`<p class="or ${only}">${say('page.or')}</p>`

/** A page of one question: its heading, what it is about, what went wrong before, and the rest. */
export function questionPage(
  title: string,
  lead: Html | string,
  problem: string | undefined,
  rest: Html,
): Page {
  return { title, content: html`<h1>${title}</h1>\n<p class="lead">${lead}</p>\n${alert(problem)}${rest}` }
}

export function noticePage(symbol: IconName, title: string, lead: Html | string, rest?: Html): Page {
  return {
    title,
    content: html`<div class="notice"><div class="symbol">${icon(symbol)}</div>
<h1>${title}</h1>
<p class="lead">${lead}</p></div>${rest}`,
  }
}

export function accountCard({ email, claims: { name } }: User, aside?: Html): Html {
  return html`<div class="account">
<span class="avatar" aria-hidden="true">${initialOf(name ?? email)}</span>
<div><b${name && html` class="clamp"`}><bdi>${name ?? breakable(email)}</bdi></b>${name && html`<small>${breakable(email)}</small>`}</div>
${aside}
</div>`
}
