import { appendFile, cp, readFile, symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { launch, ROOT, stop, untilReady } from './command.ts'
import { scratchFolder, writeFileAt, writeScript } from './scratch.ts'

const SERVER = `
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => { console.log('got', name); process.exit() })
  setTimeout(() => {}, 600_000)
  console.log('Ctrl-C stops everything.')`

/**
 * A checkout with the real npm scripts, and stand-ins for the programs that they run: a real install
 * needs the network, and a real build would rewrite the command under the other tests.
 */
async function checkout({ turbo = '' } = {}) {
  const root = await scratchFolder()
  for (const path of ['package.json', 'infra/package.json', 'infra/src']) {
    await cp(join(ROOT, path), join(root, path), { recursive: true })
  }
  const { devDependencies } = JSON.parse(await readFile(join(ROOT, 'package.json'), 'utf8'))
  for (const [name, modules] of Object.entries({ jiti: 'node_modules', pnpm: 'infra/node_modules' })) {
    await writeFileAt(
      join(root, modules, name, 'package.json'),
      JSON.stringify({ name, version: devDependencies[name] }),
    )
  }
  await writeScript(join(root, 'node_modules/.bin/jiti'), `exec "${ROOT}/node_modules/.bin/jiti" "$@"`)
  await writeScript(join(root, 'node_modules/.bin/turbo'), turbo)
  await writeScript(join(root, 'node_modules/.bin/vitest'), 'printf "[%s]" "$@"; exit 3')
  await writeScript(join(root, 'infra/node_modules/.bin/pnpm'), 'echo "pnpm $*"')
  await symlink(join(ROOT, 'infra/node_modules/which'), join(root, 'infra/node_modules/which'))
  await writeFileAt(join(root, 'infra/bin/grantline.js'), SERVER)

  const env = { npm_config_offline: 'true', CHROMIUM_PATH: process.execPath }
  return { root, npm: (...args: string[]) => launch('npm', args, env, { cwd: root }) }
}

test.each([
  ['SIGINT', 'SIGINT'],
  ['SIGTERM', 'SIGTERM'],
  ['SIGKILL', 'SIGTERM'],
] as const)('%s to npm start alone reaches the server as %s', async (sent, received) => {
  const { npm } = await checkout()

  const { stdout } = await stop(await untilReady(npm('start')), sent)

  expect(stdout).toContain(`got ${received}`)
})

test('a build that fails shows its output, and nothing starts', async () => {
  const { npm } = await checkout({ turbo: 'echo error TS2322; exit 2' })

  const { code, stdout, stderr } = await npm('start').ended

  expect(code).toBe(1)
  expect(stderr).toContain('error TS2322\nThe build failed')
  expect(stdout).not.toContain('Ctrl-C')
})

test('the install runs from the frozen lock file, and again only when that changes', async () => {
  const { root, npm } = await checkout()
  const setUp = async () => (await npm('run', 'setup').ended).stdout

  expect(await setUp()).toMatch(/pnpm install .*--frozen-lockfile/)
  expect(await setUp()).not.toContain('pnpm install')
  await appendFile(join(root, 'pnpm-lock.yaml'), '# changed\n')
  expect(await setUp()).toContain('pnpm install')
})

test("npm test passes its arguments to Vitest, and ends with Vitest's exit code", async () => {
  const { npm } = await checkout()

  const { code, stdout } = await npm('test', '--', 'flows', '-t', "a user's name").ended

  expect(stdout).toContain("[run][flows][-t][a user's name]")
  expect(code).toBe(3)
})
