import { errorUri } from '../../../contracts/addresses.ts'
import type { Refusal } from '../../../contracts/errors/refusal.ts'
import { say } from '../../../contracts/text.ts'
import { type Html, html } from '../../../lib/html.ts'
import { icon } from './icons.ts'
import type { Page } from './layout.ts'
import { problemText } from './wording.ts'

function adviceFor({ entry }: Refusal): string {
  if (entry.status === 404) return say('refusal.checkAddress')
  return say(entry.status >= 500 || entry.status === 429 ? 'refusal.wait' : 'refusal.application')
}

/** Where the user can go from a refusal, and what to tell them if the refusal's own text does not fit. */
export interface WayOn {
  links: Html
  lead?: string
}

export function refusalPage(refusal: Refusal, requestId: string, wayOn?: WayOn): Page {
  const { id, message, entry } = refusal
  const title = say(entry.status === 404 ? 'refusal.notFound' : 'refusal.title')
  const forTheUser = wayOn?.lead ?? problemText(refusal)
  return {
    title,
    content: html`<div class="notice"><div class="symbol bad">${icon('alert')}</div>
<h1>${title}</h1>
<p class="lead">${forTheUser ?? adviceFor(refusal)}</p></div>${wayOn?.links}
<details${!forTheUser && entry.status !== 404 && html` open`}><summary>${say('refusal.developers')}</summary>
<dl class="facts">
${!forTheUser && html`<dt>${say('refusal.problem')}</dt><dd>${message}</dd><dt>${say('refusal.fix')}</dt><dd>${entry.fix}</dd>`}
<dt>${say('refusal.error')}</dt><dd><code>${entry.error}</code></dd>
<dt>${say('refusal.cause')}</dt><dd><a href="${errorUri('', id)}"><code>${id}</code></a></dd>
<dt>${say('refusal.requestId')}</dt><dd><code>${requestId}</code></dd>
</dl></details>`,
  }
}
