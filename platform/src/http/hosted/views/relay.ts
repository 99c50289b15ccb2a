import { say } from '../../../contracts/text.ts'
import { html } from '../../../lib/html.ts'
import { hiddenFields } from './forms.ts'
import type { Page } from './layout.ts'

/** A form that posts itself, as the Form Post response mode has it. Without scripts, its button does. */
export function relayPage(action: string, fields: [string, string][]): Page {
  return {
    title: say('relay.title'),
    content: html`<div class="notice"><h1>${say('relay.title')}</h1>
<p class="lead">${say('relay.lead')}</p></div>
<form method="post" action="${action}" data-relay>${hiddenFields(fields)}<button type="submit">${say('page.continue')}</button></form>`,
  }
}
