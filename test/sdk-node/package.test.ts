import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:net'
import { basename, join } from 'node:path'
import ts from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
import { readPage } from '../docs/pages.ts'
import { snippetsOf } from '../docs/snippets.ts'
import { useGrantline } from '../support/grantline.ts'
import { usePackedPackage } from '../support/packed-package.ts'
import { createTenant } from '../support/tenant.ts'

const grantline = useGrantline()
const project = usePackedPackage('sdk-node', ['express@5', '@types/node@20'])
let env

beforeAll(async () => {
  const tenant = await createTenant(grantline)
  const [api, job] = [await tenant.apiApp(), await tenant.machineApp()]
  env = {
    ISSUER: tenant.issuer,
    API_CLIENT_ID: api.clientId,
    API_CLIENT_SECRET: api.clientSecret,
    CLIENT_ID: job.clientId,
    CLIENT_SECRET: job.clientSecret,
    TOKEN: await job.machineToken(),
  }
})

const example = (name) => snippetsOf(readPage('sdk-node/README.md')).find(({ named }) => named === name).code

async function runScript(name, code, more = {}) {
  const module = name.endsWith('.cjs') ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext
  const compilerOptions = { module, target: ts.ScriptTarget.ES2023, esModuleInterop: true }
  const { outputText } = ts.transpileModule(code, { compilerOptions })
  await project.write(name, name.endsWith('.cjs') ? `(async () => {\n${outputText}\n})()` : outputText)
  return project.node([name], { ...env, ...more })
}

test('publint finds nothing', async () => {
  const { code, stdout } = await project.tool('publint', ['run', project.tarball, '--strict'])
  expect(code, stdout).toBe(0)
})

test('attw finds types for every entry point', async () => {
  // The package is one ES module, which `require` loads on every Node that it supports.
  const flags = ['--ignore-rules', 'cjs-resolves-to-esm', '--no-definitely-typed']
  const { code, stdout } = await project.tool('attw', [project.tarball, ...flags])
  expect(code, stdout).toBe(0)
})

test('it depends on nothing of the workspace, and its types compile without Fastify or Express’s', async () => {
  const manifest = await readFile(join(project.folder, 'node_modules/@grantline/node/package.json'), 'utf8')
  expect(manifest).not.toMatch(/workspace:|@grantline\/platform/)
  await project.write(
    'types.cts',
    `import { createManagementClient, createVerifier } from '@grantline/node'
    import { createGuard } from '@grantline/node/express'
    createGuard(createVerifier({ issuer: '', audience: '' })).protect()
    const { users } = createManagementClient({ issuer: '', clientId: '', clientSecret: '' })
    // @ts-expect-error: a user needs an address
    users.create({ name: 'No address' })`,
  )
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--skipDefaultLibCheck']
  expect(await project.tool('tsc', [...flags, 'types.cts'])).toMatchObject({ code: 0, stdout: '' })
})

test('the README installs the file that npm packs', () => {
  expect(readPage('sdk-node/README.md')).toContain(`npm install path/to/${basename(project.tarball)}`)
})

test('the README’s webhook and logout routes answer an empty POST with 400', async () => {
  const code = `const { ISSUER, CLIENT_ID } = process.env
    const WEBHOOK_SECRET = 'whsec_${'a'.repeat(32)}'
    // Like Express 4, ignore the promise that a handler returns.
    const { post } = express.application
    express.application.post = function (path, parser, handler) {
      return post.call(this, path, parser, (request, response, next) => void handler(request, response, next))
    }
    ${example('notices.ts')}
    const server = app.listen(0, '127.0.0.1', async () => {
      for (const path of ['/webhook', '/logout'])
        console.log((await fetch('http://127.0.0.1:' + server.address().port + path, { method: 'POST' })).status)
      server.close().closeAllConnections()
    })`
  expect(await runScript('notices.mjs', code)).toMatchObject({ code: 0, stdout: '400\n400\n' })
})

describe.each(['mjs', 'cjs'])('in a .%s file', (extension) => {
  test('the README’s job calls the README’s API, and the process exits with the verifier open', async () => {
    const free = createServer().listen(0)
    await once(free, 'listening')
    const { port } = free.address()
    await once(free.close(), 'close')
    const job = example('job.ts').replace("ISSUER = '', ", '')
    const code = `${example('api.ts')}\n${job}\nserver.close()`
    const ran = await runScript(`readme.${extension}`, code, {
      PORT: port,
      ORDERS_URL: `http://127.0.0.1:${port}/orders`,
    })
    expect(ran.code, ran.stderr).toBe(0)
    expect(ran.stdout).toBe(`Listening\n200 {"owner":"${env.CLIENT_ID}","orders":[]}\n`)
  })

  test('it exports what is documented, and no more', async () => {
    const code = ['', '/express', '/fastify', '/fetch'].map(
      (path, index) =>
        `import * as entry${index} from '@grantline/node${path}'
        console.log(Object.keys(entry${index}).filter((name) => name !== 'default').join(' '))`,
    )
    const { stdout } = await runScript(`exports.${extension}`, code.join('\n'))
    expect(stdout.trim().split('\n')).toEqual([
      'GrantlineError ManagementError createLogoutVerifier createManagementClient createTokenSource createVerifier signUp verifyWebhook',
      ...Array(3).fill('createGuard'),
    ])
  })
})

test.each([
  ['ready()', 'await verifier.ready().then(() => "ready")', {}, 'ready'],
  ['verify()', '(await verifier.verify(env.TOKEN)).scope', {}, 'orders:read'],
  [
    'a refusal',
    'await verifier.ready().catch(({ code }) => code)',
    { API_CLIENT_SECRET: 'no' },
    'client_refused',
  ],
  ['nothing', '"done"', {}, 'done'],
])('a script that awaits %s neither exits early nor hangs', async (_name, awaited, more, printed) => {
  const code = `import { createVerifier } from '@grantline/node'
    const { env } = process
    const verifier = createVerifier({ issuer: env.ISSUER, audience: 'https://orders.example.com',
      clientId: env.API_CLIENT_ID, clientSecret: env.API_CLIENT_SECRET })
    console.log(${awaited})`
  expect(await runScript('script.mjs', code, more)).toMatchObject({ code: 0, stdout: `${printed}\n` })
})
