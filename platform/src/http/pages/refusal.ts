import { errorUri } from '../../contracts/addresses.ts'
import type { Refusal } from '../../contracts/errors/refusal.ts'
import { html } from './html.ts'
import { type Brand, icon, type Page } from './layout.ts'

export function refusalPage({ id, message, entry }: Refusal, requestId: string, brand?: Brand): Page {
  const title = entry.status === 404 ? 'Nothing here' : 'We cannot continue'
  return {
    title,
    brand,
    content: html`<div class="symbol bad">${icon('alert')}</div>
<h1>${title}</h1>
<p class="lead">${message}</p>
<h2>How to fix it</h2>
<p>${entry.fix}</p>
<dl class="facts">
<dt>Error</dt><dd><code>${entry.error}</code></dd>
<dt>Cause</dt><dd><a href="${errorUri('', id)}"><code>${id}</code></a></dd>
<dt>Request</dt><dd><code>${requestId}</code></dd>
</dl>`,
  }
}
