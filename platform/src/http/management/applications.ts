import {
  Application,
  ApplicationPatch,
  ApplicationQuery,
  ApplicationWithSecret,
  CreatedSecret,
  NewApplication,
  NewSecret,
  Secret,
} from '../../contracts/applications.ts'
import { ListQuery, PageOf } from '../../contracts/shapes.ts'
import type { Application as ApplicationRow } from '../../data/applications.ts'
import { pageInMemory } from '../../data/core/paging.ts'
import {
  createApplication,
  deleteApplication,
  getApplication,
  revokeApplication,
  updateApplication,
} from '../../services/applications/applications.ts'
import { addSecret, retireSecret } from '../../services/applications/client-secrets.ts'
import { fingerprintOfSecret } from '../../services/applications/secret-hashes.ts'
import { managed } from './access.ts'
import {
  type Api,
  Deleted,
  IfMatch,
  operationsOf,
  Params,
  preconditionOf,
  TENANT,
  tagged,
} from './operation.ts'

const operation = operationsOf('Applications')
const ALL = `${TENANT}/applications`
const ONE = `${ALL}/:clientId`
const params = Params('clientId')

const present = ({ clientId, config, selfRegistered, createdAt, updatedAt }: ApplicationRow) => ({
  clientId,
  ...config,
  selfRegistered,
  createdAt,
  updatedAt,
})

export async function applicationRoutes(api: Api): Promise<void> {
  api.get(
    ALL,
    operation('read', 'listApplications', 'List applications', {
      params: Params(),
      querystring: ApplicationQuery,
      response: { 200: PageOf(Application) },
    }),
    async (request) => {
      const { selfRegistered } = request.query
      const filter = { selfRegistered: selfRegistered === 'no' ? null : selfRegistered }
      const page = await managed(request).store.applications.page(filter, request.query)
      return { ...page, data: page.data.map(present) }
    },
  )

  api.post(
    ALL,
    operation('manage', 'createApplication', 'Create an application', {
      params: Params(),
      body: NewApplication,
      response: { 201: ApplicationWithSecret },
    }),
    async (request, reply) => {
      const { application, clientSecret } = await createApplication(managed(request), request.body)
      return reply.code(201).send({ ...present(tagged(reply, application)), clientSecret })
    },
  )

  api.get(
    ONE,
    operation('read', 'getApplication', 'Read an application', { params, response: { 200: Application } }),
    async (request, reply) =>
      present(tagged(reply, await getApplication(managed(request), request.params.clientId))),
  )

  api.patch(
    ONE,
    operation('manage', 'updateApplication', 'Change an application', {
      params,
      headers: IfMatch,
      body: ApplicationPatch,
      response: { 200: ApplicationWithSecret },
    }),
    async (request, reply) => {
      const { application, clientSecret } = await updateApplication(
        managed(request),
        request.params.clientId,
        request.body,
        preconditionOf(request),
      )
      return { ...present(tagged(reply, application)), clientSecret }
    },
  )

  api.delete(
    ONE,
    operation('manage', 'deleteApplication', 'Delete an application, with its authorizations and tokens', {
      params,
      headers: IfMatch,
      response: Deleted,
    }),
    async (request, reply) => {
      await deleteApplication(managed(request), request.params.clientId, preconditionOf(request))
      return reply.code(204).send(null)
    },
  )

  api.post(
    `${ONE}/revoke`,
    operation('manage', 'revokeApplication', 'Revoke all that was issued to an application so far', {
      params,
      response: { 200: Application },
    }),
    async (request) => present(await revokeApplication(managed(request), request.params.clientId)),
  )

  api.get(
    `${ONE}/secrets`,
    operation('read', 'listSecrets', 'List an application’s secrets, without their values', {
      params,
      querystring: ListQuery({}),
      response: { 200: PageOf(Secret) },
    }),
    async (request) => {
      const { secrets } = await getApplication(managed(request), request.params.clientId)
      return pageInMemory(
        secrets.map((secret) => ({ ...secret, fingerprint: fingerprintOfSecret(secret) })),
        request.query,
      )
    },
  )

  api.post(
    `${ONE}/secrets`,
    operation('manage', 'createSecret', 'Add a secret beside the others', {
      params,
      body: NewSecret,
      response: { 201: CreatedSecret },
    }),
    async (request, reply) =>
      reply.code(201).send(await addSecret(managed(request), request.params.clientId, request.body)),
  )

  api.delete(
    `${ONE}/secrets/:id`,
    operation('manage', 'deleteSecret', 'Retire a secret', {
      params: Params('clientId', 'id'),
      response: Deleted,
    }),
    async (request, reply) => {
      await retireSecret(managed(request), request.params.clientId, request.params.id)
      return reply.code(204).send(null)
    },
  )
}
