import { afterAll, vi } from 'vitest'

// Test files share processes, so each leaves its own as it found it.
afterAll(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})
