import { join } from 'node:path'
import { findChromium } from '@grantline/infra/chromium'
import { afterEach, expect, test, vi } from 'vitest'
import { scratchFolder, writeScript } from './scratch.ts'

afterEach(() => void vi.unstubAllEnvs())

test('Chromium is found on PATH, its headless shell first, unless CHROMIUM_PATH names another', async () => {
  const bin = await scratchFolder()
  const onPath = await writeScript(join(bin, 'chromium'), '')
  const named = await writeScript(join(bin, 'my browser'), '')
  vi.stubEnv('PATH', bin)

  vi.stubEnv('CHROMIUM_PATH', undefined)
  expect(findChromium()).toBe(onPath)
  const shell = await writeScript(join(bin, 'chromium-headless-shell'), '')
  expect(findChromium()).toBe(shell)
  vi.stubEnv('CHROMIUM_PATH', named)
  expect(findChromium()).toBe(named)
})

test('a CHROMIUM_PATH that names no program is an error, not a reason to look elsewhere', async () => {
  vi.stubEnv('CHROMIUM_PATH', join(await scratchFolder(), 'missing'))

  expect(findChromium).toThrow(/CHROMIUM_PATH is .*missing, which is not a program/)
})
