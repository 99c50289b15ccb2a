import { hash, randomBytes } from 'node:crypto'
import { basic, bearer, form, postForm, send, succeeded } from './http.ts'
import { UserAgent } from './user-agent.ts'

/** An application speaking the protocol by hand, so that a test can vary any part of a request. */
export class Client {
  constructor(grantline, issuer, application) {
    Object.assign(this, application)
    this.grantline = grantline
    this.issuer = issuer
    this.redirectUri = application.redirectUris?.[0]
  }

  /** The same client, talking to another instance. */
  on(instance) {
    return new Client(instance, this.issuer, { ...this })
  }

  /** Posts to a `/connect/…` endpoint, authenticated as this client. */
  call(endpoint, fields, headers = {}) {
    const url = this.grantline.local(`${this.issuer}/connect/${endpoint}`)
    return this.clientSecret
      ? postForm(url, fields, { ...basic(this.clientId, this.clientSecret), ...headers })
      : postForm(url, { client_id: this.clientId, ...fields }, headers)
  }

  /** A good request with PKCE, changed by `overrides`; `undefined` there removes a parameter. */
  authorizationRequest(overrides = {}) {
    const verifier = randomBytes(32).toString('base64url')
    const fields = {
      client_id: this.clientId,
      redirect_uri: this.redirectUri,
      response_type: 'code',
      scope: 'openid',
      state: 'some-state',
      code_challenge: hash('sha256', verifier, 'base64url'),
      code_challenge_method: 'S256',
      ...overrides,
    }
    return { url: `${this.issuer}/connect/authorize?${form(fields)}`, fields, verifier }
  }

  /** Signs the user in and consents. Answers the fields that redeem the code. */
  async getCode(user, overrides = {}, browser = new UserAgent(this.grantline)) {
    const { url, fields, verifier } = this.authorizationRequest(overrides)
    const result = await browser.complete(url, user)
    if (!result.params?.code)
      throw new Error(`No code: ${result.location ?? result.document.querySelector('main').text}`)
    return {
      code: result.params.code,
      redirect_uri: fields.redirect_uri,
      code_verifier: fields.code_challenge && verifier,
    }
  }

  redeem(fields) {
    return this.call('token', { grant_type: 'authorization_code', ...fields })
  }

  /** The whole code flow. Answers the token response. */
  async signIn(user, overrides, browser) {
    return succeeded(await this.redeem(await this.getCode(user, overrides, browser)))
  }

  refresh(refresh_token, fields = {}) {
    return this.call('token', { grant_type: 'refresh_token', refresh_token, ...fields })
  }

  clientCredentials(fields = {}) {
    return this.call('token', { grant_type: 'client_credentials', ...fields })
  }

  async machineToken(fields) {
    return succeeded(await this.clientCredentials(fields)).access_token
  }

  introspect(token, fields = {}) {
    return this.call('introspect', { token, ...fields })
  }

  async isActive(token) {
    return succeeded(await this.introspect(token)).active
  }

  revoke(token, fields = {}) {
    return this.call('revoke', { token, ...fields })
  }

  userinfo(token, headers = {}) {
    return send(this.grantline.local(`${this.issuer}/connect/userinfo`), {
      headers: { ...bearer(token), ...headers },
    })
  }

  logoutUrl(fields = {}) {
    return `${this.issuer}/connect/endsession?${form(fields)}`
  }
}
