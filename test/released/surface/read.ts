import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { send, succeeded } from '../../support/http.ts'
import { addCommand } from './commands.ts'
import { addOperations } from './openapi.ts'
import { addSdks } from './sdks.ts'
import { Surface } from './surface.ts'

/** The variables that the server asks for, and those that the command alone reads. */
async function settingsOf({ root, load }) {
  const names = []
  const { readSettings } = await load('platform', 'index')
  readSettings(new Proxy({}, { get: (_env, name) => void names.push(name) }))
  const source = join(root, 'infra/src')
  for (const file of readdirSync(source, { recursive: true }).filter((path) => path.endsWith('.ts'))) {
    const code = readFileSync(join(source, file), 'utf8')
    names.push(...(code.match(/(?<=\benv\.)(GRANTLINE|CHROMIUM)_\w+/g) ?? []))
  }
  return names
}

/** `grantline` is the checkout's installation, on a database that was empty. */
export async function readSurface(checkout, { url, server, platform }) {
  const { root, load } = checkout
  const surface = new Surface()
  // A parameter's name is no part of the address.
  for (const route of server.routeTable)
    surface.add(`route ${route.method} ${route.url.replace(/:\w+/g, ':')}`)
  addOperations(surface, succeeded(await send(`${url}/openapi.json`)))
  const { CATALOGUE } = await load('platform', 'contracts/errors/catalogue')
  for (const [id, { status, error }] of Object.entries(CATALOGUE))
    surface.add(`error ${id} (${status} ${error})`)
  for (const type of (await load('platform', 'contracts/events')).EVENT_TYPES) surface.add(`event ${type}`)
  for (const migration of platform.appliedMigrations) surface.add(`migration ${migration}`)
  for (const name of await settingsOf(checkout)) surface.add(`setting ${name}`)
  // The program loads only the commands that its arguments name.
  const { programFor } = await load('infra', 'program')
  addCommand(surface, await programFor((await programFor([])).commands.map((command) => command.name())))
  addSdks(surface, root)
  return surface
}
