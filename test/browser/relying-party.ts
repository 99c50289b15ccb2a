import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import * as oidc from 'openid-client'
import { onTestFinished } from 'vitest'

const escaped = (value) => String(value).replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`)

const heading = (words) => `<h1>${escaped(words)}</h1>`

/** A form that posts the address's query to the address. */
function formFor({ origin, pathname, searchParams }) {
  const inputs = [...searchParams].map(
    ([name, value]) => `<input type="hidden" name="${escaped(name)}" value="${escaped(value)}">`,
  )
  return `<form method="post" action="${origin}${pathname}">${inputs.join('')}<button>Go</button></form>`
}

/**
 * A web application of the tenant, built on openid-client, for the length of one test. It is at
 * `localhost` and Grantline at 127.0.0.1, so a browser takes them for different sites.
 */
export async function startRelyingParty(tenant, fields = {}) {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const { port } = server.address()
  const origin = `http://localhost:${port}`
  const client = await tenant.webApp({
    redirectUris: [`${origin}/callback`, `${origin}/no-content`],
    postLogoutRedirectUris: [`${origin}/bye`],
    ...fields,
  })
  const party = new RelyingParty(origin, `http://127.0.0.1:${port}`, client)
  await party.discover()
  server.on('request', async (request, response) => {
    const answer = await party.serve(request).catch((error) => heading(`Failed: ${error.error ?? error}`))
    if (answer instanceof URL) response.writeHead(303, { location: answer.href }).end()
    else if (!answer) response.writeHead(204).end()
    else
      response
        .writeHead(200, { 'content-type': 'text/html; charset=utf-8' })
        .end(`<!doctype html><link rel="icon" href="data:,">${answer}`)
  })
  return party
}

class RelyingParty {
  /** Each response that arrived at the callback: its `method`, its `state` and the `tokens` that it gave. */
  callbacks = []
  #config
  #started = new Map()
  #gate

  /** `otherOrigin` reaches the same server, and is not registered. */
  constructor(origin, otherOrigin, client) {
    Object.assign(this, { origin, otherOrigin, client })
  }

  async discover() {
    const { issuer, clientId, clientSecret } = this.client
    const execute = [oidc.allowInsecureRequests, oidc.enableNonRepudiationChecks]
    this.#config = await oidc.discovery(new URL(issuer), clientId, clientSecret, undefined, { execute })
  }

  get tokens() {
    return this.callbacks.at(-1)?.tokens
  }

  /** `parameters` go into the authorization request, but for `next`: where the callback redirects to. */
  async authorizationUrl({ next, ...parameters } = {}) {
    const { state = oidc.randomState() } = parameters
    const [pkceCodeVerifier, expectedNonce] = [oidc.randomPKCECodeVerifier(), oidc.randomNonce()]
    this.#started.set(state, { next, checks: { pkceCodeVerifier, expectedNonce, expectedState: state } })
    return oidc.buildAuthorizationUrl(this.#config, {
      redirect_uri: `${this.origin}/callback`,
      scope: 'openid email orders:read',
      state,
      nonce: expectedNonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(pkceCodeVerifier),
      code_challenge_method: 'S256',
      ...parameters,
    })
  }

  logoutUrl(parameters = {}) {
    const returning = { post_logout_redirect_uri: `${this.origin}/bye`, state: 'left' }
    return oidc.buildEndSessionUrl(this.#config, { ...returning, ...parameters })
  }

  /** Sends the browser to the address from a page of this site, by a link or with `POST` by a form. */
  async send(page, address, method = 'GET') {
    await page.goto(`${this.origin}/leave?${new URLSearchParams({ address, method })}`)
    await page.getByText('Go').click()
    await page.waitForURL((url) => url.pathname !== '/leave')
  }

  async startSignIn(page, parameters, method) {
    await this.send(page, await this.authorizationUrl(parameters), method)
  }

  /** Keeps the callback from answering until `release()`. `reached` settles when a browser waits there. */
  holdCallback() {
    let release
    const released = new Promise((resolve) => (release = resolve))
    const reached = new Promise((resolve) => (this.#gate = { arrive: resolve, released }))
    return { reached, release }
  }

  /** Answers markup, an address to redirect to, or nothing. */
  async serve(request) {
    const url = new URL(request.url, this.origin)
    switch (url.pathname) {
      case '/':
        return heading('Home')
      case '/leave': {
        const address = new URL(url.searchParams.get('address'))
        const byForm = url.searchParams.get('method') === 'POST'
        return byForm ? formFor(address) : `<a href="${escaped(address)}">Go</a>`
      }
      case '/callback':
        return this.#callback(request, url)
      case '/bye':
        return heading(`Goodbye, ${url.searchParams.get('state')}`)
    }
  }

  async #callback(request, url) {
    const { method, headers } = request
    const body = method === 'POST' ? await text(request) : undefined
    const callback = { method, state: new URLSearchParams(body ?? url.search).get('state') }
    this.callbacks.push(callback)
    this.#gate?.arrive()
    await this.#gate?.released
    const { next, checks } = this.#started.get(callback.state)
    const received = new Request(url, { method, body, headers: { 'content-type': headers['content-type'] } })
    callback.tokens = await oidc.authorizationCodeGrant(this.#config, received, checks)
    return next ? new URL(next) : heading(`Hello, ${callback.tokens.claims().email}`)
  }
}
