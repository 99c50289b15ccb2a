import cors from '@fastify/cors'
import { createVerifier } from '@grantline/node'
import { createGuard } from '@grantline/node/fastify'
import { type FastifyInstance, fastify } from 'fastify'

interface ApiSettings {
  issuer: string
  audience: string
  /** With credentials the verifier follows the revocation feed. */
  clientId: string
  clientSecret: string
  /** The page that may call this API. */
  appOrigin: string
}

const ORDERS = [
  { id: '1042', item: 'Desk lamp', cents: 4900 },
  { id: '1043', item: 'Notebooks, set of three', cents: 1850 },
  { id: '1044', item: 'Mechanical keyboard', cents: 12_900 },
]

export async function createOrdersApi({ appOrigin, ...settings }: ApiSettings): Promise<FastifyInstance> {
  const verifier = createVerifier(settings)
  await verifier.ready()
  const guard = createGuard(verifier)

  const api = fastify({ forceCloseConnections: true })
  api.addHook('onClose', () => verifier.close())
  // Before the guard, so that the page can read a refusal too.
  await api.register(cors, { origin: [appOrigin], exposedHeaders: ['www-authenticate'], maxAge: 600 })

  api.get('/orders', { onRequest: guard.protect({ scopes: ['orders:read'] }) }, async (request) => ({
    caller: request.claims.sub,
    orders: ORDERS,
  }))
  return api
}
