import { startStripe } from '../support/stripe/stand-in.ts'

// Issuers, passkeys and upstream identities are bound to addresses, so these never change. None is ever contacted.
export const PUBLIC_URL = 'https://grantline.invalid'
export const HUB = 'https://hub.invalid'
export const HUB_SECRET = 'what only the hub and the tenant know'
export const RECEIVER = 'https://hooks.invalid/grantline'

const MASTER_KEY = Buffer.alloc(32, 'only for the records').toString('base64')

/** Plays GitHub Enterprise, with one account, and a webhook's receiver. */
function answerOf(address, body) {
  if (address === RECEIVER) return {}
  if (address === `${HUB}/api/v3/user`) return { id: 7, login: 'upstream', name: 'Una Upstream' }
  if (address === `${HUB}/api/v3/user/emails`)
    return [{ email: 'upstream@example.com', primary: true, verified: true }]
  if (address !== `${HUB}/login/oauth/access_token`) throw new Error(`Nothing stands in for ${address}`)
  return new URLSearchParams(body).get('client_secret') === HUB_SECRET
    ? { access_token: 'gho_token', token_type: 'bearer' }
    : { error: 'incorrect_client_credentials' }
}

/** A checkout's server, with mail and billing. What it sends out is kept in `mail` and `sent`. */
export async function install({ load }, { mongodbUri, redisUrl, clock }) {
  const { buildServer, openPlatform, readSettings } = await load('platform', 'index')
  const stripe = await startStripe()
  const [mail, sent] = [[], []]
  const env = {
    PUBLIC_URL,
    MONGODB_URI: mongodbUri,
    REDIS_URL: redisUrl,
    GRANTLINE_MASTER_KEY: MASTER_KEY,
    GRANTLINE_RATE_LIMIT_FACTOR: '1000',
    LOG_LEVEL: 'error',
    ...stripe.settings,
  }
  const platform = await openPlatform(readSettings(env), { clock, printMail: (text) => mail.push(text) })
  platform.outbound.send = async (address, { headers, body }) => {
    sent.push({ address, headers, body })
    return { status: 200, contentType: 'application/json', text: JSON.stringify(answerOf(address, body)) }
  }
  const server = await buildServer(platform)
  const url = await server.listen({ host: '127.0.0.1', port: 0 })
  Object.assign(stripe, { clock, webhookUrl: `${url}/v1/billing/webhook` })
  return {
    url,
    publicUrl: PUBLIC_URL,
    local: (address) => String(address).replace(PUBLIC_URL, url),
    env,
    clock,
    platform,
    server,
    stripe,
    sent,
    linkTo: (email) => mail.findLast((text) => text.includes(`to ${email}:`))?.match(/https:\S+/)[0],
    startWorkers: async () => (await load('workers', 'index')).startWorkers(platform),
    async stop() {
      await server.close()
      await platform.close()
      stripe.close()
    },
  }
}
