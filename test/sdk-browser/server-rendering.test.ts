import { AuthError, createClient } from '@grantline/browser'
import { AuthProvider, RequireAuth, useAuth } from '@grantline/browser/react'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'

const OPTIONS = { issuer: 'https://id.example.com/t/acme', clientId: 'shop', redirectUri: '/callback' }

test('on a server nobody is signed in, and what needs a page says so', async () => {
  const auth = createClient(OPTIONS)
  auth.onChange(() => {})()

  expect(await auth.getUser()).toBeNull()
  for (const method of [
    'signIn',
    'signInWithPopup',
    'handleCallback',
    'getAccessToken',
    'fetch',
    'signOut',
  ]) {
    await expect(auth[method]()).rejects.toMatchObject({ code: 'unsupported_environment' })
  }
})

test('a guarded route renders as loading', () => {
  const guard = createElement(RequireAuth, { loading: 'Loading' }, 'Private')

  expect(renderToString(createElement(AuthProvider, { client: createClient(OPTIONS) }, guard))).toBe(
    'Loading',
  )
})

test('useAuth without a provider names the fix', () => {
  expect(() => renderToString(createElement(() => useAuth().user))).toThrow('<AuthProvider>')
})

test.each([
  { issuer: 'http://id.example.com/t/acme' },
  { issuer: 'http://localhost.example.com/t/acme' },
  { issuer: 'http://127.0.0.1.example.com/t/acme' },
  { issuer: 'id.example.com' },
  { issuer: undefined },
  { clientId: '' },
  { redirectUri: undefined },
  { storage: 'localstorage' },
  { apiOrigins: 'https://api.example.com' },
  { apiOrigins: ['https://api.example.com/v1'] },
  { apiOrigins: ['https://*.example.com'] },
  { apiOrigins: ['http://api.example.com'] },
])('%j is refused by name', (wrong) => {
  const create = () => createClient({ ...OPTIONS, ...wrong })

  expect(create).toThrow(AuthError)
  expect(create).toThrow(`Set ${Object.keys(wrong)[0]} to`)
})

test('an unknown option is refused by name', () => {
  expect(() => createClient({ ...OPTIONS, authorizationParams: { scope: 'email' } })).toThrow(
    expect.objectContaining({
      code: 'invalid_options',
      message: expect.stringContaining('authorizationParams'),
    }),
  )
})

test.each(['localhost:4000', 'id.localhost', '127.0.0.1', '[::1]:4000'])(
  'plain HTTP is accepted on %s',
  (host) => {
    const origin = `http://${host}`

    expect(() => createClient({ ...OPTIONS, issuer: `${origin}/t/acme`, apiOrigins: [origin] })).not.toThrow()
  },
)
