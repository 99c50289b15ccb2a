import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv'
import type { Static, TObject, TSchema } from 'typebox'
import { mergePatch, withoutUnset } from '../lib/objects.ts'
import { clip } from '../lib/text.ts'
import { type FieldError, invalidFields, MAX_REPORTED } from './errors/refusal.ts'
import { FORMATS } from './formats.ts'

function createAjv(coerceTypes: boolean) {
  const ajv = new Ajv({ allErrors: true, verbose: true, strict: false, coerceTypes })
  for (const [name, faultOf] of Object.entries(FORMATS)) ajv.addFormat(name, (text) => !faultOf(text))
  return ajv
}

// JSON has types of its own, and they must be right. A query string holds only text.
const validators = { json: createAjv(false), text: createAjv(true) }

/** Returns the value, typed, or throws a refusal that names each bad field. */
export function validate<Schema extends TSchema>(
  schema: Schema,
  value: unknown,
  source: keyof typeof validators = 'json',
): Static<Schema> {
  // Ajv keeps what it compiled, by the schema's identity.
  const check: ValidateFunction = validators[source].compile(schema)
  if (check(value)) return value as Static<Schema>
  const byPath = new Map<string, FieldError>()
  for (const error of check.errors ?? []) {
    const explained = explain(error)
    if (!byPath.has(explained.path)) byPath.set(explained.path, explained)
    if (byPath.size === MAX_REPORTED) break
  }
  throw invalidFields([...byPath.values()])
}

/** Paths read as in JavaScript: `permissions.grantTypes[0]`. */
function pathOf(error: ErrorObject, field?: string): string {
  const path = error.instancePath
    .replace(/\/(\d+)/g, '[$1]')
    .replaceAll('/', '.')
    .replaceAll('~1', '/')
  return (field === undefined ? path : `${path}.${clip(field, 100)}`).replace(/^\./, '')
}

function explain(error: ErrorObject): FieldError {
  const { params } = error
  switch (error.keyword) {
    case 'required':
      return { path: pathOf(error, params.missingProperty), message: 'is required' }
    case 'additionalProperties': {
      const known = Object.keys(error.parentSchema?.properties ?? {}).join(', ')
      return {
        path: pathOf(error, params.additionalProperty),
        message: `is not accepted here (accepted: ${known || 'nothing'})`,
      }
    }
    default:
      return { path: pathOf(error, error.propertyName ?? params.propertyName), message: messageOf(error) }
  }
}

function messageOf({ keyword, params, data, message }: ErrorObject): string {
  switch (keyword) {
    case 'format':
      return FORMATS[params.format as keyof typeof FORMATS](String(data)) ?? 'is not valid'
    case 'enum':
      return `must be one of ${params.allowedValues.map(String).join(', ')}`
    case 'type':
      return `must be of type ${[params.type].flat().join(' or ')}`
    case 'minLength':
    case 'maxLength':
      return `must have ${keyword === 'minLength' ? 'at least' : 'at most'} ${params.limit} characters`
    case 'minimum':
    case 'maximum':
      return `must be ${keyword === 'minimum' ? 'at least' : 'at most'} ${params.limit}`
    case 'maxItems':
      return `must have at most ${params.limit} items`
    case 'minItems':
      return 'must not be empty'
    case 'uniqueItems':
      return 'must not hold the same item twice'
    default:
      return message ?? 'is not valid'
  }
}

/**
 * The fields of `shape` that `current` has, after a merge patch. Each of the shape's fields is in the answer, as
 * `undefined` where it is unset, so that storing the answer removes it.
 */
export function patched<Shape extends TObject>(shape: Shape, current: object, patch: object): Static<Shape> {
  const picked = (from: object) =>
    Object.fromEntries(
      Object.keys(shape.properties).map((name) => [name, (from as Record<string, unknown>)[name]]),
    )
  return picked(validate(shape, mergePatch(withoutUnset(picked(current)), patch)) as object) as Static<Shape>
}
