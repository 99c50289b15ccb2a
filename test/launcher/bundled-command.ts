import { existsSync } from 'node:fs'
import { mkdtemp, readFile, rename } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'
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

/**
 * The built command with its libraries in a few files, made once for each run. Finding and reading thousands of
 * modules is most of what a start costs. The tarball's tests and the fault suite run the command as it ships.
 */
export async function bundledCommand(): Promise<string> {
  // Node says what is missing, to a test that runs it.
  if (!existsSync(BUILT)) return BUILT
  const folder = join(await quickestFolder(), 'command')
  if (!existsSync(folder)) {
    const outdir = await mkdtemp(`${folder}-`)
    await build({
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
    // Another of the run's processes may have been quicker.
    await rename(outdir, folder).catch((error) => existsSync(folder) || Promise.reject(error))
  }
  return join(folder, 'main.mjs')
}
