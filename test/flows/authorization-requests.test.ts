import { hash } from 'node:crypto'
import { decodeJwt } from 'jose'
import { beforeAll, describe, expect, test } from 'vitest'
import { formOn } from '../support/user-agent.ts'
import { CALLBACK, outcomeOf, useStage } from './stage.ts'

const stage = useStage()
const endpoint = () => `${stage.tenant.issuer}/connect/authorize`
const fieldsFor = (overrides) => stage.app.authorizationRequest(overrides).fields

describe.each([
  ['GET', (overrides) => stage.authorize(overrides)],
  ['POST', (overrides) => stage.browser.post(endpoint(), fieldsFor(overrides))],
])('by %s', (_method, ask) => {
  test('the code goes to the redirect URI with state and iss, in a 303 that is not stored', async () => {
    const { status, location, params, headers } = await ask()
    expect([status, location.split('?')[0], headers.get('cache-control')]).toEqual([
      303,
      CALLBACK,
      'no-store',
    ])
    expect(params).toEqual({ code: expect.any(String), state: 'some-state', iss: stage.tenant.issuer })
  })

  test('form_post puts the response in a form', async () => {
    const page = await ask({ response_mode: 'form_post' })
    expect(page.document.querySelector('form').getAttribute('method')).toBe('post')
    expect(formOn(page)).toEqual({
      action: CALLBACK,
      hidden: { code: expect.any(String), state: 'some-state', iss: stage.tenant.issuer },
    })
  })

  test('unknown parameters are ignored, even repeated ones', async () => {
    const unknown = { claims: '{', ui_locales: 'xx', display: 'wap', acr_values: 'a', extra: ['1', '2'] }
    expect(outcomeOf(await ask({ ...unknown, response_mode: 'query' }))).toBe('code')
  })

  test.each([
    [{ client_id: undefined }, 'parameter_missing'],
    [{ client_id: 'nobody' }, 'client_unknown'],
    [{ client_id: ['one', 'two'] }, 'parameter_repeated'],
    [{ redirect_uri: undefined }, 'parameter_missing'],
    [{ redirect_uri: [CALLBACK, CALLBACK] }, 'parameter_repeated'],
    [{ redirect_uri: 'https://other.example.com/', prompt: 'none', scope: 'x' }, 'redirect_uri_mismatch'],
    [{ redirect_uri: 'https://other.example.com/', response_mode: 'form_post' }, 'redirect_uri_mismatch'],
  ])('%j is shown a page, which leads nowhere', async (overrides, cause) => {
    const page = await ask(overrides)
    expect(outcomeOf(page)).toBe(`400 page ${cause}`)
    expect(page.document.querySelector('form')).toBeNull()
  })

  test.each([
    [{ response_type: undefined }, 'invalid_request parameter_missing'],
    [{ response_type: 'token' }, 'unsupported_response_type response_type_unsupported'],
    [{ response_type: 'id_token' }, 'unsupported_response_type response_type_unsupported'],
    [{ response_type: 'code id_token' }, 'unsupported_response_type response_type_unsupported'],
    [{ response_mode: 'fragment' }, 'invalid_request parameter_invalid'],
    [{ request: 'a.b.c' }, 'request_not_supported request_object_unsupported'],
    [{ request_uri: 'https://app.example.com/request' }, 'request_uri_not_supported request_uri_unsupported'],
    [{ scope: undefined }, 'invalid_scope scope_missing'],
    [{ scope: ['openid', 'openid'] }, 'invalid_request parameter_repeated'],
    [{ nonce: ['1', '2'] }, 'invalid_request parameter_repeated'],
    [{ prompt: 'none login' }, 'invalid_request parameter_invalid'],
    [{ prompt: 'always' }, 'invalid_request parameter_invalid'],
    [{ prompt: 'create' }, 'invalid_request registration_unavailable'],
    [{ max_age: '-1' }, 'invalid_request parameter_invalid'],
    [{ max_age: '1.5' }, 'invalid_request parameter_invalid'],
    [{ id_token_hint: 'a.b.c' }, 'invalid_request id_token_hint_invalid'],
  ])('the refusal of %j goes to the redirect URI', async (overrides, refusal) => {
    const response = await ask(overrides)
    expect(outcomeOf(response)).toBe(`redirect ${refusal}`)
    expect(response.location.split('?')[0]).toBe(CALLBACK)
    expect(response.params).toMatchObject({ state: 'some-state', iss: stage.tenant.issuer })
  })
})

test('a disabled application is shown a page', async () => {
  const app = await stage.tenant.webApp({ status: 'disabled' })
  expect(outcomeOf(await stage.authorize({}, app))).toBe('400 page client_disabled')
})

test('HEAD issues no code', async () => {
  const { status, location } = await stage.browser.request(stage.app.authorizationRequest().url, {
    method: 'HEAD',
  })
  expect([status, location]).toEqual([405, undefined])
})

test('the ID token has the nonce if one was sent', async () => {
  expect(decodeJwt((await stage.signIn({ nonce: 'n ö+&' })).id_token).nonce).toBe('n ö+&')
  expect(decodeJwt((await stage.signIn()).id_token)).not.toHaveProperty('nonce')
})

describe('a POST from another site, which a browser sends without the session cookie', () => {
  test.each([{ 'sec-fetch-site': 'cross-site' }, { origin: 'https://app.example.com' }])(
    'is posted again from the issuer when it has %j',
    async (headers) => {
      const page = await stage.newBrowser(headers).post(endpoint(), fieldsFor({ prompt: 'none' }))
      expect(formOn(page).action).toBe(endpoint())
      expect(outcomeOf(await stage.browser.submit(page))).toBe('code')
    },
  )

  test('is posted again only once', async () => {
    const origin = stage.grantline.publicUrl
    for (const headers of [{ 'sec-fetch-site': 'same-origin', origin }, { origin }, { origin: 'null' }])
      expect(outcomeOf(await stage.newBrowser(headers).post(endpoint(), fieldsFor()))).toBe('Sign in')
  })
})

describe('form_post', () => {
  test('carries a refusal too', async () => {
    expect(formOn(await stage.authorize({ response_mode: 'form_post', scope: 'nothing' }))).toMatchObject({
      action: CALLBACK,
      hidden: { error: 'invalid_scope', state: 'some-state', iss: stage.tenant.issuer },
    })
  })

  test('survives the hosted pages', async () => {
    const { url, verifier } = stage.app.authorizationRequest({
      response_mode: 'form_post',
      prompt: 'consent',
    })
    const { code } = formOn(await stage.newBrowser().complete(url, stage.user)).hidden
    expect(outcomeOf(await stage.app.redeem({ code, redirect_uri: CALLBACK, code_verifier: verifier }))).toBe(
      '200',
    )
  })

  test.each([{ response_mode: 'form_post' }, { prompt: 'login' }, { prompt: 'consent' }])(
    'the policy of the page for %j runs its script, lets its form go anywhere, and forbids framing',
    async (overrides) => {
      const { headers, document } = await stage.authorize(overrides)
      const policy = headers.get('content-security-policy')
      const script = hash('sha256', document.querySelector('script').rawText, 'base64')
      expect(policy).toContain(`script-src 'sha256-${script}'`)
      expect(policy).toContain("frame-ancestors 'none'")
      expect(policy).not.toContain('form-action')
    },
  )
})

describe('state', () => {
  const PRINTABLE = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index))

  test.each([
    ['every printable character', PRINTABLE],
    ['spaces at its ends', ' a  b '],
    ['what looks encoded', '%41%2B+&amp;&code=x#y'],
    ['markup', '"><script>alert(1)</script>'],
    ['other scripts', 'é e\u0301 状態 🙂'],
    ['4000 characters', 'x'.repeat(4000)],
  ])('returns as it was sent, with %s', async (_name, state) => {
    const { url } = stage.app.authorizationRequest({ state, prompt: 'consent' })
    expect((await stage.browser.complete(url, stage.user)).params.state).toBe(state)
    expect((await stage.authorize({ state, scope: 'nothing' })).params.state).toBe(state)
    expect(formOn(await stage.authorize({ state, response_mode: 'form_post' })).hidden.state).toBe(state)
  })

  test('is left out when none was sent', async () => {
    expect(Object.keys((await stage.authorize({ state: undefined })).params)).toEqual(['code', 'iss'])
  })

  test.each(['a\nb', 'a\rb', 'a\0b'])(
    '%j returns in a query, and is refused where a form would change it',
    async (state) => {
      expect((await stage.authorize({ state })).params.state).toBe(state)
      const { hidden } = formOn(await stage.authorize({ state, response_mode: 'form_post' }))
      expect(hidden.error).toBe('invalid_request')
      expect(hidden).not.toHaveProperty('state')
    },
  )

  test.each([
    ['is not UTF-8', 'state=%FF%FE', 'parameter_invalid'],
    ['came twice', 'state=a&state=b', 'parameter_repeated'],
  ])('that %s is refused at the redirect URI, and no other is made up', async (_name, query, cause) => {
    const response = await stage.browser.open(
      `${stage.app.authorizationRequest({ state: undefined }).url}&${query}`,
    )
    expect(outcomeOf(response)).toBe(`redirect invalid_request ${cause}`)
    expect(response.params).not.toHaveProperty('state')
  })
})

describe('redirect URIs', () => {
  const LOOPBACK = ['http://127.0.0.1/cb', 'http://[::1]/cb', 'http://localhost:3000/cb']
  const OTHERS = ['com.example.app:/cb', 'myapp://callback', `${CALLBACK}?tenant=a%20b&flag`]
  const MISMATCH = '400 page redirect_uri_mismatch'
  let native
  beforeAll(async () => {
    const redirectUris = [...LOOPBACK, ...OTHERS]
    native = await stage.tenant.webApp({ clientType: 'public', applicationType: 'native', redirectUris })
  })

  test.each([
    `${CALLBACK}/`,
    `${CALLBACK}x`,
    `${CALLBACK}?a=1`,
    `${CALLBACK}#a`,
    `${CALLBACK} `,
    `${CALLBACK}/../callback`,
    'https://app.example.com/Callback',
    'https://app.example.com/%63allback',
    'https://APP.example.com/callback',
    'https://app.example.com:443/callback',
    'http://app.example.com/callback',
    'https://app.example.com@other.example.com/callback',
    'https://app.example.com/bye',
  ])('%j does not match', async (redirect_uri) => {
    expect(outcomeOf(await stage.authorize({ redirect_uri }))).toBe(MISMATCH)
  })

  test.each([
    'http://127.0.0.1:51000/cb',
    'http://[::1]:51000/cb',
    'http://localhost:51000/cb',
    'http://localhost/cb',
    ...OTHERS,
  ])('a native application gets through every step with %s', async (redirect_uri) => {
    const { url, verifier } = native.authorizationRequest({ redirect_uri, prompt: 'login consent' })
    const { location, params } = await stage.browser.complete(url, stage.user)
    expect(location.split(/[?&]code=/)[0]).toBe(redirect_uri)
    expect(outcomeOf(await native.redeem({ code: params.code, redirect_uri, code_verifier: verifier }))).toBe(
      '200',
    )
    const refused = await stage.authorize({ redirect_uri, scope: 'nothing' }, native)
    expect(refused.location.split(/[?&]error=/)[0]).toBe(redirect_uri)
  })

  test.each([
    'http://127.0.0.1:51000/other',
    'https://127.0.0.1:51000/cb',
    'http://127.0.0.2:51000/cb',
    'http://localhost:80@other.example.com/cb',
    'https://app.example.com:8443/callback?tenant=a%20b&flag',
    'myapp://callback:1',
    CALLBACK,
  ])('nothing but the loopback port is free, so %s does not match', async (redirect_uri) => {
    expect(outcomeOf(await stage.authorize({ redirect_uri }, native))).toBe(MISMATCH)
  })

  test('the port of a web application is not free', async () => {
    const web = await stage.tenant.webApp({ redirectUris: LOOPBACK })
    expect(outcomeOf(await stage.authorize({ redirect_uri: 'http://localhost:3001/cb' }, web))).toBe(MISMATCH)
  })

  test.each([
    'javascript:alert(1)',
    'JavaScript://example.com/%0Aalert(1)',
    'data:text/html,hello',
    'vbscript:run',
    `${CALLBACK}#fragment`,
    `${CALLBACK}#`,
    'http://app.example.com/callback',
    'http://localhost.example.com/callback',
    'https://*.example.com/callback',
    '/callback',
  ])('%s cannot be registered', async (uri) => {
    for (const field of ['redirectUris', 'postLogoutRedirectUris']) {
      const { status, body } = await stage.tenant.api('PATCH', `/applications/${native.clientId}`, {
        [field]: [uri],
      })
      expect([status, body.errors[0].path]).toEqual([400, `${field}[0]`])
    }
  })
})

describe('PKCE', () => {
  const WITHOUT = { code_challenge: undefined, code_challenge_method: undefined }
  const redeemWith = (code, code_verifier) => stage.app.redeem({ ...code, code_verifier })

  test.each([
    { clientType: 'public' },
    { clientType: 'public', requirements: { pkce: false } },
    { requirements: { pkce: true } },
  ])('is required of an application with %j', async (fields) => {
    const response = await stage.authorize(WITHOUT, await stage.tenant.webApp(fields))
    expect(outcomeOf(response)).toBe('redirect invalid_request code_challenge_required')
  })

  test.each([
    { code_challenge_method: 'plain' },
    { code_challenge_method: 's256' },
    { code_challenge_method: undefined },
    { code_challenge: undefined },
    { code_challenge: 'a'.repeat(42) },
    { code_challenge: `${'a'.repeat(43)}=` },
  ])('is S256 only, so %o is refused', async (overrides) => {
    expect(outcomeOf(await stage.authorize(overrides))).toBe(
      'redirect invalid_request code_challenge_invalid',
    )
  })

  test('takes the example of RFC 7636 appendix B', async () => {
    const code = await stage.getCode({ code_challenge: 'E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM' })
    expect(outcomeOf(await redeemWith(code, 'dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk'))).toBe('200')
  })

  test('a challenge demands its verifier, and a failure does not spend the code', async () => {
    const code = await stage.getCode()
    expect(outcomeOf(await redeemWith(code, undefined))).toBe('400 invalid_grant code_verifier_missing')
    for (const wrong of ['a'.repeat(43), hash('sha256', code.code_verifier, 'base64url')])
      expect(outcomeOf(await redeemWith(code, wrong))).toBe('400 invalid_grant code_verifier_mismatch')
    expect(outcomeOf(await stage.app.redeem(code))).toBe('200')
  })

  test.each([
    [42, 400],
    [43, 200],
    [128, 200],
    [129, 400],
  ])('a matching verifier of %i characters gets %i', async (length, status) => {
    const verifier = '-._~'.padEnd(length, 'a')
    const code = await stage.getCode({ code_challenge: hash('sha256', verifier, 'base64url') })
    expect((await redeemWith(code, verifier)).status).toBe(status)
  })

  test('a confidential client may go without, and then a verifier fails', async () => {
    const code = await stage.getCode(WITHOUT)
    expect(outcomeOf(await redeemWith(code, 'a'.repeat(43)))).toBe(
      '400 invalid_grant code_verifier_unexpected',
    )
    expect(outcomeOf(await stage.app.redeem(code))).toBe('200')
  })
})
