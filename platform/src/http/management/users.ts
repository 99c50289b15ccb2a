import type { FastifyRequest } from 'fastify'
import { PersonalData } from '../../contracts/personal-data.ts'
import { PageOf } from '../../contracts/shapes.ts'
import { NewUser, User, UserDeletion, UserPatch, UserQuery } from '../../contracts/users.ts'
import type { User as UserRow } from '../../data/users.ts'
import { eraseUser } from '../../services/users/erase.ts'
import {
  createUser,
  deleteUser,
  getUser,
  listUsers,
  revokeUser,
  shownUser,
  updateUser,
} from '../../services/users/users.ts'
import { sendPersonalData } from '../plugins/personal-data.ts'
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

const operation = operationsOf('Users')
const ALL = `${TENANT}/users`
const ONE = `${ALL}/:id`
const params = Params('id')

const present = (request: FastifyRequest, user: UserRow) => shownUser(managed(request), user)

export async function userRoutes(api: Api): Promise<void> {
  api.get(
    ALL,
    operation('read', 'listUsers', 'List users', {
      params: Params(),
      querystring: UserQuery,
      response: { 200: PageOf(User) },
    }),
    async (request) => {
      const page = await listUsers(managed(request), request.query)
      return { ...page, data: await Promise.all(page.data.map((user) => present(request, user))) }
    },
  )

  api.post(
    ALL,
    operation('manage', 'createUser', 'Create a user', {
      params: Params(),
      body: NewUser,
      response: { 201: User },
    }),
    async (request, reply) =>
      reply
        .code(201)
        .send(await present(request, tagged(reply, await createUser(managed(request), request.body)))),
  )

  api.get(
    ONE,
    operation('read', 'getUser', 'Read a user', { params, response: { 200: User } }),
    async (request, reply) =>
      present(request, tagged(reply, await getUser(managed(request), request.params.id))),
  )

  api.patch(
    ONE,
    operation(
      'manage',
      'updateUser',
      'Change a user; disabling or a new password signs them out everywhere',
      { params, headers: IfMatch, body: UserPatch, response: { 200: User } },
    ),
    async (request, reply) =>
      present(
        request,
        tagged(
          reply,
          await updateUser(managed(request), request.params.id, request.body, preconditionOf(request)),
        ),
      ),
  )

  api.delete(
    ONE,
    operation('manage', 'deleteUser', 'Delete a user, with their sessions, authorizations and tokens', {
      params,
      headers: IfMatch,
      querystring: UserDeletion,
      response: Deleted,
    }),
    async (request, reply) => {
      const remove = request.query.erase ? eraseUser : deleteUser
      await remove(managed(request), request.params.id, preconditionOf(request))
      return reply.code(204).send(null)
    },
  )

  api.get(
    `${ONE}/export`,
    operation('read', 'exportUser', 'Export all that is held on a user, without credentials', {
      params,
      response: { 200: PersonalData },
    }),
    async (request, reply) => {
      const context = managed(request)
      return sendPersonalData(reply, context, await getUser(context, request.params.id))
    },
  )

  api.post(
    `${ONE}/revoke`,
    operation('manage', 'revokeUser', 'Revoke a user’s browser sessions and all tokens issued so far', {
      params,
      response: { 200: User },
    }),
    async (request) => present(request, await revokeUser(managed(request), request.params.id)),
  )
}
