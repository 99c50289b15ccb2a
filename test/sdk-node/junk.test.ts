import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { ORDERS_API } from '../support/tenant.ts'
import { startScriptedIssuer } from './scripted-issuer.ts'
import { readyVerifier, verdict } from './verifiers.ts'

let script

beforeEach(async () => {
  script = await startScriptedIssuer()
})

const junk = (index) => `glat_scripted_junk${index}`

/** Holds each introspection of junk until `release` is called. */
function holdJunk() {
  const { fetch } = globalThis
  const held = { count: 0 }
  const released = new Promise((release) => Object.assign(held, { release }))
  const spy = vi.spyOn(globalThis, 'fetch').mockImplementation(async (url, init) => {
    if (!String(init.body).includes('junk')) return fetch(url, init)
    held.count++
    await released
    return Response.json({ active: false })
  })
  onTestFinished(() => spy.mockRestore())
  return held
}

test('jwtOnly refuses a reference token without a request, and takes a JWT', async () => {
  const verifier = await readyVerifier(script, { jwtOnly: true })
  const verdicts = [await verdict(verifier, junk(1)), await verdict(verifier, await script.sign())]
  expect([verdicts, script.count('introspect')]).toEqual([['token_unverifiable', 'accepted'], 0])
})

test('junk takes only its own places, and its excess is refused at once', async () => {
  const verifier = await readyVerifier(script, { maxIntrospections: 2 })
  const claims = {
    iss: script.issuer,
    aud: ORDERS_API,
    sub: 'user',
    client_id: 'app',
    jti: 'id',
    iat: 1,
    exp: 2 ** 32,
  }
  script.introspection = { active: true, token_type: 'Bearer', ...claims }
  await verifier.verify('glat_scripted_real')
  const held = holdJunk()
  const flood = Array.from({ length: 102 }, (_, index) => verdict(verifier, junk(index)))
  await expect(verifier.verify(junk(102))).rejects.toMatchObject({ status: 503, retryAfterSeconds: 1 })
  for (const token of ['glat_scripted_real', await script.sign({ lineage: undefined })])
    expect(await verdict(verifier, token)).toBe('accepted')
  expect([held.count, script.count('introspect')]).toEqual([2, 3])
  held.release()
  expect(new Set(await Promise.all(flood))).toEqual(new Set(['token_inactive']))
  expect(await verdict(verifier, junk(103))).toBe('token_inactive')
})

test('a token waits for a place no longer than timeoutMs', async () => {
  const verifier = await readyVerifier(script, { maxIntrospections: 1 })
  const held = holdJunk()
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  onTestFinished(() => vi.useRealTimers())
  const [first, second] = [1, 2].map((index) => verdict(verifier, junk(index)))
  await vi.advanceTimersByTimeAsync(60_000)
  expect([await second, held.count]).toEqual(['issuer_unavailable', 1])
  held.release()
  await first
})

test('junk that gets no answer does not make `accept` pass a JWT without asking', async () => {
  const verifier = await readyVerifier(script, { whenUnavailable: 'accept', staleAfterMs: 2000 })
  const token = await script.sign()
  const now = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 10_000)
  onTestFinished(() => now.mockRestore())
  script.down = true
  expect(await verdict(verifier, junk(1))).toBe('issuer_unavailable')
  script.down = false
  const verdicts = await Promise.all([junk(2), token, token].map((one) => verdict(verifier, one)))
  expect(verdicts).toEqual(Array(3).fill('token_inactive'))
})
