import { hash } from 'node:crypto'
import type { FastifyReply } from 'fastify'
import { say } from '../../../contracts/text.ts'
import { Html, html } from '../../../lib/html.ts'
import { brandOf } from '../../../services/tenants/branding.ts'
import { brandStyles } from './brand-styles.ts'
import { icon } from './icons.ts'
import { SCRIPT } from './script.ts'
import { STYLES } from './styles.ts'

export interface Page {
  title: string
  wide?: boolean
  content: Html
}

const allow = (source: string) => `'sha256-${hash('sha256', source, 'base64')}'`
const ALLOWED = { styles: allow(STYLES), script: allow(SCRIPT) }

// No `form-action`: Chromium applies it to every redirect that follows a form, the client's own included.
// No opener policy: it would cut a sign-in popup off from the page that opened it.
const headersWith = (colors: string | undefined) => ({
  'content-security-policy': `default-src 'none'; style-src ${ALLOWED.styles}${colors ? ` ${allow(colors)}` : ''}; script-src ${ALLOWED.script}; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'`,
  'x-frame-options': 'DENY',
  'referrer-policy': 'strict-origin',
})

export function initialOf(name: string): string {
  return ([...name.trim()][0] ?? '').toUpperCase()
}

/** Under an issuer, a page has its tenant's name, logo and colour. */
export function sendPage(reply: FastifyReply, { title, wide, content }: Page): FastifyReply {
  const { tenantContext } = reply.request
  const { name, color, logoUrl } = tenantContext ? brandOf(tenantContext) : { name: 'Grantline' }
  const colors = color && brandStyles(color)
  const mark = logoUrl
    ? html`<img class="logo" src="${logoUrl}" alt="">`
    : html`<span class="mark" aria-hidden="true">${initialOf(name)}</span>`
  const page = html`<!doctype html>
<html lang="${say('language')}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<link rel="icon" href="${logoUrl ?? 'data:,'}">
<title>${title} · ${name}</title>
<style>${new Html(STYLES)}</style>${colors && html`<style>${new Html(colors)}</style>`}
</head>
<body class="${wide ? 'wide' : 'narrow'}">
<header>${mark}<bdi class="clamp">${name}</bdi></header>
<main>${content}</main>
${tenantContext && html`<footer>${icon('lock')}${say('page.secured')}</footer>`}
<script>${new Html(SCRIPT)}</script>
</body>
</html>`
  return reply.headers(headersWith(colors)).type('text/html; charset=utf-8').send(page.markup)
}
