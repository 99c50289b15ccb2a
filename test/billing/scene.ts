import { fileURLToPath } from 'node:url'
import { contextForJob } from '@grantline/platform/services/across-tenants/installation'
import { settleWithStripe } from '@grantline/platform/services/billing/settlement'
import { continueCascades } from '@grantline/platform/services/cascades/cascade'
import { requestDueWork } from '@grantline/platform/services/upkeep/due-work'
import { rollUpUsage } from '@grantline/platform/services/upkeep/usage-roll-up'
import { seedBrowser } from '../isolation/seeds.ts'
import { causeOf, succeeded } from '../support/http.ts'
import { storedRows, tenantIdOf } from '../support/workers.ts'

export const MINUTE = 60
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

export const SMALL_PLANS = fileURLToPath(new URL('plans.json', import.meta.url))

export const times = (count, work) => Promise.all(Array.from({ length: count }, (_, index) => work(index)))

/** Moves the clock to `seconds` after the start of the next month, so that no test depends on today's date. */
export function enterNextMonth({ clock }, seconds = 0) {
  const now = clock.now()
  clock.advance((Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + 1) - now) / 1000 + seconds)
}

/** Moves the clock to `seconds` after the start of the next hour. By default, the one before can then be closed. */
export function enterNextHour({ clock }, seconds = 6 * MINUTE) {
  clock.advance(HOUR - ((clock.now() / 1000) % HOUR) + seconds)
}

/** From here on it moves only when told to, so that a slow machine cannot carry a test into the next window. */
export function stopClock({ clock }) {
  let time = Math.ceil(clock.now() / (HOUR * 1000)) * HOUR * 1000
  clock.now = () => new Date(time)
  clock.advance = (seconds) => {
    time += seconds * 1000
  }
}

/** How many responses had each status, or each cause if they are refusals. */
export function tally(responses) {
  const counts = {}
  for (const outcome of responses.map((one) => (one.status < 400 ? one.status : causeOf(one))))
    counts[outcome] = (counts[outcome] ?? 0) + 1
  return counts
}

const JOBS = { bill: settleWithStripe, cascade: continueCascades }

/** Does the tenant's jobs of these kinds until the sweep finds none. Answers the errors of those that failed. */
export async function doDueWork(tenant, names = ['cascade', 'bill']) {
  const { platform } = tenant.grantline
  const tenantId = await tenantIdOf(tenant)
  const errors = []
  for (let round = 0; round < 10; round++) {
    const due = new Set()
    const request = (name, payload) => payload.tenantId === tenantId && names.includes(name) && due.add(name)
    await requestDueWork({ ...platform, jobs: { request } })
    if (due.size === 0) return errors
    for (const name of due)
      await JOBS[name](await contextForJob(platform, tenantId)).catch((error) => errors.push(error))
  }
  throw new Error(`Work is still due, after these errors: ${errors}`)
}

export function closeHour(grantline) {
  enterNextHour(grantline)
  return rollUpUsage(grantline.platform)
}

/** A user who can `signIn` to an application, with no password to hash. */
export async function newUser(tenant) {
  const user = await tenant.user({ password: undefined })
  const signIn = async (app, overrides) => app.signIn(user, overrides, await seedBrowser(tenant, user.id))
  return { ...user, signIn }
}

/** The month's active users and machine tokens, counted anew. */
export async function usageOf(tenant) {
  tenant.grantline.clock.advance(30)
  const { activeUsers, machineTokens } = await tenant.get('/usage')
  return [activeUsers.used, machineTokens.used]
}

/** The active users and machine tokens of each closed hour, oldest first. */
export async function ledgerOf(tenant) {
  const hours = await storedRows(tenant, 'usage', { totals: { $exists: true } })
  return hours
    .sort((one, other) => one.createdAt - other.createdAt)
    .map(({ totals }) => [totals.activeUsers, totals.machineTokens])
}

/** The active users and machine tokens that Stripe has counted. */
export const billedFor = ({ grantline, slug }) =>
  ['grantline_active_users', 'grantline_machine_tokens'].map((name) => grantline.stripe.counted(slug, name))

/** The `data` of the tenant's events of a type, oldest first. */
export async function eventsOf(tenant, type) {
  return (await tenant.get(`/events?type=${type}`)).data.map(({ data }) => data).reverse()
}

export const planOf = async (tenant) => (await tenant.get('/billing')).plan

export const remove = async (tenant, path = '') => succeeded(await tenant.api('DELETE', path))
