import type { Static, TSchema } from 'typebox'
import { ListQuery, PageOf } from '../../contracts/shapes.ts'
import type { Repository } from '../../data/core/repository.ts'
import type { RevisedRow } from '../../data/core/table.ts'
import type { TenantStore } from '../../data/tenant-store.ts'
import type { TenantContext } from '../../services/context.ts'
import type { Precondition } from '../../services/rows/revisions.ts'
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

interface NamedResource<Row extends RevisedRow, Shown extends TSchema, Created extends TSchema> {
  noun: string
  shapes: { shown: Shown; created: Created; patch: TSchema }
  rows(store: TenantStore): Repository<Row>
  present(context: TenantContext, row: Row): Static<Shown> | Promise<Static<Shown>>
  get(context: TenantContext, name: string): Promise<Row>
  create(context: TenantContext, input: Static<Created>): Promise<Row>
  update(context: TenantContext, name: string, patch: object, precondition: Precondition): Promise<Row>
  remove(context: TenantContext, name: string, precondition: Precondition): Promise<void>
}

/** The five routes of a kind of configuration that is addressed by its name. */
export function namedResourceRoutes<Row extends RevisedRow, Shown extends TSchema, Created extends TSchema>(
  resource: NamedResource<Row, Shown, Created>,
) {
  const { noun, present } = resource
  const { shown, created, patch } = resource.shapes
  const Noun = noun.charAt(0).toUpperCase() + noun.slice(1)
  const operation = operationsOf(`${Noun}s`)
  const all = `${TENANT}/${noun}s`
  const one = `${all}/:name`
  const params = Params('name')
  const response = { 200: shown as TSchema }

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
        const page = await resource.rows(context.store).page({}, request.query)
        return { ...page, data: await Promise.all(page.data.map((row) => present(context, row))) }
      },
    )

    api.post(
      all,
      operation('manage', `create${Noun}`, `Create a ${noun}`, {
        params: Params(),
        body: created as TSchema,
        response: { 201: response[200] },
      }),
      async (request, reply) => {
        const row = await resource.create(managed(request), request.body as Static<Created>)
        return reply.code(201).send(await present(managed(request), tagged(reply, row)))
      },
    )

    api.get(
      one,
      operation('read', `get${Noun}`, `Read a ${noun}`, { params, response }),
      async (request, reply) =>
        present(managed(request), tagged(reply, await resource.get(managed(request), request.params.name))),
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
        const row = await resource.update(
          context,
          request.params.name,
          request.body as object,
          preconditionOf(request),
        )
        return present(context, tagged(reply, row))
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
        await resource.remove(managed(request), request.params.name, preconditionOf(request))
        return reply.code(204).send(null)
      },
    )
  }
}
