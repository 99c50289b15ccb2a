import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from './command.ts'
import { scratchFolder, writeFileAt } from './scratch.ts'

const importing = (path: string) =>
  `import { value as other } from '${path}'\nexport const value = () => other`
const importingType = (path: string) =>
  `import type { Shape as Other } from '${path}'\nexport type Shape = Other[]`
const LEAF = 'export const value = 1\nexport type Shape = 1'

/** Runs the real rules over a small made-up workspace. */
async function check(files: Record<string, string>) {
  const cwd = await scratchFolder()
  for (const [path, content] of Object.entries(files)) await writeFileAt(join(cwd, path), content)
  const config = join(ROOT, '.dependency-cruiser.js')
  const { status, stdout } = spawnSync(join(ROOT, 'node_modules/.bin/depcruise'), ['--config', config, '.'], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: '0' },
  })
  return {
    status,
    broken: [...stdout.matchAll(/error ([\w-]+): (\S+)/g)].map(([, rule, file]) => `${file} ${rule}`),
  }
}

test('the layer check lets imports run downward and between siblings, and types run in a circle', async () => {
  const result = await check({
    'node_modules/fastify/index.js': '',
    'platform/src/index.ts': importing('./http/server.ts'),
    'platform/src/http/server.ts': `import 'fastify'\n${importing('../contracts/users.ts')}`,
    'platform/src/contracts/users.ts': importing('../lib/ids.ts'),
    'platform/src/lib/ids.ts': importingType('../contracts/users.ts'),
  })

  expect(result).toEqual({ status: 0, broken: [] })
})

test('the layer check fails on each kind of forbidden import', async () => {
  const { status, broken } = await check({
    'node_modules/fastify/index.js': '',
    'node_modules/mongoose/index.js': '',
    'node_modules/ioredis/index.js': '',
    'infra/src/leaf.ts': LEAF,
    'platform/src/index.ts': LEAF,
    'platform/src/http/leaf.ts': LEAF,
    'platform/src/extras/leaf.ts': LEAF,
    'platform/src/data/upward-type.ts': importingType('../http/leaf.ts'),
    'platform/src/data/redis.ts': importing('ioredis'),
    'platform/src/http/entry-point.ts': importing('../index.ts'),
    'platform/src/lib/chicken.ts': importing('./egg.ts'),
    'platform/src/lib/egg.ts': importing('./chicken.ts'),
    'platform/src/lib/typo.ts': importing('./missing.ts'),
    'platform/src/protocol/request.ts': importingType('fastify'),
    'platform/src/services/query.ts': importing('mongoose'),
    'platform/src/services/context.ts': importingType('./users/leaf.ts'),
    'platform/src/services/users/leaf.ts': LEAF,
    'platform/src/services/events/upward.ts': importing('../users/leaf.ts'),
    'platform/src/services/applications/sideways.ts': importingType('../users/leaf.ts'),
    'platform/src/services/imports/chicken.ts': importingType('./egg.ts'),
    'platform/src/services/imports/egg.ts': importing('./chicken.ts'),
    'platform/src/http/loose.ts': importing('../services/query.ts'),
    'platform/src/services/across-tenants/installation.ts': LEAF,
    'platform/src/services/across-tenants/directory.ts': LEAF,
    'platform/src/data/store.ts': LEAF,
    'platform/src/protocol/whole.ts': importingType('../services/across-tenants/installation.ts'),
    'platform/src/protocol/other-tenant.ts': importing('../services/across-tenants/directory.ts'),
    'platform/src/protocol/all-rows.ts': importingType('../data/store.ts'),
    'platform/src/stray.ts': importing('./extras/leaf.ts'),
    'platform/src/wiring.ts': importing('../../infra/src/leaf.ts'),
    'sdk-node/src/index.ts': importingType('../../platform/src/index.ts'),
    'workers/src/job.ts': importing('../../platform/src/http/leaf.ts'),
  })

  expect(status).not.toBe(0)
  expect(broken.sort()).toEqual([
    'platform/src/data/redis.ts library-belongs-to-gateways',
    'platform/src/data/upward-type.ts data-and-gateways-downward-only',
    'platform/src/http/entry-point.ts http-downward-only',
    'platform/src/http/loose.ts every-service-has-a-subject',
    'platform/src/lib/chicken.ts no-runtime-cycle',
    'platform/src/lib/typo.ts every-import-resolves',
    'platform/src/protocol/all-rows.ts store-is-for-the-installation',
    'platform/src/protocol/other-tenant.ts directory-is-for-the-listed',
    'platform/src/protocol/request.ts library-belongs-to-http',
    'platform/src/protocol/whole.ts installation-is-for-the-listed',
    'platform/src/services/applications/sideways.ts applications-downward-only',
    'platform/src/services/context.ts context-imports-no-service',
    'platform/src/services/events/upward.ts events-downward-only',
    'platform/src/services/imports/chicken.ts no-cycle-among-services',
    'platform/src/services/query.ts library-belongs-to-data',
    'platform/src/stray.ts every-folder-is-a-layer',
    'platform/src/wiring.ts platform-imports-neither-workers-nor-infra',
    'sdk-node/src/index.ts sdks-stand-alone',
    'workers/src/job.ts workers-import-only-lower-layers',
  ])
})
