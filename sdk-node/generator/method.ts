import { EXCEPTIONS } from './exceptions.ts'
import {
  managementOperations,
  type OpenApiDocument,
  type Operation,
  parametersIn,
  type Schema,
  TENANT,
  takesIfMatch,
  titleOf,
} from './operations.ts'

const JSON_TYPE = 'application/json'
const FILE_TYPE = 'application/octet-stream'

/** What a body or an answer adds to a method. */
interface Part {
  /** For a body, its parameter. For an answer, its type. */
  declared: string
  /** Fields of the request's options. */
  init?: string
  note?: string
}

function unsupported({ operationId }: Operation, what: string): never {
  throw new Error(`The generator cannot make a method for ${operationId}, which ${what}.`)
}

/** A schema without a title has no name, and is reached through its operation. */
function typeOf(schema: Schema | undefined, otherwise: string): string {
  const title = titleOf(schema)
  return title ? `Schemas['${title}']` : otherwise
}

function bodyOf(operation: Operation, { components }: OpenApiDocument): Part | undefined {
  const { operationId, method, requestBody } = operation
  if (!requestBody) return undefined
  if (requestBody.content[FILE_TYPE])
    return {
      declared: 'file: string | Uint8Array',
      init: '...fileBody(file)',
      note: 'The file is held in memory. Give bytes unless it is UTF-8.',
    }
  const { schema } = requestBody.content[JSON_TYPE] ?? unsupported(operation, 'takes neither JSON nor a file')
  const type = typeOf(schema, `operations['${operationId}']['requestBody']['content']['${JSON_TYPE}']`)
  const { required = [] } = components.schemas[titleOf(schema) ?? ''] ?? schema
  if (required.length > 0) return { declared: `body: ${type}`, init: 'body' }
  if (method === 'PATCH')
    return {
      declared: `patch: ${type}`,
      init: 'body: patch',
      note: 'It changes what the patch names. `null` unsets a field.',
    }
  // Left out of a PUT, the body would replace everything with nothing.
  return { declared: `body: ${type}${method === 'POST' ? ' = {}' : ''}`, init: 'body' }
}

/** A resource whose change takes `If-Match` has an `ETag` when it is created, read and changed. */
function isTagged({ operationId, method, path }: Operation, document: OpenApiDocument): boolean {
  const isAt = (resource: string) =>
    resource === path ||
    (method === 'POST' && resource !== TENANT && resource.replace(/\/\{\w+\}$/, '') === path)
  return (
    EXCEPTIONS[operationId]?.tagged ??
    managementOperations(document).some(
      (other) => other.method !== 'DELETE' && takesIfMatch(other) && isAt(other.path),
    )
  )
}

function answerOf(operation: Operation, document: OpenApiDocument): Part & { reader: string } {
  const { operationId, method, responses } = operation
  const [success, ...others] = Object.entries(responses).filter(([status]) => status.startsWith('2'))
  if (!success) unsupported(operation, 'has no successful answer')
  const [status, { content }] = success
  if (others.some(([, other]) => JSON.stringify(other.content) !== JSON.stringify(content)))
    unsupported(operation, 'has successful answers of different shapes')
  if (!content) return { reader: 'result', declared: 'Promise<void>' }
  const schema = content[JSON_TYPE]?.schema
  if (!schema)
    return {
      reader: 'result',
      declared: 'Promise<string>',
      init: "parseAs: 'text'",
      note: 'The file is held in memory.',
    }
  const whole = `operations['${operationId}']['responses'][${status}]['content']['${JSON_TYPE}']`
  if (schema.properties?.nextCursor) {
    const item = typeOf(schema.properties.data?.items, `${whole}['data'][number]`)
    return method === 'GET' && parametersIn('query', operation).some(({ name }) => name === 'cursor')
      ? { reader: 'listing', declared: `Listing<${item}>` }
      : { reader: 'result', declared: `Promise<{ data: ${item}[] }>` }
  }
  const type = typeOf(schema, whole)
  return isTagged(operation, document)
    ? { reader: 'tagged', declared: `Promise<Tagged<${type}>>` }
    : { reader: 'result', declared: `Promise<${type}>` }
}

function commentOf({ summary, description }: Operation, ...notes: (string | undefined)[]): string[] {
  const lines = [`${summary}.`, ...notes, description].flatMap((text) => text?.split('\n') ?? [])
  return ['/**', ...lines.map((line) => ` * ${line.replaceAll('*/', '*\\/')}`), ' */']
}

const listOf = (...items: (string | false | undefined)[]) => items.filter(Boolean).join(', ')

/** The lines of one method. Its arguments are the path's parameters, the body, the query and the options. */
export function methodOf(name: string, operation: Operation, document: OpenApiDocument): string[] {
  const { operationId, method, path } = operation
  const handWritten = EXCEPTIONS[operationId]?.handWritten
  if (handWritten)
    return [...commentOf(operation, handWritten), `${name}: handWritten.${operationId}({ http, slug }),`]
  if (parametersIn('header', operation).some((header) => header.name !== 'if-match'))
    unsupported(operation, 'takes a header other than If-Match')

  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, parameter]) => parameter)
  const inQuery = parametersIn('query', operation)
  const body = bodyOf(operation, document)
  const answer = answerOf(operation, document)
  const parameters = listOf(
    ...inPath.filter((parameter) => parameter !== 'slug').map((parameter) => `${parameter}: string`),
    body?.declared,
    inQuery.length > 0 &&
      `query${inQuery.some(({ required }) => required) ? '' : '?'}: Query<'${operationId}'>`,
    `options?: ${takesIfMatch(operation) ? 'ChangeOptions' : 'CallOptions'}`,
  )
  const segments = inPath.length > 0 ? `{ ${listOf(...inPath)} }` : 'undefined'
  const comment = commentOf(operation, body?.note, answer.note)
  if (answer.reader === 'listing')
    return [
      ...comment,
      `${name}: (${parameters}): ${answer.declared} =>`,
      `  listing(${segments}, query, options, (init) => http.GET('${path}', init)),`,
    ]

  const at = `${takesIfMatch(operation) ? 'atVersion' : 'at'}(${listOf(segments, 'options', inQuery.length > 0 && 'query')})`
  const more = listOf(body?.init, answer.init)
  return [
    ...comment,
    `${name}: async (${parameters}): ${answer.declared} =>`,
    `  ${answer.reader}(http.${method}('${path}', ${more ? `{ ...${at}, ${more} }` : at})),`,
  ]
}
