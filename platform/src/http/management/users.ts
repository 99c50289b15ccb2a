import { PageOf } from '../../contracts/shapes.ts'
import { NewUser, User, UserPatch, UserQuery } from '../../contracts/users.ts'
import type { User as UserRow } from '../../data/users.ts'
import { normaliseEmail } from '../../lib/email.ts'
import { createUser, deleteUser, getUser, revokeUser, updateUser } from '../../services/users.ts'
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

function present({ sub, email, emailVerified, status, passwordHash, claims, createdAt, updatedAt }: UserRow) {
  return {
    id: sub,
    email,
    emailVerified,
    status,
    hasPassword: passwordHash !== undefined,
    ...claims,
    createdAt,
    updatedAt,
  }
}

export async function userRoutes(api: Api): Promise<void> {
  api.get(
    ALL,
    operation('read', 'listUsers', 'List users', {
      params: Params(),
      querystring: UserQuery,
      response: { 200: PageOf(User) },
    }),
    async (request) => {
      const { email } = request.query
      const page = await managed(request).store.users.page(
        { email: email && normaliseEmail(email) },
        request.query,
      )
      return { ...page, data: page.data.map(present) }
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
      reply.code(201).send(present(tagged(reply, await createUser(managed(request), request.body)))),
  )

  api.get(
    ONE,
    operation('read', 'getUser', 'Read a user', { params, response: { 200: User } }),
    async (request, reply) => present(tagged(reply, await getUser(managed(request), request.params.id))),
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
      response: Deleted,
    }),
    async (request, reply) => {
      await deleteUser(managed(request), request.params.id, preconditionOf(request))
      return reply.code(204).send(null)
    },
  )

  api.post(
    `${ONE}/revoke`,
    operation('manage', 'revokeUser', 'Revoke a user’s browser sessions and all tokens issued so far', {
      params,
      response: { 200: User },
    }),
    async (request) => present(await revokeUser(managed(request), request.params.id)),
  )
}
