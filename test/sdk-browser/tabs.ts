import { expect } from 'vitest'

/** Calls a method of the page's client. A rejection comes back as `{ code, message, … }`. */
export function call(page, method, ...args) {
  return page.evaluate(
    ([method, args]) => window.auth[method](...args).catch((error) => ({ ...error, message: error.message })),
    [method, args],
  )
}

export const changesIn = (page) => page.evaluate(() => window.changes)

export async function openTab(page, url) {
  const tab = await page.context().newPage()
  await tab.goto(url)
  return tab
}

/** The bodies of the token requests that any tab of the profile makes from now on. */
export function recordTokenRequests(page) {
  const bodies = []
  page.context().on('request', (request) => {
    if (!request.url().endsWith('/connect/token')) return
    bodies.push(Object.fromEntries(new URLSearchParams(request.postData())))
  })
  return bodies
}

/** Lets token requests reach the server, and holds their answers back until `release`. */
export async function holdTokenResponses(page) {
  const gate = {}
  const released = new Promise((resolve) => Object.assign(gate, { release: resolve }))
  gate.answered = new Promise((resolve) => Object.assign(gate, { onAnswer: resolve }))
  await page.context().route('**/connect/token', async (route) => {
    const response = await route.fetch()
    gate.onAnswer(await response.json())
    await released
    await route.fulfill({ response })
  })
  return gate
}

export function expectWaitingForLock(page, count) {
  const waiting = () => page.evaluate(async () => (await navigator.locks.query()).pending.length)
  return expect.poll(waiting).toBe(count)
}

/** Sets the clock of every tab of the profile this far from the true time. */
export const shiftClock = (page, minutes) => page.context().clock.setSystemTime(Date.now() + minutes * 60_000)
