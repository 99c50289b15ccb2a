import { partName } from './surface.ts'

/** Adds each operation, as a function from its request to its responses. */
export function addOperations(surface, { paths, components }) {
  function partsOf({ properties = {}, required = [], additionalProperties, patternProperties = {} }) {
    const fields = Object.entries(properties).map(([name, field]) => [
      partName(name, required.includes(name)),
      typeOf(field),
    ])
    const others = [additionalProperties, ...Object.values(patternProperties)].filter(Boolean)
    return Object.fromEntries(others.length > 0 ? [...fields, ['[name]?', others.flatMap(typeOf)]] : fields)
  }

  function typeOf(schema = {}) {
    if (schema === true) return ['any']
    if (schema.allOf) throw new Error('The surface has no notation for allOf yet')
    if (schema.$ref) return typeOf(components.schemas[schema.$ref.split('/').at(-1)])
    if ('const' in schema) return [JSON.stringify(schema.const)]
    if (schema.enum) return schema.enum.map((value) => JSON.stringify(value))
    const alternatives = schema.anyOf ?? schema.oneOf
    if (alternatives) return alternatives.flatMap(typeOf)
    return [schema.type ?? 'any'].flat().flatMap((type) => {
      if (type === 'array') return surface.shape({ '[]': typeOf(schema.items) })
      return type === 'object' ? surface.shapeOf(schema, () => partsOf(schema)) : type
    })
  }

  const shapeFrom = (entries) => surface.shape(Object.fromEntries(entries))
  const contentOf = ({ content = {} }, isRequired) =>
    Object.entries(content).map(([media, { schema }]) => [partName(media, isRequired), typeOf(schema)])

  function requestOf({ parameters = [], requestBody }) {
    const named = parameters.map((one) => [
      partName(`${one.in} ${one.name}`, one.required),
      typeOf(one.schema),
    ])
    const body = requestBody && [
      partName('body', requestBody.required),
      shapeFrom(contentOf(requestBody, false)),
    ]
    return shapeFrom(body ? [...named, body] : named)
  }

  function responseOf(response) {
    const headers = Object.entries(response.headers ?? {}).map(([name, { schema }]) => [
      `header ${name}`,
      typeOf(schema),
    ])
    return shapeFrom([...headers, ...contentOf(response, true)])
  }

  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, operation] of Object.entries(methods)) {
      const responses = Object.entries(operation.responses).map(([status, one]) => [status, responseOf(one)])
      const name = `operation ${operation.operationId} ${method.toUpperCase()} ${path}`
      surface.add(name, shapeFrom([['(0)', requestOf(operation)], ...responses]))
    }
  }
  for (const name of Object.keys(components.schemas)) surface.add(`schema ${name}`)
}
