// `npm run generate` runs this file with --update, which rewrites both SDKs' wire types.
import openapiTS, { astToString } from 'openapi-typescript'
import { expect, test } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { send, succeeded } from '../support/http.ts'

const grantline = useGrantline()

const BANNER = '// Made from the platform’s OpenAPI document by `npm run generate`. Do not edit.\n\n'
const STALE = 'The wire types are stale. Run: npm run generate'

const readDocument = async () => succeeded(await send(`${grantline.url}/openapi.json`))

// A default says what the server assumes, so a request may leave the field out.
const typesOf = async (document) =>
  BANNER + astToString(await openapiTS(document, { defaultNonNullable: false }))

/** The document without the management API, and without the schemas that only it refers to. */
function protocolPartOf(document) {
  const paths = Object.fromEntries(
    Object.entries(document.paths).filter(([path]) => !path.startsWith('/v1/')),
  )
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

test('the browser SDK’s wire types follow its protocol paths', async () => {
  const types = await typesOf(protocolPartOf(await readDocument()))
  await expect(types, STALE).toMatchFileSnapshot('../../sdk-browser/src/generated/wire.ts')
})
