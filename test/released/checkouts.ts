import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

function checkoutAt(root, folder, extension) {
  const importFile = (path) => import(pathToFileURL(join(root, path)).href)
  return { root, load: (workspace, module) => importFile(`${workspace}/${folder}/${module}.${extension}`) }
}

/** The source that the tests run. */
export const today = checkoutAt(fileURLToPath(new URL('../..', import.meta.url)), 'src', 'ts')

export const builtCheckout = (root) => checkoutAt(root, 'dist', 'js')
