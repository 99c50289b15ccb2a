import { afterAll, vi } from 'vitest'
import { releaseDatabases } from './databases.ts'

// Test files share processes, so each leaves its own as it found it.
afterAll(async () => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
  await releaseDatabases()
})
