import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { type FastifyInstance, fastify } from 'fastify'
import type { Settings } from './src/settings.ts'

const pathOf = (file: string) => fileURLToPath(new URL(file, import.meta.url))

/** Stands in for your bundler and static host: the app itself needs no server of its own. */
export async function createAppServer(settings: Settings): Promise<FastifyInstance> {
  const { outputFiles } = await build({
    entryPoints: [pathOf('src/main.tsx')],
    bundle: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
    define: { SETTINGS: JSON.stringify(settings) },
  })
  // Tokens in a browser are as safe as the scripts on the page, so only this origin's may run.
  const policy = [
    "default-src 'self'",
    `connect-src ${new URL(settings.issuer).origin} ${settings.api}`,
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ')
  const page = await readFile(pathOf('public/index.html'))
  const files = [
    ['/', 'text/html', page],
    ['/callback', 'text/html', page],
    ['/app.js', 'text/javascript', outputFiles[0]?.text],
    ['/styles.css', 'text/css', await readFile(pathOf('public/styles.css'))],
    ['/icon.svg', 'image/svg+xml', await readFile(pathOf('public/icon.svg'))],
  ] as const

  const server = fastify({ forceCloseConnections: true })
  for (const [path, type, body] of files) {
    server.get(path, (_request, reply) =>
      reply
        .type(`${type}; charset=utf-8`)
        .headers({ 'content-security-policy': policy, 'cache-control': 'no-cache' })
        .send(body),
    )
  }
  return server
}
