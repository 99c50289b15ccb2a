import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { startFullGrantline } from '../../isolation/full-grantline.ts'
import { furnishedTenant } from '../../isolation/furnished-tenant.ts'
import { operationOf } from '../../isolation/sample-requests.ts'
import { sendRaw } from '../../management/raw-request.ts'
import { fingerprint } from '../../storage/dump.ts'
import { causeOf, send } from '../../support/http.ts'
import { browserRequests } from './browser-requests.ts'
import { clientRequests } from './client-requests.ts'
import { damaged, damagesWith, KINDS } from './damage.ts'
import { managementRequests } from './management-requests.ts'
import { documentedIn, extrasOf, withExtras } from './schemas.ts'
import { toWire } from './wire.ts'

// For a deeper search: FUZZ_RUNS=100 FUZZ_SEED=2
const RUNS = Number(process.env.FUZZ_RUNS ?? 8)
const SEED = Number(process.env.FUZZ_SEED ?? 1)

const grantline = await startFullGrantline({}, { host: 'localhost' })
afterAll(() => grantline.stop())

// No generated address is ever called: this answers in the outbound gateway's place, and no worker runs.
const outbound = { text: '', calls: 0 }
grantline.platform.outbound.send = async () => {
  outbound.calls++
  return { status: 200, text: outbound.text, contentType: 'application/json' }
}

// Throttles count, but never fill up and hide what lies behind them.
const { rateCounters } = grantline.platform
const count = rateCounters.add.bind(rateCounters)
rateCounters.add = (...what) => count(...what).then(() => 1)

// Odd settings that the management API accepts must not lock the other requests out, so it has its own tenant.
const [tenant, managed] = await Promise.all([furnishedTenant(grantline), furnishedTenant(grantline)])
const clientRegistration = { dynamic: true, metadataDocuments: true }
await tenant.patch('', { settings: { registration: 'open', clientRegistration } })
const document = (await send(`${grantline.url}/openapi.json`)).body
const GOOD = {
  ...(await clientRequests(tenant)),
  ...(await browserRequests(tenant)),
  ...(await managementRequests(managed)),
}

/** For a route that has no good request, such as a new one. */
const anyRequest = ({ method, url }) => ({
  params: Object.fromEntries(
    [...url.matchAll(/:(\w+)|\*/g)].map(([, name = '*']) => [name, name === 'slug' ? tenant.slug : 'a']),
  ),
  headers: { origin: 'https://app.example.com' },
  ...(/^P/.test(method) && { [url.startsWith('/v1/') ? 'json' : 'form']: {} }),
})

function completed(route, request) {
  const type = request.form ? 'application/x-www-form-urlencoded' : request.json && 'application/json'
  const { params } = anyRequest(route)
  return {
    ...request,
    params: { ...params, ...request.params },
    headers: { 'content-type': type, ...request.headers },
  }
}

/** Also finds a fault that was answered as a redirect, or after the answer had begun. */
async function sendExpectingNoFault(route, request) {
  const { remote, ...wire } = toWire(route, request)
  outbound.text = remote
  const response = await sendRaw(grantline, {
    ...wire,
    body: route.method === 'HEAD' ? undefined : wire.body,
  })
  const sent = JSON.stringify(wire).slice(0, 1500)
  const faults = grantline.logs.splice(0).filter((line) => JSON.parse(line).level >= 50)
  expect({ faults, status: response.status }, sent).toEqual({
    faults: [],
    status: expect.toSatisfy((status) => status < 500),
  })
  return { ...response, sent }
}

function expectCauseNamed(route, response) {
  // The sign-in form comes back with the cause in an alert, and no link to the catalogue.
  const cause = causeOf(response) ?? /role="alert"/.exec(response.text)
  if (route.method !== 'HEAD') expect(cause, `${response.sent} got ${response.text}`).toBeTruthy()
}

const isAccepted = ({ status, headers }) => status < 400 && !/[?&]error=/.test(headers.location ?? '')

// Reads come last, so that they meet whatever the writes have stored.
const isRead = ({ method }) => method === 'GET' || method === 'HEAD'
const cases = grantline.server.routeTable
  .toSorted((a, b) => isRead(a) - isRead(b))
  .flatMap((route) => {
    const good = GOOD[`${route.method} ${route.url}`] ?? { anything: () => anyRequest(route) }
    return Object.entries(good).map(([name, make]) => [route.method, route.url, name, route, make])
  })

const tried = new Set()

test.for(cases.map((one, index) => [...one, index]))(
  '%s %s does not fail, and refuses with a cause and no change, on damage to: %s',
  { timeout: 120_000 + RUNS * 1000 },
  async ([, , name, route, make, index]) => {
    const makeGood = async () => completed(route, await make())
    // Without this control, every request could be stopping at the first check.
    let good = await makeGood()
    const isSingleUse = good.isSingleUse ?? (route.method === 'POST' || route.method === 'DELETE')
    const control = await sendExpectingNoFault(route, good)
    if (name !== 'anything')
      expect(isAccepted(control), `${control.status} ${causeOf(control)}`).toBe(!name.startsWith('refused'))

    if (isSingleUse) good = undefined
    const operation = operationOf(document, route)
    const extras = extrasOf(operation, document)
    const damages = damagesWith(documentedIn(operation, document))
    let before
    const property = fc.asyncProperty(fc.option(extras, { freq: 3 }), damages, async (more, list) => {
      if (!good) [good, before] = [await makeGood(), undefined]
      before ??= await fingerprint(grantline)
      const response = await sendExpectingNoFault(route, damaged(more ? withExtras(good, more) : good, list))
      for (const kind of list.flatMap(Object.keys)) tried.add(kind)

      if (response.status >= 400) {
        expectCauseNamed(route, response)
        const after = await fingerprint(grantline)
        const allowed = Object.fromEntries((good.mayChange ?? []).map((name) => [name, after[name]]))
        expect(after, `the database after ${response.sent}`).toEqual({ ...before, ...allowed })
        before = after
      } else before = undefined

      // What was fetched for it is cached, or else it has been used up by the fetching.
      if (isSingleUse && (isAccepted(response) || good.remote)) good = undefined
    })
    const numRuns = route.method === 'HEAD' || route.method === 'OPTIONS' ? Math.ceil(RUNS / 4) : RUNS
    await fc.assert(property, { seed: SEED * 1000 + index, numRuns, endOnFailure: true })
  },
)

test('every good request is for a route that exists, each kind of damage was tried, documents were fetched, and no prototype was changed', () => {
  const routes = grantline.server.routeTable.map(({ method, url }) => `${method} ${url}`)
  expect(Object.keys(GOOD).filter((route) => !routes.includes(route))).toEqual([])
  expect(KINDS.filter((kind) => !tried.has(kind))).toEqual([])
  expect(outbound.calls).toBeGreaterThan(0)
  expect(Object.keys(Object.prototype)).toEqual([])
  expect({}).not.toHaveProperty('polluted')
})
