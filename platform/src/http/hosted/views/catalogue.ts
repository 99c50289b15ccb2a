import { errorUri } from '../../../contracts/addresses.ts'
import { CATALOGUE, CATALOGUE_SECTIONS, type ErrorId } from '../../../contracts/errors/catalogue.ts'
import { html } from '../../../lib/html.ts'
import type { Page } from './layout.ts'

export function errorPage(id: ErrorId): Page {
  const { description, fix, error, status } = CATALOGUE[id]
  return {
    title: id,
    wide: true,
    content: html`<p class="trail"><a href="/errors">All errors</a> / <code>${id}</code></p>
<h1>${description}</h1>
<p class="tags"><span>HTTP <code>${status}</code></span><span>OAuth error <code>${error}</code></span></p>
<h2>How to fix it</h2>
<p>${fix}</p>
<h2>Find out what happened</h2>
<p>Every response has an <code>X-Request-Id</code> header. ${
      status >= 500
        ? 'The operator’s log has the cause under that id.'
        : 'When a tenant refuses a request, its event for that id shows what was received and what was expected:'
    }</p>
${status < 500 && html`<pre>GET /v1/tenants/{slug}/events?requestId={id}</pre>`}`,
  }
}

const anchorOf = (title: string) => title.toLowerCase().replace(/\W+/g, '-')

export function cataloguePage(): Page {
  const titles = Object.keys(CATALOGUE_SECTIONS)
  const sections = Object.entries(CATALOGUE_SECTIONS).map(
    ([title, entries]) => html`<h2 id="${anchorOf(title)}">${title}</h2>
<ul class="list">${Object.entries(entries).map(
      ([id, { description, status }]) =>
        html`<li><div><a href="${errorUri('', id)}"><code>${id}</code></a><small>${description}</small></div><code class="status">${status}</code></li>`,
    )}</ul>`,
  )
  return {
    title: 'Errors',
    wide: true,
    content: html`<h1>Errors</h1>
<p class="lead">Every cause for which a request can be refused, each with its fix.</p>
<nav class="tags" aria-label="Sections">${titles.map((title) => html`<a href="#${anchorOf(title)}">${title}</a>`)}</nav>
${sections}`,
  }
}
