import type { Static } from 'typebox'
import { ListQuery, PageOf } from '../../contracts/shapes.ts'
import type { NamedRow } from '../../data/core/named.ts'
import type { NamedEntity, Shapes } from '../../services/entities/named-entity.ts'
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

/** The five routes of a kind of configuration that is addressed by its name. */
export function namedEntityRoutes<Row extends NamedRow, Contract extends Shapes>(
  entity: NamedEntity<Row, Contract>,
) {
  const { noun } = entity.kind
  const { shown, created, patch }: Shapes = entity.kind.shapes
  const Noun = noun.charAt(0).toUpperCase() + noun.slice(1)
  const operation = operationsOf(`${Noun}s`)
  const all = `${TENANT}/${noun}s`
  const one = `${all}/:name`
  const params = Params('name')
  const response = { 200: shown }

  return async (api: Api): Promise<void> => {
    api.get(
      all,
      operation('read', `list${Noun}s`, `List the tenant’s own ${noun}s`, {
        params: Params(),
        querystring: ListQuery({}),
        response: { 200: PageOf(response[200]) },
      }),
      async (request) => {
        const context = managed(request)
        const page = await entity.page(context, request.query)
        return { ...page, data: await Promise.all(page.data.map((row) => entity.show(context, row))) }
      },
    )

    api.post(
      all,
      operation('manage', `create${Noun}`, `Create a ${noun}`, {
        params: Params(),
        body: created,
        response: { 201: response[200] },
      }),
      async (request, reply) => {
        const row = await entity.create(managed(request), request.body as Static<Contract['created']>)
        return reply.code(201).send(await entity.show(managed(request), tagged(reply, row)))
      },
    )

    api.get(
      one,
      operation('read', `get${Noun}`, `Read a ${noun}`, { params, response }),
      async (request, reply) =>
        entity.show(managed(request), tagged(reply, await entity.get(managed(request), request.params.name))),
    )

    api.patch(
      one,
      operation('manage', `update${Noun}`, `Change a ${noun}`, {
        params,
        headers: IfMatch,
        body: patch,
        response,
      }),
      async (request, reply) => {
        const context = managed(request)
        const row = await entity.update(
          context,
          request.params.name,
          request.body as object,
          preconditionOf(request),
        )
        return entity.show(context, tagged(reply, row))
      },
    )

    api.delete(
      one,
      operation('manage', `delete${Noun}`, `Delete a ${noun}`, {
        params,
        headers: IfMatch,
        response: Deleted,
      }),
      async (request, reply) => {
        await entity.remove(managed(request), request.params.name, preconditionOf(request))
        return reply.code(204).send(null)
      },
    )
  }
}
