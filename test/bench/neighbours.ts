import { setTimeout as sleep } from 'node:timers/promises'
import { createTenant } from '../support/tenant.ts'
import { Flooder } from './flooder.ts'
import { FLOODS } from './floods/list.ts'
import { withInstallation } from './installation.ts'
import { drive } from './load.ts'
import { median, percentile } from './statistics.ts'
import { jwts } from './works.ts'

const SECONDS = 8
const AIM = { tokenP99Ms: 100, signInMs: 2500 }
const PERIOD_MS = { token: 10, signIn: 1000 }

// The limits as they ship. The flooder has an address of its own, which it gives as a proxy would.
const SETTINGS = { GRANTLINE_RATE_LIMIT_FACTOR: '1', TRUST_PROXY: '1' }

async function bystanderOn(installation) {
  const tenant = await createTenant(installation)
  const [jwt, web, user] = [await tenant.machineApp(), await tenant.webApp(), await tenant.user()]
  // So that no figure includes the compiling of code.
  await drive(jwts({ url: installation.url, jwt }), 8, 2)
  await web.signIn(user)
  return { tenant, user, web, token: () => jwt.machineToken(), signIn: () => web.signIn(user) }
}

/** Begins the work on time, whether or not the last has ended, so that a stall counts for each request that it holds up. */
async function paced(work, periodMs, seconds) {
  const [times, errors, begun] = [[], [], []]
  const start = performance.now()
  for (let due = start; due < start + seconds * 1000; due += periodMs) {
    if (due > performance.now()) await sleep(due - performance.now())
    const before = performance.now()
    const failed = (error) => errors.push(error)
    begun.push(work().then(() => times.push(performance.now() - before), failed))
  }
  await Promise.all(begun)
  return { times, errors }
}

async function measure(installation, bystander, prepare) {
  const flooder = new Flooder(SECONDS)
  const flood = await prepare(installation, bystander)
  const [tokens, signIns, remark] = await Promise.all([
    paced(bystander.token, PERIOD_MS.token, SECONDS),
    paced(bystander.signIn, PERIOD_MS.signIn, SECONDS),
    flood(flooder),
  ]).finally(() => flooder.close())
  const errors = [...tokens.errors, ...signIns.errors]
  const [p99 = Number.NaN, slowest] = [percentile(tokens.times, 0.99), Math.max(...signIns.times)]
  const isMet = errors.length === 0 && p99 < AIM.tokenP99Ms && slowest < AIM.signInMs
  return [
    `${isMet ? 'within' : 'MISSES'} the aim`,
    `${errors.length} errors${errors.length > 0 ? `, such as ${errors[0].message.slice(0, 200)}` : ''}`,
    `tokens p50 ${median(tokens.times)?.toFixed(0)} ms, p99 ${p99.toFixed(0)} ms`,
    `slowest sign-in ${slowest.toFixed(0)} ms`,
    flooder.describe(),
    typeof remark === 'string' && remark,
  ]
    .filter(Boolean)
    .join('; ')
}

/** Each flood has an installation of its own, so that none inherits another's backlog. */
async function beside(names) {
  const figures = {}
  for (const name of names) {
    const { prepare, settings } = FLOODS[name]
    figures[name] = await withInstallation(
      async (installation) => {
        await installation.startWorker()
        return measure(installation, await bystanderOn(installation), prepare)
      },
      { ...SETTINGS, ...(await settings?.()) },
    )
  }
  return figures
}

/** What a bystander meets while one tenant or stranger does its worst. */
export const neighbours = () => beside(Object.keys(FLOODS))

/** One flood alone, as `neighbours:revocations`. */
export const NEIGHBOURS = Object.fromEntries(
  Object.keys(FLOODS).map((name) => [`neighbours:${name}`, () => beside([name])]),
)
