import { errorUri } from '../../contracts/addresses.ts'
import { CATALOGUE, CATALOGUE_SECTIONS, type ErrorId } from '../../contracts/errors/catalogue.ts'
import { html } from './html.ts'
import type { Page } from './layout.ts'

export function errorPage(id: ErrorId): Page {
  const { description, fix, error, status } = CATALOGUE[id]
  return {
    title: id,
    wide: true,
    content: html`<h1>${description}</h1>
<h2>How to fix it</h2>
<p>${fix}</p>
<dl class="facts">
<dt>Id</dt><dd><code>${id}</code></dd>
<dt>OAuth error</dt><dd><code>${error}</code></dd>
<dt>HTTP status</dt><dd><code>${status}</code></dd>
</dl>
<h2>The whole story</h2>
<p>The response has an <code>X-Request-Id</code> header. The tenant’s event for that id shows what was received beside what was expected:</p>
<pre>GET /v1/tenants/{slug}/events?requestId={id}</pre>
<p><a href="/errors">All errors</a></p>`,
  }
}

export function cataloguePage(): Page {
  const sections = Object.entries(CATALOGUE_SECTIONS).map(
    ([title, entries]) => html`<h2>${title}</h2>
<ul class="list">${Object.entries(entries).map(
      ([id, { description }]) =>
        html`<li><div><a href="${errorUri('', id)}"><code>${id}</code></a><small>${description}</small></div></li>`,
    )}</ul>`,
  )
  return {
    title: 'Errors',
    wide: true,
    content: html`<h1>Errors</h1><p class="lead">Every cause for which a request can be refused.</p>${sections}`,
  }
}
