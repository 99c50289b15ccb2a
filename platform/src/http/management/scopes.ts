import { NewScope, Scope, ScopePatch } from '../../contracts/scopes.ts'
import { ListQuery, PageOf } from '../../contracts/shapes.ts'
import { createScope, deleteScope, getScope, updateScope } from '../../services/scopes.ts'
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

const operation = operationsOf('Scopes')
const ALL = `${TENANT}/scopes`
const ONE = `${ALL}/:name`
const params = Params('name')

export async function scopeRoutes(api: Api): Promise<void> {
  api.get(
    ALL,
    operation('read', 'listScopes', 'List the tenant’s own scopes', {
      params: Params(),
      querystring: ListQuery({}),
      response: { 200: PageOf(Scope) },
    }),
    (request) => managed(request).store.scopes.page({}, request.query),
  )

  api.post(
    ALL,
    operation('manage', 'createScope', 'Create a scope', {
      params: Params(),
      body: NewScope,
      response: { 201: Scope },
    }),
    async (request, reply) =>
      reply.code(201).send(tagged(reply, await createScope(managed(request), request.body))),
  )

  api.get(
    ONE,
    operation('read', 'getScope', 'Read a scope', { params, response: { 200: Scope } }),
    async (request, reply) => tagged(reply, await getScope(managed(request), request.params.name)),
  )

  api.patch(
    ONE,
    operation('manage', 'updateScope', 'Change a scope', {
      params,
      headers: IfMatch,
      body: ScopePatch,
      response: { 200: Scope },
    }),
    async (request, reply) =>
      tagged(
        reply,
        await updateScope(managed(request), request.params.name, request.body, preconditionOf(request)),
      ),
  )

  api.delete(
    ONE,
    operation('manage', 'deleteScope', 'Delete a scope', { params, headers: IfMatch, response: Deleted }),
    async (request, reply) => {
      await deleteScope(managed(request), request.params.name, preconditionOf(request))
      return reply.code(204).send(null)
    },
  )
}
