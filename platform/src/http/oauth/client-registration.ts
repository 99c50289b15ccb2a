import type { FastifyInstance, FastifyRequest } from 'fastify'
import Type from 'typebox'
import { PATHS } from '../../contracts/addresses.ts'
import { ClientInformation, ClientMetadata } from '../../contracts/client-metadata.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import { isUnmetDocument } from '../../protocol/client-registration/document.ts'
import {
  deleteRegistration,
  readRegistration,
  registerClient,
  replaceRegistration,
  requireDynamicRegistration,
} from '../../protocol/client-registration/dynamic.ts'
import { presentedIn } from '../../protocol/tokens/find.ts'
import { allowAnyOrigin, answerPreflight } from '../plugins/cross-origin-calls.ts'
import { parseJson } from '../plugins/json.ts'
import { tenantOf } from '../request-state.ts'
import { Empty, protocolSchema } from './schemas.ts'

const ONE = `${PATHS.register}/:clientId`
const config = { dialect: 'client' } as const
const own = {
  params: Type.Object({ slug: Type.String(), clientId: Type.String() }),
  security: [{ accessToken: [] }],
}

const accessOf = (request: FastifyRequest) => ({
  clientId: (request.params as { clientId: string }).clientId,
  token: presentedIn({ authorization: request.headers.authorization })?.value,
})

async function parse(request: FastifyRequest, body: Buffer): Promise<unknown> {
  try {
    return parseJson(request.headers['content-type'], body)
  } catch (error) {
    throw new Refusal('client_metadata_invalid', { description: (error as Error).message })
  }
}

/** Naming a new metadata document has us fetch it and store an application, so it counts as a registration. */
export async function limitNewDocuments(
  request: FastifyRequest,
  clientId: string | undefined,
): Promise<void> {
  if (await isUnmetDocument(tenantOf(request), clientId))
    await request.server.rateLimits.byAddress(request, 'registrations')
}

/** No cookie counts here, so a page at any origin may call it. */
export async function registrationRoutes(app: FastifyInstance): Promise<void> {
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', { parseAs: 'buffer', bodyLimit: LIMITS.protocolRequestBytes }, parse)
  allowAnyOrigin(app)
  answerPreflight(app, PATHS.register, 'POST', 'any')
  answerPreflight(app, ONE, 'GET, PUT, DELETE', 'any')
  const onRequest = async (request: FastifyRequest) => {
    requireDynamicRegistration(tenantOf(request))
    await app.rateLimits.byAddress(request, 'registrations')
  }

  const registering = protocolSchema('registerClient', 'Register a client, where the tenant allows it', {
    201: ClientInformation,
  })
  app.post(
    PATHS.register,
    { config, onRequest, schema: { ...registering, body: ClientMetadata } },
    async (request, reply) => reply.code(201).send(await registerClient(tenantOf(request), request.body)),
  )

  const reading = protocolSchema('readRegistration', 'Read a client’s own registration', {
    200: ClientInformation,
  })
  app.get(ONE, { config, schema: { ...reading, ...own } }, (request) =>
    readRegistration(tenantOf(request), accessOf(request)),
  )

  const replacing = protocolSchema('replaceRegistration', 'Replace a client’s own registration', {
    200: ClientInformation,
  })
  app.put(ONE, { config, onRequest, schema: { ...replacing, ...own, body: ClientMetadata } }, (request) =>
    replaceRegistration(tenantOf(request), accessOf(request), request.body),
  )

  const deleting = protocolSchema('deleteRegistration', 'Delete a client’s own registration', {
    204: Empty('Deleted, with its tokens.'),
  })
  app.delete(ONE, { config, schema: { ...deleting, ...own } }, async (request, reply) => {
    await deleteRegistration(tenantOf(request), accessOf(request))
    return reply.code(204).send()
  })
}
