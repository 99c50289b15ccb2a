import { html } from './html.ts'
import { icon } from './icons.ts'
import type { Page } from './layout.ts'

/** Where an owner's sign-in through the client `console` ends. Whoever began it redeems the code. */
export function consoleCallbackPage(): Page {
  return {
    title: 'Copy this address',
    content: html`<div class="notice"><div class="symbol">${icon('key')}</div>
<h1>Copy this page’s address</h1>
<p class="lead">It holds the result of your sign-in. Paste it into the terminal where you began, and give it to nobody else.</p></div>`,
  }
}
