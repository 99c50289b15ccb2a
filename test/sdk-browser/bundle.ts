import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

/** Bundles a module for the browser, from the SDK's source. Relative imports start at this folder. */
export async function bundle(contents, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    conditions: ['grantline-source'],
    write: false,
    ...options,
  })
  return outputFiles[0].text
}
