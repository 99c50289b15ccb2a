import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import { createVerifier } from '@grantline/node'
import { createLocalJWKSet, jwtVerify } from 'jose'
import { send, succeeded } from '../support/http.ts'
import { createTenant, ORDERS_API } from '../support/tenant.ts'
import { withInstallation } from './installation.ts'
import { median, percentile } from './statistics.ts'

const NEEDS = { scopes: ['orders:read'] }

async function withVerifier({ issuer, clientId, clientSecret }, work) {
  const verifier = createVerifier({ issuer, audience: ORDERS_API, clientId, clientSecret })
  try {
    await verifier.ready()
    return await work(verifier)
  } finally {
    await verifier.close()
  }
}

/** Milliseconds from the start of the revoking request until a cached token is refused. */
async function timeToRefusal(checker, app, token) {
  await checker.verify(token)
  const start = performance.now()
  const revoking = app.revoke(token)
  let refusal
  while (!refusal && performance.now() - start < 10_000) {
    // A short sleep, since spinning would take a core from the server. It can add a millisecond.
    await sleep(1)
    await checker.verify(token).catch((error) => {
      refusal = error
    })
  }
  const elapsed = performance.now() - start
  succeeded(await revoking)
  // Any other code would mean that introspection, and not the feed, was measured.
  if (refusal?.code !== 'token_revoked') throw new Error(`The feed did not revoke the token: ${refusal}`)
  return elapsed
}

/** What an API would write with jose alone, with the keys at hand: the same checks, but for revocation. */
async function joseVerifier(issuer) {
  const keys = createLocalJWKSet(succeeded(await send(`${issuer}/.well-known/jwks.json`)))
  const expected = {
    issuer,
    audience: ORDERS_API,
    typ: 'at+jwt',
    algorithms: ['ES256', 'RS256'],
    requiredClaims: ['exp', 'iat', 'sub', 'jti', 'client_id'],
  }
  return {
    async verify(token, { scopes }) {
      const granted = (await jwtVerify(token, keys, expected)).payload.scope.split(' ')
      if (!scopes.every((scope) => granted.includes(scope))) throw new Error('A scope is missing')
    },
  }
}

/** Verifications a second, one after the other. */
async function rateOf(checker, tokens) {
  // A token from a request is a new string, whose hash the cache has yet to work out.
  const received = tokens.map((token) => Buffer.from(token).toString())
  await nextTurn()
  const start = performance.now()
  for (const token of received) await checker.verify(token, NEEDS)
  return (tokens.length * 1000) / (performance.now() - start)
}

async function compareRates(api, tokens, rounds) {
  const jose = await joseVerifier(api.issuer)
  const results = []
  // The first round warms up. The order alternates, so that drift favours neither.
  for (let round = 0; round <= rounds; round++) {
    const rates = {}
    const sides = [
      async () => Object.assign(rates, { jose: await rateOf(jose, tokens) }),
      () =>
        withVerifier(api, async (checker) => {
          rates.fresh = await rateOf(checker, tokens)
          rates.seen = await rateOf(checker, tokens)
        }),
    ]
    for (const side of round % 2 ? sides : sides.toReversed()) await side()
    if (round > 0) results.push(rates)
  }
  const perSecond = (name) =>
    `${Math.round(median(results.map((rates) => rates[name]))).toLocaleString('en')}/s`
  const against = (name) =>
    `${perSecond(name)}, ${median(results.map((rates) => rates[name] / rates.jose)).toFixed(2)} times jose`
  return {
    'jose.jwtVerify, ES256': perSecond('jose'),
    'a token seen before (target: 10 times)': against('seen'),
    'a new token (target: 0.9 times)': against('fresh'),
  }
}

export function verifier({ revocations = 500, tokensPerRound = 2000, rounds = 15 } = {}) {
  return withInstallation(async (installation) => {
    // A worker runs in production too, and competes for the same engines.
    await installation.startWorker()
    const tenant = await createTenant(installation)
    const [api, app] = [await tenant.apiApp(), await tenant.machineApp()]
    const issue = async (count) => {
      const tokens = []
      while (tokens.length < count) tokens.push(await app.machineToken())
      return tokens
    }

    const times = await withVerifier(api, async (checker) => {
      const each = []
      for (const token of await issue(revocations)) each.push(await timeToRefusal(checker, app, token))
      return each
    })
    const spread = `p50 ${median(times).toFixed(1)} ms, p99 ${percentile(times, 0.99).toFixed(1)} ms`
    return {
      [`${revocations} revocations reaching a verifier (target: 50 ms at p99)`]: spread,
      ...(await compareRates(api, await issue(tokensPerRound), rounds)),
    }
  })
}
