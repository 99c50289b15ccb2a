import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { applyConfiguration } from '../../infra/src/configuration/apply.ts'
import { readConfiguration } from '../../infra/src/configuration/file.ts'
import { Connection } from '../../infra/src/tenant/connection.ts'
import { scratchFolder, writeFileAt } from '../launcher/scratch.ts'
import { Client } from '../support/client.ts'

export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url))

export const ENV = {
  WEB_SECRET: 'a secret of the shop: #1, and long enough',
  PROVIDER_GOOGLE_SECRET: 'what-google-gave-us',
  ALICE_PASSWORD: 'seven tired herons wading',
}

export const ALICE = { email: 'alice@example.com', password: ENV.ALICE_PASSWORD }

/** The client of fixtures/tenant.yaml. */
export const shopAt = (grantline, issuer, clientSecret = ENV.WEB_SECRET) =>
  new Client(grantline, issuer, {
    clientId: 'shop-web',
    clientSecret,
    redirectUris: ['https://shop.example.com/callback'],
  })

export async function fileWith(content, name = 'tenant.yaml') {
  const isText = typeof content === 'string' || Buffer.isBuffer(content)
  return writeFileAt(
    join(await scratchFolder(), name),
    isText ? content : JSON.stringify(content, null, '\t'),
  )
}

export function recorder() {
  const terminal = {
    stdout: '',
    stderr: '',
    print: (text) => (terminal.stdout += `${text}\n`),
    note: (text) => (terminal.stderr += `${text}\n`),
    progress() {},
  }
  return terminal
}

/** Runs a command's function as a client, and answers its result with what it printed. */
export async function runAs({ issuer, clientId, clientSecret }, command) {
  const terminal = recorder()
  const result = await command(new Connection({ issuer, clientId, clientSecret }, terminal), terminal)
  return { result, stdout: terminal.stdout, stderr: terminal.stderr }
}

export function apply(client, path, { env = ENV, ...options } = {}) {
  return runAs(client, async (api, terminal) =>
    applyConfiguration(api, await readConfiguration(path, env), terminal, options),
  )
}

export const eventsOf = async (tenant) => (await tenant.get('/events?limit=200')).data.map(({ id }) => id)
