// The part of an OpenAPI document that the management client is made from.

export interface Schema {
  $ref?: string
  required?: string[]
  properties?: Record<string, Schema>
  items?: Schema
}

export type Content = Record<string, { schema: Schema }>

interface Described {
  operationId: string
  summary: string
  description?: string
  parameters?: { name: string; in: string; required?: boolean }[]
  requestBody?: { content: Content }
  responses: Record<string, { content?: Content }>
}

export interface OpenApiDocument {
  paths: Record<string, Record<string, Described>>
  components: { schemas: Record<string, Schema> }
}

export interface Operation extends Described {
  /** In upper case. */
  method: string
  path: string
}

export const TENANT = '/v1/tenants/{slug}'

export function managementOperations({ paths }: OpenApiDocument): Operation[] {
  return Object.entries(paths)
    .filter(([path]) => path.startsWith('/v1/'))
    .flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, described]) => ({
        ...described,
        method: method.toUpperCase(),
        path,
      })),
    )
}

export const parametersIn = (place: string, { parameters = [] }: Operation) =>
  parameters.filter((parameter) => parameter.in === place)

export const takesIfMatch = (operation: Operation) =>
  parametersIn('header', operation).some(({ name }) => name === 'if-match')

/** The name of a schema among the document's components. */
export const titleOf = (schema?: Schema) => schema?.$ref?.split('/').at(-1)
