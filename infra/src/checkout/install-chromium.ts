import { existsSync, readFileSync } from 'node:fs'
import { findChromium } from '../chromium.ts'
import { runStep } from './steps.ts'

/** Installs the browser where that needs no password and no choice; elsewhere says what to install. */
export async function installChromiumIfNeeded(): Promise<void> {
  try {
    findChromium()
  } catch (error) {
    if (process.env.CHROMIUM_PATH || !isRootOnDebian()) throw error
    console.error('Installing Chromium for the browser tests')
    const aptGet = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '--quiet', '--yes']
    await runStep('Updating the package lists', 'env', [...aptGet, 'update'])
    await runStep('Installing Chromium', 'env', [
      ...aptGet,
      'install',
      '--no-install-recommends',
      'chromium-headless-shell',
      'fonts-liberation',
    ])
  }
}

// Not its relatives: Ubuntu's package of that name only points to a snap.
function isRootOnDebian(): boolean {
  const release = '/etc/os-release'
  return process.getuid?.() === 0 && existsSync(release) && /^ID=debian$/m.test(readFileSync(release, 'utf8'))
}
