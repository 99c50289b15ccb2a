import { hiddenFields } from './forms.ts'
import { html } from './html.ts'
import type { Brand, Page } from './layout.ts'

/** A form that posts itself, as the Form Post response mode has it. Without scripts, its button does. */
export function relayPage(brand: Brand, action: string, fields: [string, string][]): Page {
  return {
    title: 'One moment',
    brand,
    content: html`<div class="notice"><h1>One moment</h1>
<p class="lead">If this page does not move on by itself, press Continue.</p></div>
<form method="post" action="${action}" data-relay>${hiddenFields(fields)}<button type="submit">Continue</button></form>`,
  }
}
