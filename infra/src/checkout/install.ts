import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, runStep } from './steps.ts'

const STAMP = join(ROOT, 'node_modules/.grantline-installed')
const read = (path: string) => (existsSync(path) ? readFileSync(path, 'utf8') : '')

/** Installs from the lock file, unless the last install was from the same one. Then it needs no network. */
export async function installIfNeeded(): Promise<void> {
  if (read(STAMP) === fingerprint()) return
  const { packageManager } = JSON.parse(read(join(ROOT, 'package.json')))
  console.error(`Installing dependencies with ${packageManager}`)
  await runStep(
    'The install',
    'npm',
    [
      ...['exec', '--yes', '--prefer-offline', `--package=${packageManager}`, '--'],
      ...['pnpm', 'install', '--dir', ROOT, '--frozen-lockfile', '--prefer-offline'],
      // The compiler is a development dependency, whatever NODE_ENV says.
      ...['--prod=false', '--config.confirm-modules-purge=false', '--config.update-notifier=false'],
    ],
    // From the root, npm would pick the pnpm in the node_modules that is about to be rewritten.
    { cwd: join(ROOT, 'infra') },
  )
  writeFileSync(STAMP, fingerprint())
}

function fingerprint(): string {
  const lockFile = read(join(ROOT, 'pnpm-lock.yaml'))
  const importers = lockFile.slice(lockFile.indexOf('\nimporters:'), lockFile.indexOf('\npackages:'))
  const packages = [...importers.matchAll(/^ {2}(\S+):/gm)].map(([, folder = '']) => [
    read(join(ROOT, folder, 'package.json')),
    existsSync(join(ROOT, folder, 'node_modules')),
  ])
  // Native packages are picked for the system, and pnpm's launch scripts hold the checkout's path.
  const inputs = [lockFile, packages, process.platform, process.arch, ROOT]
  return createHash('sha256').update(JSON.stringify(inputs)).digest('hex')
}
