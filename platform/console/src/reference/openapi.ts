import { exampleOf, type Schema } from './example.ts'

export interface Operation {
  operationId: string
  summary: string
  tags: string[]
  responses: Record<string, { description: string }>
  requestBody?: { content: Record<string, { schema: Schema; example?: unknown }> }
}

export interface OpenApiDocument {
  paths: Record<string, Record<string, Operation>>
  components: { schemas: Record<string, Schema> }
}

export const operationsIn = ({ paths }: OpenApiDocument) =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method, ...operation })),
  )

function startFormEmpty({ properties = {}, required = [] }: Schema): void {
  for (const [name, field] of Object.entries(properties)) {
    // A required list of choices has no empty one.
    if (!(field.enum && required.includes(name))) field.example = field.type === 'array' ? [] : ''
  }
}

/** Swagger UI would fill in every optional field with a made-up value, and send it. */
function startBodiesSmall(openApi: OpenApiDocument): void {
  const resolve = (schema: Schema) =>
    openApi.components.schemas[schema.$ref?.split('/').at(-1) ?? ''] ?? schema
  for (const { requestBody } of operationsIn(openApi)) {
    for (const [mediaType, body] of Object.entries(requestBody?.content ?? {})) {
      if (mediaType.endsWith('json')) body.example = exampleOf(body.schema, resolve)
      else startFormEmpty(resolve(body.schema))
    }
  }
}

const rankOf = (path: string) => (path.startsWith('/v1/') ? 0 : path.includes('/t/') ? 1 : 2)

/** The server's document, with the management API first. */
export async function readOpenApi(): Promise<OpenApiDocument> {
  const response = await fetch('/openapi.json')
  if (!response.ok) throw new Error(`The server answered ${response.status} for /openapi.json.`)
  const served: OpenApiDocument = await response.json()
  const paths = Object.entries(served.paths).sort(([one], [other]) => rankOf(one) - rankOf(other))
  // The page may have been opened under another name than PUBLIC_URL, and can reach only its own.
  const openApi = { ...served, paths: Object.fromEntries(paths), servers: [{ url: location.origin }] }
  startBodiesSmall(openApi)
  for (const answer of operationsIn(openApi).flatMap(({ responses }) => Object.values(responses))) {
    // Fastify's stand-in for a description, which OpenAPI requires.
    if (answer.description === 'Default Response') answer.description = ''
  }
  return openApi
}
