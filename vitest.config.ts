import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

// Workspace packages export their TypeScript under this condition, so in-process tests need no build.
const conditions = ['grantline-source', 'node']

export default defineConfig({
  ssr: { resolve: { conditions } },
  // The global set-up runs in an environment of its own.
  environments: { __vitest__: { resolve: { conditions } } },
  test: {
    include: ['{platform,workers,infra,sdk-*}/src/**/*.test.ts', 'test/**/*.test.ts'],
    globalSetup: ['test/support/engines.ts'],
    // Tests spend much of their time waiting for an engine or a timer, so even two cores keep three busy.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    // Real engines, Argon2 and a browser share as few as two cores. These only catch a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    teardownTimeout: 60_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
