import { errorUri } from '../../contracts/addresses.ts'
import type { ErrorId } from '../../contracts/errors/catalogue.ts'
import type { Refusal } from '../../contracts/errors/refusal.ts'
import { html } from './html.ts'
import { icon } from './icons.ts'
import type { Brand, Page } from './layout.ts'

/** Causes whose fix is up to the person in front of the page. */
const FOR_THE_USER: ErrorId[] = ['sign_in_expired', 'sign_in_cookie_missing', 'form_token_invalid']

function adviceFor({ id, entry }: Refusal): string {
  if (FOR_THE_USER.includes(id)) return entry.fix
  if (entry.status === 404) return 'Check the address, or go back to where you came from.'
  if (entry.status >= 500) return 'Wait a moment, then try again.'
  return 'The application sent a request that we cannot accept. If this happens again, send its developer the details below.'
}

export function refusalPage(refusal: Refusal, requestId: string, brand?: Brand): Page {
  const { id, message, entry } = refusal
  const title = entry.status === 404 ? 'Nothing here' : 'We cannot continue'
  const forTheUser = FOR_THE_USER.includes(id)
  return {
    title,
    brand,
    content: html`<div class="notice"><div class="symbol bad">${icon('alert')}</div>
<h1>${title}</h1>
<p class="lead">${forTheUser && `${message} `}${adviceFor(refusal)}</p></div>
<h2 class="caption">For developers</h2>
<dl class="facts">
${!forTheUser && html`<dt>Problem</dt><dd>${message}</dd><dt>Fix</dt><dd>${entry.fix}</dd>`}
<dt>OAuth error</dt><dd><code>${entry.error}</code></dd>
<dt>Cause</dt><dd><a href="${errorUri('', id)}"><code>${id}</code></a></dd>
<dt>Request id</dt><dd><code>${requestId}</code></dd>
</dl>`,
  }
}
