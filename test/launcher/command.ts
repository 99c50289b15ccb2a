import { type ChildProcess, spawn } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished, vi } from 'vitest'
import { quickestFolder } from '../support/engines.ts'
import { bundledCommand } from './bundled-command.ts'
import { scratchFolder } from './scratch.ts'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

export type Env = Record<string, string | undefined>

export interface Running {
  child: ChildProcess
  /** What it has printed so far. */
  output: { stdout: string; stderr: string }
  ended: Promise<{ code: number | null; stdout: string; stderr: string }>
}

// The developer's own settings must not point a test at their data.
const SETTING =
  /^(GRANTLINE_(?!CACHE_DIR)|STRIPE_|SMTP_|(PORT|HOST|PUBLIC_URL|MONGODB_URI|REDIS_URL|LOG_LEVEL)$)/
const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !SETTING.test(name)))

/** Runs a program in a process group of its own, as a shell would, and stops it after the test. */
export function launch(program: string, args: string[], env: Env, { input = '', cwd = ROOT } = {}): Running {
  const child = spawn(program, args, {
    cwd,
    // No test may fall through to the download from MongoDB's site.
    env: { ...inherited, MONGOMS_RUNTIME_DOWNLOAD: 'false', ...env },
    detached: true,
  })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text
    })
  }
  child.stdin.end(input)
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }))
  onTestFinished(async () => {
    child.kill('SIGTERM')
    await ended
  })
  return { child, output, ended }
}

const COMMAND = await bundledCommand()

/** Runs the built command, so a change shows here only after a build. `npm test` makes one. */
export function grantline(args: string[], env: Env = {}, input = ''): Running {
  return launch(process.execPath, [COMMAND, ...args], env, { input })
}

export async function untilReady(running: Running): Promise<Running> {
  const isReady = () => running.output.stdout.includes('Ctrl-C stops everything')
  await vi.waitUntil(() => isReady() || running.child.exitCode !== null, { timeout: 100_000 })
  if (!isReady()) throw new Error(`It ended before it was ready:\n${(await running.ended).stderr}`)
  return running
}

export const start = (env: Env) => untilReady(grantline(['start'], env))

export function stop(running: Running, signal: NodeJS.Signals = 'SIGTERM'): Running['ended'] {
  running.child.kill(signal)
  return running.ended
}

/** The settings of an installation that shares nothing with any other. */
export async function freshSettings(folderName = 'data') {
  const folder = await scratchFolder(await quickestFolder())
  return { PORT: await freePort(), GRANTLINE_DATA_DIR: join(folder, folderName) }
}

/** Below the range that the system hands out, where another test could be given it before we listen. */
export async function freePort(): Promise<string> {
  const port = randomInt(10_000, 32_000)
  const server = createServer()
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening')
  } catch {
    return freePort()
  }
  await once(server.close(), 'close')
  return String(port)
}

export const OWNER = { email: 'owner@example.com', password: 'a long and unusual passphrase' }

export function signUpAt(port: string): Promise<Response> {
  return fetch(`http://127.0.0.1:${port}/v1/signup`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ tenant: { slug: 'acme', name: 'Acme' }, owner: OWNER }),
  })
}

/** The status of a token request with the credentials in a sign-up's answer. It needs the master key too. */
export async function tokenStatus(port: string, signedUp: string): Promise<number> {
  const { tenant, managementClient } = JSON.parse(signedUp)
  const response = await fetch(`http://127.0.0.1:${port}/t/${tenant.slug}/connect/token`, {
    method: 'POST',
    headers: {
      authorization: `Basic ${btoa(`${managementClient.clientId}:${managementClient.clientSecret}`)}`,
    },
    body: new URLSearchParams({ grant_type: 'client_credentials', scope: 'grantline:read' }),
  })
  return response.status
}
