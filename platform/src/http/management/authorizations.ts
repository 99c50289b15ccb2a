import { Authorization, AuthorizationQuery, NewAuthorization } from '../../contracts/authorizations.ts'
import { PageOf } from '../../contracts/shapes.ts'
import {
  createConsent,
  getAuthorization,
  listAuthorizations,
  revokeAuthorization,
} from '../../services/access/authorizations.ts'
import { managed } from './access.ts'
import { type Api, operationsOf, Params, TENANT } from './operation.ts'

const operation = operationsOf('Authorizations')
const ALL = `${TENANT}/authorizations`
const one = { params: Params('id'), response: { 200: Authorization } }

export async function authorizationRoutes(api: Api): Promise<void> {
  api.get(
    ALL,
    operation('read', 'listAuthorizations', 'List authorizations', {
      params: Params(),
      querystring: AuthorizationQuery,
      response: { 200: PageOf(Authorization) },
    }),
    (request) => listAuthorizations(managed(request), request.query),
  )

  api.post(
    ALL,
    operation('manage', 'createAuthorization', 'Consent for a user; adds to the consent that they have', {
      params: Params(),
      body: NewAuthorization,
      response: { 201: Authorization },
    }),
    async (request, reply) => reply.code(201).send(await createConsent(managed(request), request.body)),
  )

  api.get(`${ALL}/:id`, operation('read', 'getAuthorization', 'Read an authorization', one), (request) =>
    getAuthorization(managed(request), request.params.id),
  )

  api.post(
    `${ALL}/:id/revoke`,
    operation('manage', 'revokeAuthorization', 'Revoke an authorization and all below it', one),
    async (request) => {
      await revokeAuthorization(managed(request), request.params.id, 'management_api')
      return getAuthorization(managed(request), request.params.id)
    },
  )
}
