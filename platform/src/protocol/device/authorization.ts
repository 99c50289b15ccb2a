import { PATHS } from '../../contracts/addresses.ts'
import { DEVICE_GRANT } from '../../contracts/applications.ts'
import { addSeconds } from '../../lib/clock.ts'
import type { TenantContext } from '../../services/context.ts'
import { lifetimesOf } from '../../services/tenants/tenants.ts'
import { readAccess } from '../authorize/request.ts'
import { admitClient, authenticateClient } from '../client-auth/authenticate.ts'
import type { ClientRequest } from '../client-auth/credentials.ts'
import { requireEndpoint, requireGrant } from '../permissions.ts'
import { storeToken } from '../tokens/issue.ts'
import { idOfOpaqueToken, newDeviceCode } from '../tokens/opaque.ts'
import { idOfUserCode, newUserCode } from './user-codes.ts'

const INTERVAL_SECONDS = 5

/** RFC 8628 §3.1 and §3.2 */
export async function authorizeDevice(context: TenantContext, request: ClientRequest) {
  const client = await authenticateClient(context, request)
  requireGrant(client, DEVICE_GRANT)
  requireEndpoint(client, 'device_authorization')
  await admitClient(context, client, 'users')
  const { scopes, resources } = await readAccess(context, client, request.parameters)
  const expires_in = lifetimesOf(context.tenant, client).deviceCode
  const common = { scopes, expiresAt: addSeconds(context.now(), expires_in) }
  // It has no user yet.
  const holder = {
    client,
    subject: client.clientId,
    lineage: { applicationId: client.id, applicationGeneration: client.generation },
  }
  const device_code = newDeviceCode()
  const id = idOfOpaqueToken(device_code)
  await storeToken(context, holder, 'device_code', {
    id,
    status: 'inactive',
    resources,
    interval: INTERVAL_SECONDS,
    ...common,
  })
  let user_code: string
  do user_code = newUserCode()
  while (
    !(await storeToken(context, { ...holder, parentId: id }, 'user_code', {
      id: idOfUserCode(context, user_code),
      ...common,
    }))
  )
  const verification_uri = context.issuer + PATHS.devicePage
  const verification_uri_complete = `${verification_uri}?user_code=${user_code}`
  return {
    body: {
      device_code,
      user_code,
      verification_uri,
      verification_uri_complete,
      expires_in,
      interval: INTERVAL_SECONDS,
    },
  }
}
