import { existsSync } from 'node:fs'
import { mkdir, readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { vi } from 'vitest'
import { tryLockFolder } from '../../infra/src/folder-lock.ts'
import { quickestFolder } from '../support/engines.ts'

const BUILT = fileURLToPath(new URL('../../infra/dist/main.js', import.meta.url))

const asIfInPlace = {
  name: 'as-if-in-place',
  setup(bundler) {
    // Native code, what only a download of MongoDB needs, and the driver, whose internals the platform finds by path.
    bundler.onResolve(
      { filter: /^(@node-rs\/|mongodb-memory-server-core$|mongoose$)/ },
      ({ path, importer }) => ({
        path: createRequire(importer).resolve(path),
        external: true,
      }),
    )
    bundler.onLoad({ filter: /\/(infra|platform|workers|sdk-node)\/dist\/.*\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replaceAll(
        'import.meta.url',
        JSON.stringify(pathToFileURL(path)),
      ),
    }))
  },
}

function bundleInto(outdir) {
  return build({
    entryPoints: [BUILT],
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    // Those of Node alone, without esbuild's `module`.
    conditions: [],
    keepNames: true,
    minifyWhitespace: true,
    banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
    plugins: [asIfInPlace],
    logLevel: 'error',
  })
}

/**
 * The built command with its libraries in a few files, made once for each run. Finding and reading thousands of
 * modules is most of what a start costs. The tarball's tests and the fault suite run the command as it ships.
 */
export async function bundledCommand(): Promise<string> {
  // Node says what is missing, to a test that runs it.
  if (!existsSync(BUILT)) return BUILT
  const folder = join(await quickestFolder(), 'command')
  await mkdir(folder, { recursive: true })
  // The run's processes take turns, and the first makes it.
  const lock = await vi.waitUntil(() => tryLockFolder(folder), { timeout: 120_000 })
  const entry = join(folder, 'main.mjs')
  try {
    if (!existsSync(entry)) await bundleInto(folder)
    return entry
  } finally {
    await lock.release()
  }
}
