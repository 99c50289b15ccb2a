import { Readable } from 'node:stream'
import type { FastifyReply, FastifyRequest } from 'fastify'
import Type from 'typebox'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { Import, ImportProblem, ImportQuery, SecretHashes, UserExport } from '../../contracts/imports.ts'
import { LIMITS } from '../../contracts/limits.ts'
import { ListQuery, PageOf } from '../../contracts/shapes.ts'
import { validate } from '../../contracts/validation.ts'
import { exportSecretHashes, exportUsers } from '../../services/imports/exports.ts'
import { deleteImport, getImport, importTooLarge, uploadImport } from '../../services/imports/staging.ts'
import { judgeAgain, managed } from './access.ts'
import { type Api, Deleted, operationsOf, Params, TENANT } from './operation.ts'

const operation = operationsOf('Import and export')
const IMPORTS = `${TENANT}/imports`
const EXPORTS = `${TENANT}/exports`
const params = Params('id')

const CONTENT_TYPES = { jsonl: 'application/x-ndjson', csv: 'text/csv' }
const UserFile = {
  description: 'The file, as a stream. If it is cut short, so is the connection.',
  content: Object.fromEntries(Object.values(CONTENT_TYPES).map((type) => [type, { schema: Type.String() }])),
}

async function sendUsers(
  request: FastifyRequest,
  reply: FastifyReply,
  asked: UserExport,
  withSecrets: boolean,
) {
  const { format = 'jsonl' } = asked
  const lines = await exportUsers(managed(request), asked, withSecrets)
  return reply
    .type(`${CONTENT_TYPES[format]}; charset=utf-8`)
    .header('content-disposition', `attachment; filename="users.${format}"`)
    .send(Readable.from(lines, { objectMode: false }))
}

/** An upload that its sender gives up is no fault of the server's. */
async function* bodyOf(request: FastifyRequest): AsyncGenerator<Buffer> {
  try {
    yield* request.raw.iterator({ destroyOnReturn: false })
  } catch {
    throw new Refusal('request_malformed', { description: 'The upload was cut short.' })
  }
  // It may have taken an hour, and is queued once it ends.
  await judgeAgain(request)
}

/** Apart from the others, because its body is a file of any type that is never held whole. */
async function uploadRoute(api: Api): Promise<void> {
  api.removeAllContentTypeParsers()
  api.addContentTypeParser('*', (_request, _body, done) => done(null))
  const described = operation(
    'manage',
    'createImport',
    'Import users from a CSV, JSON or JSON Lines file, which is the body',
    {
      params: Params(),
      querystring: ImportQuery,
      body: Type.String({ format: 'binary' }),
      response: { 202: Import },
    },
  )
  const options = {
    config: { ...described.config, takesLong: true },
    schema: { ...described.schema, consumes: ['application/octet-stream'] },
    validatorCompiler: () => () => true,
  }
  api.post(IMPORTS, options, async (request, reply) => {
    const { 'content-type': type = '', 'content-length': length } = request.headers
    if (Number(length) > LIMITS.importBytes) throw importTooLarge()
    if (/^multipart\//i.test(type))
      throw new Refusal('request_malformed', {
        description: 'Send the file itself as the body, not a form that holds it.',
      })
    const query = validate(ImportQuery, request.query, 'text')
    return reply.code(202).send(await uploadImport(managed(request), query, bodyOf(request)))
  })
}

export async function importRoutes(api: Api): Promise<void> {
  await api.register(uploadRoute)

  api.get(
    IMPORTS,
    operation('read', 'listImports', 'List the imports of the last week', {
      params: Params(),
      querystring: ListQuery({}),
      response: { 200: PageOf(Import) },
    }),
    (request) => managed(request).store.imports.page({}, request.query),
  )

  api.get(
    `${IMPORTS}/:id`,
    operation('read', 'getImport', 'Read an import’s progress', { params, response: { 200: Import } }),
    (request) => getImport(managed(request), request.params.id),
  )

  api.get(
    `${IMPORTS}/:id/problems`,
    operation('read', 'listImportProblems', 'List an import’s bad rows and warnings, in the file’s order', {
      params,
      querystring: ListQuery({}),
      response: { 200: PageOf(ImportProblem) },
    }),
    async (request) => {
      const { id } = await getImport(managed(request), request.params.id)
      return managed(request).store.importProblems.inOrder(id, request.query)
    },
  )

  api.delete(
    `${IMPORTS}/:id`,
    operation('manage', 'deleteImport', 'Stop an import and delete its report; its users stay', {
      params,
      response: Deleted,
    }),
    async (request, reply) => {
      await deleteImport(managed(request), request.params.id)
      return reply.code(204).send(null)
    },
  )

  api.get(
    `${EXPORTS}/users`,
    operation('read', 'exportUsers', 'Export users, without secrets', {
      params: Params(),
      querystring: UserExport,
      response: { 200: UserFile },
    }),
    (request, reply) => sendUsers(request, reply, request.query, false),
  )

  api.post(
    `${EXPORTS}/users-with-secrets`,
    operation(
      'own',
      'exportUsersWithSecrets',
      'Export users with their password hashes, authenticator seeds and upstream identities',
      {
        params: Params(),
        body: UserExport,
        response: { 200: UserFile },
      },
    ),
    (request, reply) => sendUsers(request, reply, request.body, true),
  )

  api.post(
    `${EXPORTS}/client-secrets`,
    operation('own', 'exportSecretHashes', 'Export the hashes of the applications’ secrets', {
      params: Params(),
      response: { 200: SecretHashes },
    }),
    (request) => exportSecretHashes(managed(request)),
  )
}
