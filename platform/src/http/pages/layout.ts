import { hash } from 'node:crypto'
import type { FastifyReply } from 'fastify'
import { Html, html } from './html.ts'
import { STYLES } from './styles.ts'

/** Whose name stands above a page. */
export interface Brand {
  name: string
}

export interface Page {
  title: string
  brand?: Brand
  wide?: boolean
  content: Html
}

// Pages work without it. It sends a relay form on by itself, and keeps a double click from posting twice.
const SCRIPT = `
for (const form of document.forms) {
  if (form.hasAttribute('data-relay')) HTMLFormElement.prototype.submit.call(form)
  form.addEventListener('submit', (event) => {
    if (form.ariaBusy) return event.preventDefault()
    form.ariaBusy = 'true'
    setTimeout(() => { form.ariaBusy = null }, 5000)
  })
}`

const allow = (source: string) => `'sha256-${hash('sha256', source, 'base64')}'`

// No `form-action`: Chromium applies it to every redirect that follows a form, the client's own included.
// No opener policy: it would cut a sign-in popup off from the page that opened it.
const HEADERS = {
  'content-security-policy': `default-src 'none'; style-src ${allow(STYLES)}; script-src ${allow(SCRIPT)}; img-src data:; base-uri 'none'; frame-ancestors 'none'`,
  'x-frame-options': 'DENY',
  'referrer-policy': 'strict-origin',
}

const ICONS = {
  check: 'M4 10.5l4 4 8-9',
  alert: 'M10 6v4.5M10 13.8v.2M10 1.5a8.5 8.5 0 100 17 8.5 8.5 0 000-17z',
}

export function icon(name: keyof typeof ICONS): Html {
  return html`<svg viewBox="0 0 20 20" aria-hidden="true"><path d="${ICONS[name]}"/></svg>`
}

export function initialOf(name: string): string {
  return ([...name.trim()][0] ?? '').toUpperCase()
}

export function sendPage(reply: FastifyReply, { title, brand, wide, content }: Page): FastifyReply {
  const name = brand?.name ?? 'Grantline'
  const page = html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<link rel="icon" href="data:,">
<title>${title} · ${name}</title>
<style>${new Html(STYLES)}</style>
</head>
<body class="${wide ? 'wide' : 'narrow'}">
<header><span class="mark" aria-hidden="true">${initialOf(name)}</span><bdi>${name}</bdi></header>
<main>${content}</main>
${brand && html`<footer>Secured by Grantline</footer>`}
<script>${new Html(SCRIPT)}</script>
</body>
</html>`
  return reply.headers(HEADERS).type('text/html; charset=utf-8').send(page.markup)
}
