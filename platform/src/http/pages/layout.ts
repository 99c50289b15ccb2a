import { hash } from 'node:crypto'
import type { FastifyReply } from 'fastify'
import { Html, html } from './html.ts'
import { icon } from './icons.ts'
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

// Pages work without it. It sends a relay form on by itself, and locks a page whose form is on its way:
// a second post would find its sign-in finished, or hand the client the same code twice.
// A relayed field may be named `submit`, or anything else, so nothing is read from the form itself.
const SCRIPT = `
const { classList } = document.body
const unlock = () => classList.remove('busy')
function lock() {
  classList.add('busy')
  setTimeout(unlock, 8000)
}
addEventListener('submit', (event) => classList.contains('busy') ? event.preventDefault() : lock())
addEventListener('pageshow', (event) => event.persisted && unlock())
for (const form of document.querySelectorAll('[data-relay]')) {
  lock()
  HTMLFormElement.prototype.submit.call(form)
}`

const allow = (source: string) => `'sha256-${hash('sha256', source, 'base64')}'`

// No `form-action`: Chromium applies it to every redirect that follows a form, the client's own included.
// No opener policy: it would cut a sign-in popup off from the page that opened it.
const HEADERS = {
  'content-security-policy': `default-src 'none'; style-src ${allow(STYLES)}; script-src ${allow(SCRIPT)}; img-src data:; base-uri 'none'; frame-ancestors 'none'`,
  'x-frame-options': 'DENY',
  'referrer-policy': 'strict-origin',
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
<header><span class="mark" aria-hidden="true">${initialOf(name)}</span><bdi class="clamp">${name}</bdi></header>
<main>${content}</main>
${brand && html`<footer>${icon('lock')}Secured by Grantline</footer>`}
<script>${new Html(SCRIPT)}</script>
</body>
</html>`
  return reply.headers(HEADERS).type('text/html; charset=utf-8').send(page.markup)
}
