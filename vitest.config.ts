import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'
import { fileTimes } from './test/support/file-times.ts'

// Workspace packages export their TypeScript under this condition, so in-process tests need no build.
const conditions = ['grantline-source', 'node']

const ALL = ['{platform,workers,infra,sdk-*}/src/**/*.test.ts', 'test/**/*.test.ts']

// The folders that the quick tier leaves out. A whole run starts them in this order, before all others.
const SLOW = [
  ...['faults', 'install', 'launcher', 'operations', 'console', 'sdk-browser', 'browser', 'examples'],
  ...['workers', 'docs', 'moving', 'storage', 'billing', 'audit', 'sdk-node', 'released'],
].map((name) => `test/${name}/`)

// Each gets a new process, in which `vi.mock` works and every password is hashed and checked at full cost.
const ALONE = ['test/flows/sign-in-guards.test.ts']

/** So that a run does not end on one long file, with the other cores idle. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    function rank({ moduleId, project }: TestSpecification) {
      if (project.config.isolate) return -1
      const place = SLOW.findIndex((folder) => moduleId.startsWith(`${project.config.root}/${folder}`))
      return place < 0 ? SLOW.length : place
    }
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b))
  }
}

const project = (name: string, options: { isolate: boolean; include: string[]; exclude?: string[] }) => ({
  ssr: { resolve: { conditions } },
  test: {
    name,
    ...options,
    exclude: ['**/node_modules/**', ...(options.exclude ?? [])],
    // A larger young generation is collected less often.
    execArgv: ['--max-semi-space-size=64'],
    setupFiles: [
      'test/support/restore.ts',
      ...(options.isolate ? [] : ['test/support/reuse-slow-results.ts']),
    ],
    // Real engines, Argon2 and a browser share as few as two cores. These only catch a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
})

export default defineConfig(({ mode }) => ({
  ssr: { resolve: { conditions } },
  // The global set-up runs in an environment of its own.
  environments: { __vitest__: { resolve: { conditions } } },
  test: {
    projects: [
      // Files share processes, since loading and warming up the platform costs more than most files' tests.
      project('shared', {
        isolate: false,
        include: ALL,
        exclude: [...ALONE, ...(mode === 'quick' ? SLOW.map((folder) => `${folder}**`) : [])],
      }),
      project('alone', { isolate: true, include: ALONE }),
    ],
    globalSetup: ['test/support/engines.ts'],
    reporters: ['default', fileTimes],
    sequence: { sequencer: SlowFirst },
    // Tests spend much of their time waiting for an engine or a timer, so even two cores keep three busy.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    teardownTimeout: 60_000,
  },
}))
