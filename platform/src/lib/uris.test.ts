import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  absoluteUriFault,
  endpointUrlFault,
  httpUrlFault,
  isRegisteredUri,
  originFault,
  redirectUriFault,
  webOriginOf,
  withQuery,
} from './uris.ts'

const port = fc.integer({ min: 1, max: 65_535 })
const loopback = fc.constantFrom('127.0.0.1', '[::1]', 'localhost')

/** Text put together from the pieces that URI parsers disagree about. */
const uriLike = fc
  .tuple(
    fc.constantFrom('http://', 'HTTP://', 'https://', 'http:', 'http:/', 'myapp://', 'javascript:', ' ', ''),
    fc.constantFrom('localhost', '127.0.0.1', '[::1]', 'example.com', ''),
    fc.array(fc.constantFrom(...':80 :8 0 /cb / \\ @ ? # . %2e * example.com localhost \t \n'.split(' ')), {
      maxLength: 4,
    }),
  )
  .map(([scheme, host, rest]) => scheme + host + rest.join(''))
const MANY = { numRuns: 5000 }

describe('a redirect URI', () => {
  test.each([
    'https://app.example.com',
    'https://app.example.com:8443/cb?a=b%20c',
    'http://127.0.0.1:3000/cb',
    'http://[::1]/cb',
    'http://localhost/cb',
    'com.example.app:/cb',
    'myapp://callback',
  ])('may be %s', (uri) => {
    expect(redirectUriFault(uri)).toBeUndefined()
  })

  test.each([
    ['', 'must be a URI'],
    ['https://app.example.com/a b', 'percent-encoded'],
    ['https://app.example.com/\r\nSet-Cookie:a', 'percent-encoded'],
    ['https://äpp.example.com/', 'percent-encoded'],
    ['java\tscript:alert(1)', 'percent-encoded'],
    ['//app.example.com/cb', 'absolute'],
    ['https://app.example.com/#', 'fragment'],
    ['JAVASCRIPT:alert(1)', 'scheme javascript:'],
    ['blob:https://app.example.com/1', 'scheme blob:'],
    ['file:///callback', 'scheme file:'],
    ['https://app.example.com@other.example.com/', 'user name'],
    ['https://*.example.com/', 'wildcard'],
    ['localhost:3000/cb', 'must start with'],
    ['https:app.example.com', 'must start with'],
    ['http://app.example.com/', 'must use https'],
    ['http://127.0.0.1.example.com/', 'must use https'],
  ])('may not be %j', (uri, fault) => {
    expect(redirectUriFault(uri)).toContain(fault)
  })

  test('that is accepted has no fragment, no script and no plain HTTP off loopback, as a browser reads it', () => {
    const accepted = uriLike.filter((uri) => !redirectUriFault(uri))
    fc.assert(
      fc.property(accepted, (uri) => {
        const { protocol, hostname, href } = new URL(uri, 'https://issuer.example.org/')
        expect(href).not.toMatch(/#|^javascript:|issuer\.example\.org/)
        expect(protocol !== 'http:' || ['127.0.0.1', '[::1]', 'localhost'].includes(hostname)).toBe(true)
      }),
      { numRuns: 1000 },
    )
  })
})

test('no text makes a check throw', () => {
  const checks = [absoluteUriFault, redirectUriFault, httpUrlFault, endpointUrlFault, originFault]
  fc.assert(
    fc.property(fc.oneof(uriLike, fc.string({ unit: 'binary' })), (text) => {
      expect(() => checks.map((check) => check(text))).not.toThrow()
    }),
    MANY,
  )
})

test.each([
  ['https://example.com/a', true, true],
  ['https://example.com/a#b', true, false],
  ['http://example.com/a', true, false],
  ['myapp://a', false, false],
  ['javascript://example.com/%0Aalert(1)', false, false],
])('%s as a link is good: %s; as an address to call: %s', (text, link, endpoint) => {
  expect([!httpUrlFault(text), !endpointUrlFault(text)]).toEqual([link, endpoint])
})

test.each([
  ['https://app.example.com', true],
  ['http://localhost:5173', true],
  ['capacitor://localhost', true],
  ['https://app.example.com/', false],
  ['https://APP.example.com', false],
  ['https://app.example.com:443', false],
  ['http://app.example.com', false],
  ['null', false],
  ['*', false],
])('%s is an origin that a browser would send, and may be allowed: %s', (text, good) => {
  expect(!originFault(text)).toBe(good)
})

test('only an HTTP(S) URI has a web origin', () => {
  expect(['https://APP.example.com:443/cb?a', 'myapp://callback'].map(webOriginOf)).toEqual([
    'https://app.example.com',
    undefined,
  ])
})

describe('matching', () => {
  test('for a web application is equality', () => {
    fc.assert(
      fc.property(uriLike, uriLike, (uri, registered) => {
        expect(isRegisteredUri(uri, [registered], false)).toBe(uri === registered)
        expect(isRegisteredUri(uri, [registered, uri], false)).toBe(true)
      }),
    )
  })

  test('for a native application takes any port of the same loopback host', () => {
    const written = fc.option(
      port.map((number) => `:${number}`),
      { nil: '' },
    )
    fc.assert(
      fc.property(loopback, loopback, written, written, (host, registeredHost, asked, registered) => {
        const matches = isRegisteredUri(
          `http://${host}${asked}/cb`,
          [`http://${registeredHost}${registered}/cb`],
          true,
        )
        expect(matches).toBe(host === registeredHost)
      }),
    )
  })

  test('for a native application frees nothing but the port', () => {
    const registered = ['http://localhost/cb', 'http://127.0.0.1:80/', 'https://example.com/cb']
    const matching = uriLike.filter((uri) => isRegisteredUri(uri, registered, true))
    fc.assert(
      fc.property(matching, (uri) => {
        expect(uri).toMatch(
          /^(http:\/\/localhost(:\d+)?\/cb|http:\/\/127\.0\.0\.1(:\d+)?\/|https:\/\/example\.com\/cb)$/,
        )
      }),
      { numRuns: 30 },
    )
    expect(isRegisteredUri('http://localhost:65536/cb', registered, true)).toBe(false)
  })
})

describe('withQuery', () => {
  test.each([
    ['myapp:/cb', 'myapp:/cb?state=a%20b'],
    ['https://example.com/?', 'https://example.com/?state=a%20b'],
    ['https://example.com/?a=%7e+&flag', 'https://example.com/?a=%7e+&flag&state=a%20b'],
    ['https://example.com/?a=1&', 'https://example.com/?a=1&state=a%20b'],
    ['https://example.com/?a=what?', 'https://example.com/?a=what?&state=a%20b'],
  ])('leaves %s as it was written', (uri, expected) => {
    expect(withQuery(uri, { code: undefined, state: 'a b' })).toBe(expected)
    expect(withQuery(uri, { state: undefined })).toBe(uri)
  })

  test('adds any value so that it reads back, beside the URI’s own parameters', () => {
    const query = fc.string({ unit: fc.constantFrom(...'ab=&?+/') }).map((text) => `?${text}`)
    fc.assert(
      fc.property(query, fc.string({ unit: 'binary' }), (own, state) => {
        const uri = `https://example.com/cb${own}`
        const { searchParams } = new URL(withQuery(uri, { state }))
        expect([...searchParams]).toEqual([...new URL(uri).searchParams, ['state', state]])
      }),
    )
  })
})
