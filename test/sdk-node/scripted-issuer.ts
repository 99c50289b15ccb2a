import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { exportJWK, generateKeyPair, SignJWT } from 'jose'
import { onTestFinished } from 'vitest'
import { ORDERS_API } from '../support/tenant.ts'

/** An issuer that says what a test tells it to, for what the real server never says or takes hours to. */
export async function startScriptedIssuer() {
  const keys = new Map()
  const feeds = []
  const revocations = []
  const documents = {
    'openid-configuration': () => ({
      issuer,
      jwks_uri: `${issuer}/keys`,
      introspection_endpoint: `${issuer}/introspect`,
      revocation_feed_endpoint: `${issuer}/feed`,
    }),
    keys: () => ({ keys: [...keys.values()].map(({ jwk }) => jwk) }),
    introspect: () => script.introspection,
  }
  const server = createServer((request, response) => {
    const name = request.url.split('/').at(-1)
    script.asked.push(name)
    if (script.down) return response.writeHead(502).end('<h1>Bad gateway</h1>')
    if (name !== 'feed') return response.end(JSON.stringify(documents[name]()))
    feeds.push(response.writeHead(200, { 'content-type': 'text/event-stream' }))
    for (const text of revocations) response.write(text)
    if (feeds.length === 1) script.send('heartbeat', { number: 0, time_ms: script.startedAt })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const issuer = `http://127.0.0.1:${server.address().port}/t/scripted`

  const script = {
    issuer,
    clientId: 'api',
    clientSecret: 'secret',
    startedAt: Date.now(),
    introspection: { active: false },
    down: false,
    asked: [],
    count: (name) => script.asked.filter((one) => one === name).length,
    send(event, data) {
      const text = `event: ${event}\ndata: ${JSON.stringify(data)}\n\n`
      if (data.kind) revocations.push(text)
      feeds.at(-1).write(text)
    },
    removeKey: (kid) => keys.delete(kid),
    async addKey(kid) {
      const { privateKey, publicKey } = await generateKeyPair('ES256')
      keys.set(kid, { privateKey, jwk: { ...(await exportJWK(publicKey)), kid, alg: 'ES256', use: 'sig' } })
    },
    sign(claims = {}, { kid = 'first', typ = 'at+jwt' } = {}) {
      const iat = Math.floor(Date.now() / 1000)
      const usual = { iss: issuer, aud: ORDERS_API, sub: 'user', client_id: 'app', iat, exp: iat + 3600 }
      return new SignJWT({ ...usual, jti: randomUUID(), lineage: {}, ...claims })
        .setProtectedHeader({ alg: 'ES256', typ, kid })
        .sign(keys.get(kid).privateKey)
    },
  }
  await script.addKey('first')
  return script
}
