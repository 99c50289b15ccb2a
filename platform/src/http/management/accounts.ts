import Type from 'typebox'
import { Factor, Identity, Session } from '../../contracts/accounts.ts'
import { ListQuery, PageOf } from '../../contracts/shapes.ts'
import { pageInMemory } from '../../data/core/paging.ts'
import { factorsOf, removeFactor } from '../../services/accounts/factors.ts'
import { disconnectIdentity, identitiesOf } from '../../services/accounts/identities.ts'
import { requestLink } from '../../services/deliveries/mail.ts'
import { withEvent } from '../../services/events/events.ts'
import { endSessionOf, listSessions } from '../../services/sign-in/sessions.ts'
import { getUser } from '../../services/users/users.ts'
import { managed } from './access.ts'
import { type Api, Deleted, operationsOf, Params, TENANT } from './operation.ts'

const operation = operationsOf('Users')
const USER = `${TENANT}/users/:id`
const listed = { params: Params('id'), querystring: ListQuery({}) }

const userOf = (request: Parameters<typeof managed>[0] & { params: { id: string } }) =>
  getUser(managed(request), request.params.id)

/** What a user has set up, and the mail that helps them in. */
export async function accountRoutes(api: Api): Promise<void> {
  api.get(
    `${USER}/factors`,
    operation('read', 'listFactors', 'List a user’s passkeys, authenticator and recovery codes', {
      ...listed,
      response: { 200: PageOf(Factor) },
    }),
    async (request) => pageInMemory(factorsOf(await userOf(request)), request.query),
  )

  api.delete(
    `${USER}/factors/:factorId`,
    operation('manage', 'deleteFactor', 'Remove a factor; recovery codes go with the last', {
      params: Params('id', 'factorId'),
      response: Deleted,
    }),
    async (request, reply) => {
      await removeFactor(managed(request), () => userOf(request), request.params.factorId)
      return reply.code(204).send(null)
    },
  )

  api.get(
    `${USER}/identities`,
    operation('read', 'listIdentities', 'List a user’s accounts at upstream providers', {
      ...listed,
      response: { 200: PageOf(Identity) },
    }),
    async (request) => {
      const connected = await identitiesOf(managed(request), await userOf(request))
      const shown = connected.map(({ identity, provider }) => ({ ...identity, provider: provider.name }))
      return pageInMemory(shown, request.query)
    },
  )

  api.delete(
    `${USER}/identities/:identityId`,
    operation('manage', 'deleteIdentity', 'Disconnect an upstream account', {
      params: Params('id', 'identityId'),
      response: Deleted,
    }),
    async (request, reply) => {
      await disconnectIdentity(managed(request), () => userOf(request), request.params.identityId)
      return reply.code(204).send(null)
    },
  )

  api.get(
    `${USER}/sessions`,
    operation('read', 'listSessions', 'List the browsers that a user is signed in to', {
      ...listed,
      response: { 200: PageOf(Session) },
    }),
    async (request) => listSessions(managed(request), await userOf(request), request.query),
  )

  api.delete(
    `${USER}/sessions/:sessionId`,
    operation('manage', 'deleteSession', 'Sign a browser out, with its tokens that lack `offline_access`', {
      params: Params('id', 'sessionId'),
      response: Deleted,
    }),
    async (request, reply) => {
      await endSessionOf(managed(request), await userOf(request), request.params.sessionId)
      return reply.code(204).send(null)
    },
  )

  for (const [path, operationId, template, summary] of [
    [
      'send-verification',
      'sendVerification',
      'verify-email',
      'Mail a user a link that verifies their address',
    ],
    ['send-password-reset', 'sendPasswordReset', 'reset-password', 'Mail a user a link that sets a password'],
  ] as const) {
    api.post(
      `${USER}/${path}`,
      operation('manage', operationId, summary, {
        params: Params('id'),
        response: { 204: Type.Null({ description: 'Queued. `/deliveries` shows what came of it.' }) },
      }),
      async (request, reply) => {
        const user = await userOf(request)
        const event = await withEvent(managed(request), 'user.link_requested', {
          subject: user.sub,
          data: { template },
        })
        await requestLink(managed(request), template, { email: user.email, user }, event)
        return reply.code(204).send(null)
      },
    )
  }
}
