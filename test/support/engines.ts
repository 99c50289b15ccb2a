import { join } from 'node:path'
import { type Engine, startMongo, startRedis } from '@grantline/infra/engines'
import { inject } from 'vitest'
import type { TestProject } from 'vitest/node'
import { openRunFolder } from './run-folder.ts'

declare module 'vitest' {
  export interface ProvidedContext {
    runFolder: string
    mongoUri: string
    redisUrl: string
  }
}

/** Where a test makes its own folders: in memory if there is room, and removed with the run. */
export async function quickestFolder(): Promise<string> {
  return inject('runFolder')
}

/** By default MongoDB sets 200 MB aside for its journal, and logs each operation that a busy machine delays. */
export const SMALL_MONGO = [
  ...['--wiredTigerEngineConfigString', 'log=(file_max=10MB,prealloc=false)'],
  ...['--quiet', '--slowms', '10000'],
]

/** Vitest's global set-up: one MongoDB and one Redis for the run, in which tests make their own databases. */
export async function setup(project: TestProject): Promise<() => Promise<void>> {
  const folder = await openRunFolder({
    onFull(message: string) {
      console.error(message)
      process.exitCode = 1
      void project.vitest.cancelCurrentRun('test-failure')
    },
  })
  const engines: Engine[] = []
  const onProgress = (message: string) => console.error(message)

  async function start(starting: Promise<Engine>): Promise<string> {
    const engine = await starting
    engines.push(engine)
    void engine.died.then((error) => console.error(error.message))
    return engine.url
  }

  async function teardown() {
    await Promise.all(engines.map((engine) => engine.stop()))
    await folder.close()
  }

  try {
    // With `notablescan`, a query that no index serves fails its test.
    // Rows that expired by themselves, once a minute, would fail whichever test was then checking that nothing changes.
    const parameters = ['notablescan=true', 'ttlMonitorEnabled=false']
    const args = [...SMALL_MONGO, ...parameters.flatMap((one) => ['--setParameter', one])]
    project.provide('runFolder', folder.path)
    project.provide(
      'mongoUri',
      await start(startMongo({ dataDir: join(folder.path, 'mongodb'), args, onProgress })),
    )
    project.provide('redisUrl', await start(startRedis({ dataDir: join(folder.path, 'redis'), onProgress })))
  } catch (error) {
    await Promise.all(engines.map((engine) => engine.stop()))
    throw error
  }
  return teardown
}
