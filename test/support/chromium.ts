import { beforeAll, expect, onTestFinished, vi } from 'vitest'
import { quickestFolder } from './engines.ts'
import { launchChromium } from './launch-chromium.ts'

// Chromium logs every 4xx answer as an error, and a refusal is often what a test is after.
const REFUSED_REQUEST = /^Failed to load resource: the server responded with a status of 4\d\d/

let browser

/** One for each process, with which it ends. Playwright puts its files in TMPDIR, so they go with the run's. */
async function launchIfNeeded() {
  if (browser?.isConnected()) return
  const { TMPDIR } = process.env
  vi.stubEnv('TMPDIR', await quickestFolder())
  browser = await launchChromium().finally(() => vi.stubEnv('TMPDIR', TMPDIR))
}

/**
 * The system's Chromium.
 *
 * `newPage(options)` opens a tab in a profile of its own, which takes Playwright's context options and
 * closes with the test. The test fails if any tab of that profile throws or logs an error, as a CSP
 * violation does, unless the message matches the option `expectedErrors`.
 */
export function useChromium() {
  beforeAll(launchIfNeeded)

  return {
    async newPage({ expectedErrors, ...options } = {}) {
      const context = await browser.newContext(options)
      // This only catches a hang.
      context.setDefaultTimeout(60_000)
      const errors = []
      context.on('weberror', (thrown) => errors.push(thrown.error().message))
      context.on('console', (message) => {
        if (message.type() === 'error' && !REFUSED_REQUEST.test(message.text())) errors.push(message.text())
      })
      onTestFinished(async () => {
        await context.close()
        const unexpected = errors.filter((error) => !expectedErrors?.test(error))
        expect(unexpected, 'errors in the browser’s console').toEqual([])
      })
      return context.newPage()
    },
  }
}
