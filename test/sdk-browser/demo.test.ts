import { once } from 'node:events'
import { readdir } from 'node:fs/promises'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { expectHeading, press, submitCredentials } from '../browser/steps.ts'
import { freePort, launch, ROOT, untilReady } from '../launcher/command.ts'
import { scratchFolder } from '../launcher/scratch.ts'
import { useChromium } from '../support/chromium.ts'

const chromium = useChromium()

const runSource = (path, env) => launch(join(ROOT, 'node_modules/.bin/jiti'), [path], env)

/** What `npm run demo` runs after its build, which here would rewrite files under the other tests. */
const demo = (env) => runSource('examples/demo/src/main.ts', env)

async function listenOn(port) {
  const server = createServer().listen(port, '127.0.0.1')
  await once(server, 'listening')
  return server
}

const isFree = (port) =>
  listenOn(port).then(
    (server) => once(server.close(), 'close').then(() => true),
    () => false,
  )

async function threePorts() {
  const first = Number(await freePort())
  const ports = [first, first + 1, first + 2]
  return (await Promise.all(ports.map(isFree))).every(Boolean) ? ports : threePorts()
}

test('the demo serves what it prints, stops at Ctrl-C leaving nothing, and runs again', async () => {
  const ports = await threePorts()
  const [TMPDIR, GRANTLINE_DATA_DIR] = [await scratchFolder(), await scratchFolder()]
  // Settings meant for `npm start`, which the demo has to ignore.
  const others = { GRANTLINE_DATA_DIR, MONGODB_URI: 'not an address', GRANTLINE_SIGNUP: 'closed' }
  const env = { DEMO_PORT: String(ports[0]), TMPDIR, ...others }
  const page = await chromium.newPage()
  const passwords = new Set()

  for (const _run of ['first', 'second']) {
    const running = await untilReady(demo(env))
    const printed = (pattern) => pattern.exec(running.output.stdout)[1]
    const user = { email: printed(/E-mail address +(\S+)/), password: printed(/Password +(\S+)/) }
    passwords.add(user.password)

    await page.goto(printed(/Open (\S+)/))
    await press(page, 'Sign in')
    await expectHeading(page, 'Sign in')
    await submitCredentials(page, user)
    await press(page, 'Allow')
    await press(page, 'Load orders')
    await page.getByRole('cell', { name: 'Desk lamp' }).waitFor()

    const script = await launch('sh', ['-c', printed(/(GRANTLINE_ISSUER=.*main\.ts)/s)], {}).ended
    expect(script).toMatchObject({ code: 0, stdout: expect.stringMatching(/as reports, .*Desk lamp/s) })

    process.kill(-running.child.pid, 'SIGINT')
    expect(await running.ended).toMatchObject({ code: 0 })
    expect(await Promise.all(ports.map(isFree))).toEqual([true, true, true])
    expect((await readdir(TMPDIR)).filter((name) => name.startsWith('grantline'))).toEqual([])
  }

  expect(passwords.size).toBe(2)
  expect(await readdir(GRANTLINE_DATA_DIR)).toEqual([])
}, 300_000)

test('a taken port is explained', async () => {
  const ports = await threePorts()
  const taken = await listenOn(ports[2])
  onTestFinished(() => void taken.close())

  const { code, stderr } = await demo({ DEMO_PORT: String(ports[0]) }).ended

  expect(code).toBe(1)
  expect(stderr).toMatch(new RegExp(`^Port ${ports[2]} is taken.*DEMO_PORT.*\n$`))
})

test('the machine-to-machine script names the settings that it lacks', async () => {
  const { code, stderr } = await runSource('examples/machine-to-machine/src/main.ts', {}).ended

  expect(code).toBe(1)
  expect(stderr).toContain('GRANTLINE_ISSUER')
})
