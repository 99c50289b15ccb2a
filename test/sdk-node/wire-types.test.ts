// `npm run generate` runs this file with --update, which rewrites the `generated` folders of the SDKs and the console.
import openapiTS, { astToString } from 'openapi-typescript'
import { expect, test } from 'vitest'
import { managementClientOf } from '../../sdk-node/generator/client.ts'
import { useGrantline } from '../support/grantline.ts'
import { send, succeeded } from '../support/http.ts'

const grantline = useGrantline()

const BANNER = '// Made from the platform’s OpenAPI document by `npm run generate`. Do not edit.\n\n'
const STALE = 'The generated code is stale. Run: npm run generate'

const readDocument = async () => succeeded(await send(`${grantline.url}/openapi.json`))

// A default says what the server assumes, so a request may leave the field out.
const typesOf = async (document) =>
  BANNER + astToString(await openapiTS(document, { defaultNonNullable: false }))

const isManagement = (path) => path.startsWith('/v1/')

/** The document with only some of its paths, and only the schemas that those refer to. */
function partOf(document, keeps) {
  const paths = Object.fromEntries(Object.entries(document.paths).filter(([path]) => keeps(path)))
  const schemas = {}
  const collect = (node) => {
    for (const [, name] of JSON.stringify(node).matchAll(/"#\/components\/schemas\/(\w+)"/g)) {
      if (name in schemas) continue
      schemas[name] = document.components.schemas[name]
      collect(schemas[name])
    }
  }
  collect(paths)
  return { ...document, paths, components: { schemas } }
}

test('the Node SDK’s wire types follow the OpenAPI document', async () => {
  const types = await typesOf(await readDocument())
  await expect(types, STALE).toMatchFileSnapshot('../../sdk-node/src/generated/wire.ts')
})

test('the Node SDK’s management client follows the OpenAPI document', async () => {
  const client = BANNER + managementClientOf(await readDocument())
  await expect(client, STALE).toMatchFileSnapshot('../../sdk-node/src/generated/management.ts')
})

test('the browser SDK’s wire types follow its protocol paths', async () => {
  const types = await typesOf(partOf(await readDocument(), (path) => !isManagement(path)))
  await expect(types, STALE).toMatchFileSnapshot('../../sdk-browser/src/generated/wire.ts')
})

test('the console’s wire types and lists of choices follow the management API', async () => {
  const document = partOf(await readDocument(), isManagement)
  const { Event, NewWebhook } = document.components.schemas
  const lists = {
    EVENT_TYPES: Event.properties.type.enum,
    WEBHOOK_EVENT_TYPES: NewWebhook.properties.eventTypes.items.enum,
  }
  const choices = Object.entries(lists).map(
    ([name, values]) => `export const ${name} = ${JSON.stringify(values, null, 2)} as const\n`,
  )
  const folder = '../../platform/console/src/generated'
  await expect(await typesOf(document), STALE).toMatchFileSnapshot(`${folder}/wire.ts`)
  await expect(BANNER + choices.join('\n'), STALE).toMatchFileSnapshot(`${folder}/choices.ts`)
})
