import type { FastifyInstance, FastifyReply } from 'fastify'
import { PATHS, tenantPath } from '../../contracts/addresses.ts'
import { Discovery, KeySet } from '../../contracts/oauth.ts'
import { describeIssuer, publishKeys } from '../../protocol/discovery.ts'
import { KEY_SET_CACHE_SECONDS } from '../../services/keys/keys.ts'
import { allowAnyOrigin, answerPreflight } from '../plugins/cross-origin-calls.ts'
import { tenantOf } from '../request-state.ts'
import { protocolSchema } from './schemas.ts'

const ISSUER = tenantPath(':slug')

const DOCUMENTS = {
  getOpenIdConfiguration: `${ISSUER}/.well-known/openid-configuration`,
  getAuthorizationServer: `${ISSUER}/.well-known/oauth-authorization-server`,
  // RFC 8414 §3.1 puts the well-known part before the issuer's path.
  getOpenIdConfigurationInserted: `/.well-known/openid-configuration${ISSUER}`,
  getAuthorizationServerInserted: `/.well-known/oauth-authorization-server${ISSUER}`,
}

const cacheFor = (reply: FastifyReply, seconds: number) =>
  reply.header('cache-control', `public, max-age=${seconds}`)

/** Public documents, which a page at any origin may read. */
export async function metadataRoutes(app: FastifyInstance): Promise<void> {
  const config = { dialect: 'client' } as const
  allowAnyOrigin(app)

  for (const [operationId, url] of Object.entries(DOCUMENTS)) {
    const schema = protocolSchema(operationId, 'Describe the issuer', { 200: Discovery })
    app.get(url, { config, schema }, async (request, reply) =>
      cacheFor(reply, 60).send(await describeIssuer(tenantOf(request))),
    )
    answerPreflight(app, url, 'GET', 'any')
  }

  const schema = protocolSchema('getKeySet', 'List the public signing keys', { 200: KeySet })
  app.get(ISSUER + PATHS.keys, { config, schema }, async (request, reply) =>
    cacheFor(reply, KEY_SET_CACHE_SECONDS).send(await publishKeys(tenantOf(request))),
  )
  answerPreflight(app, ISSUER + PATHS.keys, 'GET', 'any')
}
