import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import fastifyStatic from '@fastify/static'
import type { FastifyInstance, FastifyReply } from 'fastify'
import { Refusal } from '../contracts/errors/refusal.ts'
import { html } from '../lib/html.ts'
import { sendPage } from './hosted/views/layout.ts'

// As far from src/http as from dist/http.
const BUILD = fileURLToPath(new URL('../../console/dist', import.meta.url))
const ASSETS = join(BUILD, 'assets')

// Every tenant's pages share this origin, so nothing may run here but the build's own files.
const HEADERS = {
  'content-security-policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' data:",
    "font-src 'self'",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'x-frame-options': 'DENY',
  'referrer-policy': 'strict-origin',
}

const NOT_BUILT = {
  title: 'Not built',
  content: html`<div class="notice"><h1>This page has not been built</h1>
<p class="lead">Run <code>npm run build</code> in the checkout, then reload. The server needs no restart, and its API works without it.</p></div>`,
}

/** Read at each request, so that it always names the assets of the newest build. */
async function sendEntry(reply: FastifyReply, name: string): Promise<FastifyReply> {
  const page = await readFile(join(BUILD, name)).catch((error) => {
    if (error.code !== 'ENOENT') throw error
  })
  if (!page) return sendPage(reply.code(503), NOT_BUILT)
  return reply.headers(HEADERS).type('text/html; charset=utf-8').send(page)
}

/** The console and the API reference, as Vite built them. */
export async function consoleRoutes(app: FastifyInstance): Promise<void> {
  await app.register(fastifyStatic, {
    root: ASSETS,
    serve: false,
    suppressWarning: true,
    preCompressed: true,
    immutable: true,
    maxAge: '1y',
  })
  const options = { config: { dialect: 'page' }, schema: { hide: true } } as const
  app.get('/docs', options, (_request, reply) => sendEntry(reply, 'docs.html'))
  app.get('/console', options, (_request, reply) => sendEntry(reply, 'index.html'))
  app.get('/console/*', options, (_request, reply) => sendEntry(reply, 'index.html'))
  app.get<{ Params: { name: string } }>('/console/assets/:name', options, async ({ params }, reply) => {
    const built = await readdir(ASSETS).catch((): string[] => [])
    if (!built.includes(params.name)) throw new Refusal('route_not_found')
    return reply.sendFile(params.name)
  })
}
