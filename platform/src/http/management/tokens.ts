import { PageOf } from '../../contracts/shapes.ts'
import { Token, TokenQuery } from '../../contracts/tokens.ts'
import { getToken, listTokens, revokeToken } from '../../services/access/tokens.ts'
import { managed } from './access.ts'
import { type Api, operationsOf, Params, TENANT } from './operation.ts'

const operation = operationsOf('Tokens')
const ALL = `${TENANT}/tokens`
const one = { params: Params('id'), response: { 200: Token } }

export async function tokenRoutes(api: Api): Promise<void> {
  api.get(
    ALL,
    operation('read', 'listTokens', 'List tokens, without their values', {
      params: Params(),
      querystring: TokenQuery,
      response: { 200: PageOf(Token) },
    }),
    (request) => listTokens(managed(request), request.query),
  )

  api.get(`${ALL}/:id`, operation('read', 'getToken', 'Read a token', one), (request) =>
    getToken(managed(request), request.params.id),
  )

  api.post(
    `${ALL}/:id/revoke`,
    operation('manage', 'revokeToken', 'Revoke a token; a code or refresh token takes its family along', one),
    async (request) => {
      const context = managed(request)
      await revokeToken(context, await getToken(context, request.params.id), 'management_api')
      return getToken(context, request.params.id)
    },
  )
}
