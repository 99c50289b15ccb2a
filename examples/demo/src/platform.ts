import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'

const COMMAND = fileURLToPath(new URL('../../../infra/bin/grantline.js', import.meta.url))

// Whatever is set for a real installation, the demo must not reach its data or its mail.
const SETTING = /^(GRANTLINE_(?!CACHE_DIR)|STRIPE_|(HOST|MONGODB_URI|REDIS_URL|SMTP_URL|TRUST_PROXY)$)/

/** Runs `grantline start` on a data folder that is removed when it stops. */
export async function startPlatform(port: number) {
  const folder = await mkdtemp(join(tmpdir(), 'grantline-demo-'))
  // To a browser this is another site than the app's `localhost`, as an issuer usually is.
  const url = `http://127.0.0.1:${port}`
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !SETTING.test(name)))
  const child = spawn(process.execPath, [COMMAND, 'start'], {
    env: { ...inherited, PORT: String(port), PUBLIC_URL: url, GRANTLINE_DATA_DIR: folder },
    // Its banner would lead away from the demo. Progress and failures come on stderr.
    stdio: ['ignore', 'ignore', 'inherit'],
    // Out of Ctrl-C's reach, so that it stops after the API that follows its feed.
    detached: true,
  })
  const ended = once(child, 'exit')
  const isReady = (signal: AbortSignal) =>
    fetch(`${url}/readyz`, { signal }).then(
      ({ ok }) => ok,
      () => false,
    )

  return {
    url,
    ended,
    async untilReady(signal: AbortSignal) {
      while (!(await isReady(signal))) await delay(100, undefined, { signal })
    },
    async stop() {
      child.kill('SIGTERM')
      await ended
      await rm(folder, { recursive: true, force: true })
    },
  }
}
