import fc from 'fast-check'
import { FRESH, JWK } from './wire.ts'

// Values that a schema of the OpenAPI document allows, so that optional fields get past validation too.

const ADDRESS = `https://app.example.com/${FRESH}`

/** For a text, by its format or else its field's name: the first that matches. */
const TEXTS = [
  [/date-time/, ['2999-01-01T00:00:00Z', '1970-01-01T00:00:00Z']],
  [/email/, [`${FRESH}@example.com`]],
  [/origin/, ['https://app.example.com']],
  [/uri|url|link|resource|issuer/i, [ADDRESS]],
  [/cursor/, ['OTk5OTk5OTk5OTk5OTk5Ong', 'MDp4']],
  [/color/, ['#4a43d6']],
  [/secret|password/i, [`${FRESH} is long enough for any secret`]],
  [/scope/i, ['orders:read', 'openid']],
  [/^kty/, [JWK.kty]],
  [/./, [`a${FRESH}`, 'web']],
]

function valuesOf(schema, document, name = 'value', depth = 0) {
  const inner = (one, field = name) => valuesOf(one, document, field, depth + 1)
  if (schema.$ref) return inner(document.components.schemas[schema.$ref.split('/').at(-1)])
  if ('const' in schema) return fc.constant(schema.const)
  if (schema.enum) return fc.constantFrom(...schema.enum)
  const choices =
    schema.anyOf ??
    schema.oneOf ??
    (Array.isArray(schema.type) && schema.type.map((type) => ({ ...schema, type })))
  if (choices) return fc.oneof(...choices.map((one) => inner(one)))
  switch (schema.type) {
    case 'object':
      return someFields(schema, inner)
    case 'array':
      return fc.uniqueArray(inner(schema.items ?? {}), {
        minLength: Math.min(schema.minItems ?? 0, 1),
        maxLength: 2,
      })
    case 'integer':
    case 'number':
      return fc.constantFrom(
        schema.minimum ?? Number.MIN_SAFE_INTEGER,
        schema.maximum ?? Number.MAX_SAFE_INTEGER,
      )
    case 'boolean':
      return fc.boolean()
    case 'null':
      return fc.constant(null)
    case 'string':
      return fc.constantFrom(...TEXTS.find(([pattern]) => pattern.test(`${name} ${schema.format}`))[1])
    default:
      return fc.jsonValue({ maxDepth: 2 })
  }
}

/** Those that are required and up to two more, since many together mostly contradict each other. */
function someFields({ properties, required = [], patternProperties = {}, additionalProperties }, inner) {
  const free =
    Object.values(patternProperties)[0] ?? (additionalProperties === true ? {} : additionalProperties)
  const fields = { ...properties, ...(free && { 'example.com/free': free }) }
  const optional = Object.keys(fields).filter((name) => !required.includes(name))
  const arbitraries = Object.fromEntries(
    Object.entries(fields).map(([name, one]) => [name, inner(one, name)]),
  )
  return fc
    .subarray(optional, { maxLength: Math.min(optional.length, 2) })
    .chain((some) =>
      fc.record(Object.fromEntries([...required, ...some].map((name) => [name, arbitraries[name]]))),
    )
}

/** The path of every field that a schema describes. */
function fieldsOf(schema, document) {
  const { properties = {} } = schema?.$ref
    ? document.components.schemas[schema.$ref.split('/').at(-1)]
    : (schema ?? {})
  return Object.entries(properties).flatMap(([name, field]) => [
    [name],
    ...fieldsOf(field, document).map((path) => [name, ...path]),
  ])
}

/** Every field and query parameter that the operation documents, whether or not its good request has it. */
export function documentedIn(operation, document) {
  const [content] = Object.values(operation?.requestBody?.content ?? {})
  const query = (operation?.parameters ?? []).filter((parameter) => parameter.in === 'query')
  return [
    ...fieldsOf(content?.schema, document).map((path) => ({ path })),
    ...query.map(({ name }) => ({ path: [name], part: 'query' })),
  ]
}

/** Optional fields and query parameters to add to a good request. */
export function extrasOf(operation, document) {
  const [content] = Object.values(operation?.requestBody?.content ?? {})
  const body = content?.schema?.$ref
    ? document.components.schemas[content.schema.$ref.split('/').at(-1)]
    : content?.schema
  const query = (operation?.parameters ?? []).filter((parameter) => parameter.in === 'query')
  const optional = (properties) => valuesOf({ type: 'object', properties }, document)
  return fc.record({
    body: optional(body?.properties),
    query: optional(Object.fromEntries(query.map(({ name, schema }) => [name, schema]))),
  })
}

export function withExtras(request, { body, query }) {
  const part = ['form', 'json'].find((name) => request[name] && !Array.isArray(request[name]))
  return {
    ...request,
    query: { ...query, ...request.query },
    ...(part && { [part]: { ...request[part], ...body } }),
  }
}
