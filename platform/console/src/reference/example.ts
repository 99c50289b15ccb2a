export interface Schema {
  $ref?: string
  type?: string | string[]
  format?: string
  enum?: unknown[]
  minimum?: number
  items?: Schema
  properties?: Record<string, Schema>
  required?: string[]
  example?: unknown
}

const BY_FORMAT: Record<string, string> = {
  'absolute-uri': 'https://api.example.com',
  base64: 'iVBORw0KGgo…',
  email: 'ada@example.com',
  'endpoint-url': 'https://example.com/in',
  line: 'Example',
  // Anything valid here would become the password of real accounts.
  password: '',
}

/** A value to start from: the required fields, or else the first one. */
export function exampleOf(given: Schema, resolve: (schema: Schema) => Schema): unknown {
  const schema = resolve(given)
  if (schema.enum) return schema.enum[0]
  switch ([schema.type].flat()[0]) {
    case 'object': {
      const members = Object.entries(schema.properties ?? {})
      const required = members.filter(([name]) => schema.required?.includes(name))
      const shown = required.length > 0 ? required : members.slice(0, 1)
      return Object.fromEntries(shown.map(([name, member]) => [name, exampleOf(member, resolve)]))
    }
    case 'array':
      return schema.items ? [exampleOf(schema.items, resolve)] : []
    case 'boolean':
      return false
    case 'integer':
    case 'number':
      return schema.minimum ?? 0
    default:
      return BY_FORMAT[schema.format ?? ''] ?? 'example'
  }
}
