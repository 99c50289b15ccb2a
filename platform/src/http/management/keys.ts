import { Key, KeyRotation } from '../../contracts/keys.ts'
import { ListQuery, PageOf } from '../../contracts/shapes.ts'
import { listKeys } from '../../services/keys/keys.ts'
import { rotateKeys } from '../../services/keys/rotation.ts'
import { managed } from './access.ts'
import { type Api, operationsOf, Params, TENANT } from './operation.ts'

const operation = operationsOf('Keys')
const keys = { params: Params(), response: { 200: PageOf(Key) } }

export async function keyRoutes(api: Api): Promise<void> {
  api.get(
    `${TENANT}/keys`,
    operation('read', 'listKeys', 'List signing keys', { ...keys, querystring: ListQuery({}) }),
    (request) => listKeys(managed(request), request.query),
  )

  api.post(
    `${TENANT}/keys/rotate`,
    operation('manage', 'rotateKeys', 'Publish new signing keys', { ...keys, body: KeyRotation }),
    async (request) => {
      await rotateKeys(managed(request), request.body)
      return listKeys(managed(request), {})
    },
  )
}
