import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { request } from 'node:http'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { freshSettings, grantline, OWNER, signUpAt, start, stop, tokenStatus } from './command.ts'
import { engineNote, isRunning, scratchFolder, writeScript } from './scratch.ts'

async function expectEnginesGone(dataDir: string) {
  for (const engine of ['mongodb', 'redis']) {
    const { run } = await engineNote(dataDir, engine)
    expect(isRunning(run.pid)).toBe(false)
    expect(existsSync(dirname(run.endpoint.socket))).toBe(false)
  }
}

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s to the process group leaves no child', async (signal) => {
  const env = await freshSettings()
  const { child, ended } = await start(env)

  process.kill(-Number(child.pid), signal)

  expect(await ended).toMatchObject({ code: 0, stderr: '' })
  await expectEnginesGone(env.GRANTLINE_DATA_DIR)
})

test('a request that is under way at Ctrl-C is answered before the engines stop', async () => {
  const env = await freshSettings()
  const { child, ended } = await start(env)
  const url = `http://127.0.0.1:${env.PORT}`
  const headers = { 'content-type': 'application/json', expect: '100-continue' }
  const slow = request(`${url}/v1/signup`, { method: 'POST', headers, agent: false })
  await once(slow, 'continue')

  process.kill(-Number(child.pid), 'SIGINT')
  await expect.poll(() => fetch(`${url}/healthz`).catch(() => 'closed')).toBe('closed')
  slow.end(JSON.stringify({ tenant: { slug: 'acme', name: 'Acme' }, owner: OWNER }))

  const [response] = await once(slow, 'response')
  expect(response.resume().statusCode).toBe(201)
  expect((await ended).code).toBe(0)
})

test('Ctrl-C during start-up stops the engine that is up and the one that is not yet', async () => {
  const env = await freshSettings()
  const bin = await scratchFolder()
  await writeScript(join(bin, 'redis-server'), '[ "$1" = --version ] && echo v=7.0.0 || exec sleep 600')
  const running = grantline(['start'], { ...env, PATH: `${bin}:${process.env.PATH}` })
  await expect
    .poll(() => engineNote(env.GRANTLINE_DATA_DIR, 'redis'), { timeout: 100_000 })
    .toHaveProperty('run')

  expect(await stop(running, 'SIGINT')).toEqual({ code: 0, stdout: '', stderr: '' })
  await expectEnginesGone(env.GRANTLINE_DATA_DIR)
})

test('an engine that dies is reported and ends the rest, and the next start has the data', async () => {
  const env = await freshSettings()
  const running = await start(env)
  const signedUp = await (await signUpAt(env.PORT)).text()

  process.kill((await engineNote(env.GRANTLINE_DATA_DIR, 'mongodb')).run.pid, 'SIGKILL')

  const { code, stderr } = await running.ended
  expect(code).toBe(1)
  expect(stderr).toMatch(/MongoDB stopped unexpectedly \(signal SIGKILL\); see .*engine\.log/)
  await expectEnginesGone(env.GRANTLINE_DATA_DIR)
  await start(env)
  expect(await tokenStatus(env.PORT, signedUp)).toBe(200)
})

test('after kill -9 an engine stops by itself, and the next start ends one that did not', async () => {
  const env = await freshSettings()
  const killed = await start(env)
  const signedUp = await (await signUpAt(env.PORT)).text()
  const { run: hung } = await engineNote(env.GRANTLINE_DATA_DIR, 'mongodb')
  process.kill(hung.pid, 'SIGSTOP')

  await stop(killed, 'SIGKILL')
  await expect
    .poll(() => readFile(join(env.GRANTLINE_DATA_DIR, 'redis/engine.log'), 'utf8'))
    .toContain('bye bye')
  const next = await start(env)

  expect(next.output.stderr).toContain('Stopping the MongoDB that an earlier run left behind')
  expect(existsSync(dirname(hung.endpoint.socket))).toBe(false)
  expect(await tokenStatus(env.PORT, signedUp)).toBe(200)
})
