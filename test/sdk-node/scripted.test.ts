import { once } from 'node:events'
import { createLogoutVerifier } from '@grantline/node'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { ORDERS_API } from '../support/tenant.ts'
import { startScriptedIssuer } from './scripted-issuer.ts'
import { altered, readyVerifier, verdict, verifierFor } from './verifiers.ts'

const MINUTE = 60_000
let script

// The clocks stand still unless a test moves them.
beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['performance', 'Date'] })
  script = await startScriptedIssuer()
})
afterEach(() => vi.useRealTimers())

const plainVerifier = (options) => readyVerifier({ issuer: script.issuer }, options)
const inAnHour = () => Math.floor(Date.now() / 1000) + 3600

/** Resolves once the verifier has read all that the feed was told to send. It does not move the clocks. */
async function delivered(verifier) {
  const marker = await script.sign({ jti: `marker-${Math.random()}` })
  const { jti } = JSON.parse(Buffer.from(marker.split('.')[1], 'base64url'))
  script.send('revocation', { number: 1, kind: 'token', id: jti, expires_at: inAnHour() })
  while ((await verdict(verifier, marker)) !== 'token_revoked') await new Promise(setImmediate)
}

describe('expiry', () => {
  test('ends a cached token, after any tolerance', async () => {
    const [exact, tolerant] = [await plainVerifier(), await plainVerifier({ clockToleranceSeconds: 30 })]
    const token = await script.sign({ exp: Math.floor(Date.now() / 1000) + 10 })
    const verdicts = () => Promise.all([verdict(exact, token), verdict(tolerant, token)])
    expect(await verdicts()).toEqual(['accepted', 'accepted'])
    vi.advanceTimersByTime(10_000)
    expect(await verdicts()).toEqual(['token_expired', 'accepted'])
    vi.advanceTimersByTime(30_000)
    expect(await verdicts()).toEqual(['token_expired', 'token_expired'])
  })

  test.each([
    [{ exp: 1 }, 'token_expired'],
    [{ exp: undefined }, 'token_malformed'],
    [{ nbf: 2 ** 33 }, 'token_malformed'],
    [{ cnf: { jkt: 'thumbprint' } }, 'token_type_wrong'],
  ])('a signed token with %o is refused', async (claims, code) => {
    expect(await verdict(await plainVerifier(), await script.sign(claims))).toBe(code)
  })
})

describe('keys', () => {
  test('made-up key ids cause one fetch in five seconds, and none under an unlisted issuer', async () => {
    const [verifier, token] = [await plainVerifier(), await script.sign()]
    const madeUp = (index) => verdict(verifier, altered(token, 0, { kid: `made-up-${index}` }))
    const foreign = altered(altered(token, 0, { kid: 'new' }), 1, { iss: `${script.issuer}-not` })
    expect(await verdict(verifier, foreign)).toBe('issuer_untrusted')
    expect(script.count('keys')).toBe(1)
    expect(await Promise.all([1, 2, 3].map(madeUp))).toEqual(Array(3).fill('key_unknown'))
    for (const index of [4, 5, 6]) await madeUp(index)
    expect(script.count('keys')).toBe(2)
    vi.advanceTimersByTime(5000)
    await madeUp(7)
    expect(script.count('keys')).toBe(3)
  })

  test('concurrent tokens of a new key all wait for the one fetch', async () => {
    const verifier = await plainVerifier()
    await script.addKey('second')
    const tokens = await Promise.all([1, 2, 3].map(() => script.sign({}, { kid: 'second' })))
    expect(await Promise.all(tokens.map((one) => verdict(verifier, one)))).toEqual(Array(3).fill('accepted'))
    expect(script.count('keys')).toBe(2)
  })

  test.each([6, 11])(
    'a cached token ends with its key, once a set of %i minutes is refetched',
    async (age) => {
      const [verifier, token] = [await plainVerifier(), await script.sign()]
      await verifier.verify(token)
      await script.addKey('second')
      script.removeKey('first')
      vi.advanceTimersByTime(age * MINUTE)
      expect(await verdict(verifier, token)).toBe(age < 10 ? 'accepted' : 'key_unknown')
      await expect.poll(() => verdict(verifier, token)).toBe('key_unknown')
    },
  )

  test('old keys serve through an outage, in which an unknown key is not the token’s fault', async () => {
    const [verifier, token] = [await plainVerifier(), await script.sign()]
    script.down = true
    vi.advanceTimersByTime(20 * MINUTE)
    for (const _ of [1, 2, 3]) expect(await verdict(verifier, token)).toBe('accepted')
    expect(await verdict(verifier, altered(token, 0, { kid: 'new' }))).toBe('issuer_unavailable')
    expect(script.count('keys')).toBe(2)
  })
})

describe('the feed', () => {
  const options = { staleAfterMs: 5000 }

  test('is stale after a blocked event loop, and not after a step of the wall clock', async () => {
    const [verifier, token] = [await readyVerifier(script), await script.sign()]
    vi.setSystemTime(Date.now() + 10 * MINUTE)
    expect(await verdict(verifier, token)).toBe('accepted')
    vi.advanceTimersByTime(120_001)
    expect(await verdict(verifier, token)).toBe('token_inactive')
  })

  test('is not made fresh by a heartbeat that sat in a buffer', async () => {
    const [verifier, token] = [await readyVerifier(script, options), await script.sign()]
    vi.advanceTimersByTime(4000)
    script.send('heartbeat', { number: 0, time_ms: script.startedAt + 100 })
    vi.advanceTimersByTime(2000)
    // The late heartbeat has been read once the verifier gives up on its connection.
    await expect.poll(() => script.count('feed')).toBe(2)
    expect(await verdict(verifier, token)).toBe('token_inactive')
  })

  test('matches unknown kinds, keeps the highest generation, and ignores unknown events', async () => {
    const verifier = await readyVerifier(script)
    script.send('novelty', 'anything')
    for (const generation of [3, 2])
      script.send('revocation', { number: 1, kind: 'team', id: 'team_1', generation, expires_at: inAnHour() })
    await delivered(verifier)
    expect(await verdict(verifier, await script.sign({ lineage: { team_1: 2 } }))).toBe('token_revoked')
    expect(await verdict(verifier, await script.sign({ lineage: { team_1: 3 } }))).toBe('accepted')
  })

  test('cannot vouch for a token without a lineage', async () => {
    const token = await script.sign({ lineage: undefined })
    expect(await verdict(await readyVerifier(script), token)).toBe('token_inactive')
  })

  test('is opened again after an event that cannot be read, even if onError throws', async () => {
    const onError = () => Promise.reject(new Error('the logger is down'))
    await readyVerifier(script, { onError })
    const warned = once(process, 'warning')
    script.send('revocation', { number: 1 })
    expect((await warned)[0].message).toContain('the logger is down')
    await expect.poll(() => script.count('feed')).toBe(2)
  })
})

test.each([
  [{}, 'accepted'],
  [{ token_type: undefined }, 'token_type_wrong'],
  [{ token_type: 'DPoP' }, 'token_type_wrong'],
  [{ cnf: { jkt: 'thumbprint' } }, 'token_type_wrong'],
  [{ iss: 'https://other.example.com/t/scripted' }, 'issuer_untrusted'],
  [{ aud: undefined }, 'audience_wrong'],
  [{ active: 'false' }, 'issuer_unavailable'],
])('an introspection with %o is %s', async (members, code) => {
  script.introspection = {
    active: true,
    token_type: 'Bearer',
    iss: script.issuer,
    aud: [ORDERS_API],
    ...members,
  }
  expect(await verdict(verifierFor(script), 'glat_scripted_abc')).toBe(code)
})

test.each([
  [{}, 'accepted'],
  [{ events: {} }, 'logout_token_invalid'],
  [{ nonce: 'n' }, 'logout_token_invalid'],
  [{ sid: undefined }, 'logout_token_invalid'],
  [{ exp: 1 }, 'logout_token_invalid'],
  [{ iss: 'https://other.example.com/t/scripted' }, 'logout_token_invalid'],
])('a logout token with %o is %s', async (claims, code) => {
  const events = { 'http://schemas.openid.net/event/backchannel-logout': {} }
  const token = await script.sign({ aud: 'api', sid: 'session', events, ...claims }, { typ: 'logout+jwt' })
  expect(
    await verdict(createLogoutVerifier({ issuer: script.issuer, clientId: script.clientId }), token),
  ).toBe(code)
})
